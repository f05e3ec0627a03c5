import { ExactNumber } from '@braid/json';
import { jsonOfLiteral, JsonValue } from '@braid/subgraph';
import { GraphQLError, GraphQLScalarType, Kind } from 'graphql';

export type ScalarName = 'Int' | 'Float' | 'Boolean' | 'String' | 'BigInt' | 'Decimal' | 'JSON';

const byTypeName: Record<string, ScalarName | undefined> = {
  int2: 'Int',
  int4: 'Int',
  int8: 'BigInt',
  numeric: 'Decimal',
  float4: 'Float',
  float8: 'Float',
  bool: 'Boolean',
  json: 'JSON',
  jsonb: 'JSON',
};

/** Every other type, dates and times included, travels as text. */
export function scalarOf(typeName: string): ScalarName {
  return (Object.hasOwn(byTypeName, typeName) ? byTypeName[typeName] : undefined) ?? 'String';
}

/** A double holds every safe integer, and every decimal of up to 15 digits. */
export function mayBeRounded(value: number): boolean {
  return Number.isInteger(value) ? !Number.isSafeInteger(value) : Number(value.toPrecision(15)) !== value;
}

/** Some languages write a whole number as `5.0` or `5e3`. */
function wholeNumberIn({ digits }: ExactNumber): string | number {
  return /e/i.test(digits) ? Number(digits) : digits.replace(/\.0+$/, '');
}

/** Sent as a string, so that no digit is lost. Accepted as a string, or as a number that is exact. */
function exactNumber(name: string, pattern: RegExp): GraphQLScalarType<string> {
  const parse = (value: unknown): string => {
    if (value instanceof ExactNumber)
      return parse(pattern.test(value.digits) ? value.digits : wholeNumberIn(value));
    if (typeof value === 'number' && mayBeRounded(value)) {
      throw new GraphQLError(
        `${value} has too many digits to be exact as a JSON number. Send it as a string.`,
      );
    }
    if ((typeof value === 'string' || typeof value === 'number') && pattern.test(String(value)))
      return String(value);
    throw new GraphQLError(`${name} cannot represent ${JSON.stringify(value)}.`);
  };
  return new GraphQLScalarType({
    name,
    parseValue: parse,
    parseLiteral: (node) =>
      parse(
        node.kind === Kind.INT || node.kind === Kind.FLOAT || node.kind === Kind.STRING ? node.value : null,
      ),
  });
}

export const customScalars = {
  BigInt: exactNumber('BigInt', /^-?\d+$/),
  Decimal: exactNumber('Decimal', /^(-?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?|NaN|-?Infinity)$/i),
  JSON: new GraphQLScalarType({ ...JsonValue.toConfig(), parseLiteral: jsonOfLiteral }),
};
