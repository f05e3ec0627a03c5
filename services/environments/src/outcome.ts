import { BraidError, type ErrorCode } from '@braid/errors';
import { Field, ObjectType } from 'type-graphql';

const EXPECTED: ErrorCode[] = [
  'CONFLICT',
  'ENVIRONMENT_LOCKED',
  'NOT_FOUND',
  'SQL_ERROR',
  'TIMEOUT',
  'VALIDATION_FAILED',
];

@ObjectType('Outcome')
export class Outcome {
  @Field(() => Boolean) success!: boolean;
  @Field(() => String) message!: string;
}

/** A refusal that a user can expect is an answer, `success: false`, and not a GraphQL error. */
export async function outcomeOf<Result extends { message: string }>(
  work: Promise<Result>,
): Promise<Pick<Outcome, keyof Outcome> & Partial<Result>> {
  try {
    return { success: true, ...(await work) };
  } catch (error) {
    if (!(error instanceof BraidError) || !EXPECTED.includes(error.code)) throw error;
    return { success: false, message: error.message } as Outcome & Partial<Result>;
  }
}
