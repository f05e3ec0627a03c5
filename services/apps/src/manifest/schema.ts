import { parseCriteria } from '@braid/criteria';
import { causeOf } from '@braid/errors';
import { Cron } from 'croner';
import { z } from 'zod';
import { unknownVariables } from './variables.js';

const reference = z.string().min(1).max(300);
const name = z.string().regex(/^[\w.:-]{1,100}$/, 'Use up to 100 letters, digits and "._:-"');

/** YAML reads a key with nothing under it as null. */
const orEmpty = <Schema extends z.ZodType>(schema: Schema, empty: unknown): z.ZodType<z.output<Schema>> =>
  z.preprocess((value) => value ?? empty, schema);
const list = <Item extends z.ZodType>(item: Item): z.ZodType<z.output<Item>[]> => orEmpty(z.array(item), []);
const byName = <Item extends z.ZodType>(item: Item): z.ZodType<Record<string, z.output<Item>>> =>
  orEmpty(z.record(name, orEmpty(item, {})), {});

/** An entry is a reference, or an object with one as its `id`. */
const entries = <Shape extends z.ZodRawShape>(
  shape: Shape,
): z.ZodType<z.output<z.ZodObject<Shape & { id: typeof reference }>>[]> =>
  list(
    z.preprocess(
      (value) => (typeof value === 'string' ? { id: value } : value),
      z.strictObject({ id: reference }).extend(shape),
    ),
  ) as never;

function checkWith(check: (value: never) => unknown): (value: unknown, context: z.RefinementCtx) => void {
  return (value, context) => {
    try {
      check(value as never);
    } catch (error) {
      context.addIssue({ code: 'custom', message: causeOf(error) });
    }
  };
}

const knownVariables = checkWith((value: unknown) => {
  const [unknown] = unknownVariables(JSON.stringify(value));
  if (unknown) throw new Error(`There is no variable ${unknown}`);
});
const template = z.union([z.string(), z.number(), z.boolean()]).transform(String).superRefine(knownVariables);

/** An author could otherwise make an admin who opens the app hand over the project. */
const ABOUT_IDENTITY =
  /^(POST|PUT|PATCH|DELETE) \/api\/(auth|api-keys|users|teams|invitations|tenants|tokens|app-settings)(\/|$)/;

const api = z
  .string()
  .trim()
  .transform((line) =>
    line.startsWith('/')
      ? `GET ${line}`
      : line.replace(/^(\w+)\s+/, (_all, verb: string) => `${verb.toUpperCase()} `),
  )
  .refine(
    (line) => /^(GET|POST|PUT|PATCH|DELETE) \/api\/[\w-]+(\/[^\s/?#]+)*$/.test(line),
    'Expected METHOD /api/path, with no wildcard in its first part',
  )
  .refine(
    (line) => !ABOUT_IDENTITY.test(line),
    'An app may not change users, teams, credentials or settings',
  );

const access = z.strictObject({
  datasets: entries({
    filter: z
      .record(z.string(), z.unknown())
      .superRefine(knownVariables)
      .superRefine(checkWith(parseCriteria))
      .optional(),
  }),
  queries: entries({}),
  datasources: entries({}),
  libraries: entries({}),
  integrations: entries({
    headers: z.record(z.string().regex(/^[\w-]+$/), template).optional(),
    params: z.record(z.string(), template).optional(),
    paths: z.array(z.string().startsWith('/')).optional(),
  }),
  apis: list(api),
});

const cron = z
  .string()
  .regex(/^\s*(\S+\s+){4}\S+\s*$/, 'Expected five fields: minute, hour, day of month, month, day of week')
  .superRefine(checkWith((pattern: string) => new Cron(pattern)));

const agent = z.strictObject({
  description: z.string().optional(),
  instructions: z.string().default(''),
  tools: list(z.string()),
  toolkits: list(reference),
  assistants: list(reference),
  on: z.preprocess((value) => [value ?? []].flat(), z.array(name)),
  cron: cron.optional(),
  webSearch: z.boolean().default(false),
  model: z.string().default('go_everyday'),
});

const cells = z.int().min(1).max(24);
const widget = z.strictObject({
  entry: z.string().min(1),
  label: z.string().optional(),
  size: z.strictObject({ w: cells, h: cells }).default({ w: 1, h: 1 }),
  refresh: z.number().min(0).max(86_400).optional(),
});

export const role = z
  .object({
    id: z.string().min(1),
    name: z.string().min(1),
    description: z.string().optional(),
  })
  .meta({ title: 'AppRole', description: "A role that an app's manifest defines." });
export type Role = z.infer<typeof role>;

/** An entry without an id or a name is left out. */
export function rolesIn(given: unknown): Role[] {
  return (Array.isArray(given) ? given : []).flatMap((entry) => role.safeParse(entry).data ?? []);
}

export const sections = z.object({
  access: orEmpty(access, {}),
  roles: list(z.unknown()).transform(rolesIn),
  events: byName(z.strictObject({ description: z.string().optional() })),
  agents: byName(agent),
  widgets: byName(widget),
});

export type Sections = z.infer<typeof sections>;
export type Access = Sections['access'];
export type Kind = Exclude<keyof Access, 'apis'>;
export const KINDS: Kind[] = ['datasets', 'queries', 'datasources', 'libraries', 'integrations'];

/** What a deploy adds to an entry, whose `id` is then a UUID. */
export interface Resolved {
  /** Every way to spell it. */
  names: string[];
  /** Whether the deployer could have shared it. Absent in versions from before entries were lent. */
  isLent?: boolean;
}

/** As it is deployed. */
export interface Manifest extends Omit<Sections, 'access'> {
  access: { [Each in Kind]: (Access[Each][number] & Resolved)[] } & Pick<Access, 'apis'>;
}
