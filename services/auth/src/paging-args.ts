import { ArgsType, Field, Int } from 'type-graphql';

@ArgsType()
export class PagingArgs {
  @Field(() => Int, { nullable: true }) limit?: number;
  @Field(() => Int, { nullable: true }) start?: number;
}

@ArgsType()
export class SearchArgs extends PagingArgs {
  @Field(() => String, { nullable: true }) q?: string;
}
