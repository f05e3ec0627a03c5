import { refuse } from '@braid/errors';
import { mapExactNumbers } from '@braid/json';
import { DateTime } from 'luxon';
import { z } from 'zod';

export const inputTypes = ['string', 'number', 'date', 'datetime', 'boolean'] as const;
export type InputType = (typeof inputTypes)[number];
export type Plain = string | number | boolean;

/** A checked value. A list is for `IN (:name)`. */
export interface Bound {
  type: InputType;
  value: Plain | Plain[] | null;
}

const plain = z.union([z.string(), z.number(), z.boolean()]);
const name = z.string().regex(/^[A-Za-z_]\w{0,99}$/, 'Use letters, digits and underscores');
const described = {
  label: z.string().nullish(),
  description: z.string().nullish(),
  required: z.boolean().optional(),
  options: z.array(z.union([plain, z.looseObject({ value: plain })])).nullish(),
};
const value = z.union([plain, z.array(plain)]).nullish();

export const inputs = z.record(
  name,
  z.strictObject({ ...described, type: z.enum(inputTypes).optional(), default: value }),
);
export type Inputs = z.infer<typeof inputs>;

/** The same, as a dataset spells them. */
export const parameterList = z.array(
  z.strictObject({ ...described, name, dataType: z.enum(inputTypes).optional(), defaultValue: value }),
);

export function inputsOf(list: z.infer<typeof parameterList>): Inputs {
  return Object.fromEntries(
    list.map(({ name, dataType, defaultValue, ...rest }) => [
      name,
      { ...rest, type: dataType, default: defaultValue },
    ]),
  );
}

/** A whole number past 2^53 becomes a bigint, which keeps its digits on the way to the database. */
export function withBigInts<Value>(value: Value): Value {
  return mapExactNumbers(value, (number) => {
    const [, whole] = /^(-?\d+)(\.0+)?$/.exec(number.digits) ?? [];
    return whole ? BigInt(whole) : number;
  });
}

/** For values that are stored, as JSON, which gives a long number back whole only if it is text. */
export const withDigitsAsText = <Value>(value: Value): Value =>
  mapExactNumbers(value, ({ digits }) => digits.replace(/\.0+$/, ''));

export const valuesByName = z.record(z.string(), z.unknown());
export const parameterValues = valuesByName
  .transform(withBigInts)
  .describe('The value of each parameter, by name.');

const MAX_LIST = 10_000;

function typed(given: unknown, type: InputType): Plain | undefined {
  if (typeof given === 'bigint') return typed(String(given), type);
  if (typeof given !== 'string' && typeof given !== 'number' && typeof given !== 'boolean') return undefined;
  const text = String(given);
  if (type === 'string') return text;
  if (type === 'boolean') return text === 'true' || text === 'false' ? text === 'true' : undefined;
  // Digits that a number would round stay as they are.
  if (type === 'number')
    return typeof given === 'number'
      ? given
      : /^-?\d+(\.\d+)?$/.test(text)
        ? text.length < 16
          ? Number(text)
          : text
        : undefined;
  const date = DateTime.fromISO(text.replace(' ', 'T'), { zone: 'UTC', setZone: true });
  if (!/^\d{4}-\d\d-\d\d/.test(text) || !date.isValid) return undefined;
  if (type === 'date') return text.slice(0, 10);
  return `${date.toUTC().toFormat("yyyy-MM-dd'T'HH:mm:ss")}${/\.\d+/.exec(text)?.[0] ?? ''}Z`;
}

const asText = (given: unknown): string =>
  JSON.stringify(given, (_key, inner: unknown) => (typeof inner === 'bigint' ? String(inner) : inner));

function bindOne(key: string, input: Inputs[string], given: unknown): Bound {
  const [first] = [given].flat();
  const isNumber = typeof first === 'number' || typeof first === 'bigint';
  const type = input.type ?? (isNumber ? 'number' : typeof first === 'boolean' ? 'boolean' : 'string');
  if (given == null || (given === '' && (type !== 'string' || input.required)))
    return input.required ? refuse(`The parameter "${key}" is required.`) : { type, value: null };
  const options = input.options?.map((option) =>
    typed(typeof option === 'object' ? option.value : option, type),
  );
  const check = (each: unknown): Plain => {
    const checked =
      typed(each, type) ?? refuse(`The parameter "${key}" must be a ${type}, and is ${asText(each)}.`);
    if (options?.length && !options.includes(checked))
      refuse(`The parameter "${key}" must be one of: ${options.join(', ')}.`);
    return checked;
  };
  if (!Array.isArray(given)) return { type, value: check(given) };
  if (given.length === 0 || given.length > MAX_LIST)
    refuse(`The parameter "${key}" may list 1 to ${MAX_LIST} values.`);
  return { type, value: given.map(check) };
}

/** One that the query uses and does not declare is required, and has the type of its value. */
export function bindInputs(
  declared: Inputs,
  used: string[],
  given: Record<string, unknown> = {},
  isPreview = false,
): Map<string, Bound> {
  const all = new Map<string, Inputs[string]>([
    ...used.map((key) => [key, { required: true }] as const),
    ...Object.entries(declared),
  ]);
  const values = new Map(Object.entries(given));
  for (const key of values.keys()) {
    if (!all.has(key))
      refuse(`The query has no parameter "${key}". It has: ${[...all.keys()].join(', ') || 'none'}.`);
  }
  const supplied = [...all].map(([key, input]) => ({
    key,
    input,
    own: values.has(key) ? values.get(key) : input.default,
  }));
  return new Map(
    supplied
      .filter(({ own }) => !isPreview || own !== undefined)
      .map(({ key, input, own }) => [key, bindOne(key, input, own)]),
  );
}

/** Refuses a default that its own input would not take. */
export function checkDefaults(declared: Inputs): void {
  for (const [key, input] of Object.entries(declared))
    bindOne(key, { ...input, required: false }, input.default);
}

export function valuesOf(bound: Map<string, Bound>): Record<string, Bound['value']> {
  return Object.fromEntries([...bound].map(([key, each]) => [key, each.value]));
}
