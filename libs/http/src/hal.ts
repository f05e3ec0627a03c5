import { type Page, type Presenter, presenter, wholePage } from '@braid/use-cases';
import { z } from 'zod';
import type { RestCall } from './use-case-route.js';

const link = z.looseObject({ href: z.string(), templated: z.boolean().optional() }).meta({ title: 'Link' });
export const halLinks = z
  .record(z.string(), link)
  .meta({ title: 'Links', description: 'By relation, such as `self`.' });

/** An object as it is, with a link to itself. */
export function halResource<Schema extends z.ZodObject>(
  schema: Schema,
  hrefOf: (item: z.output<Schema>) => string,
): {
  schema: z.ZodObject;
  present: (item: z.output<Schema>) => z.output<Schema> & { _links: z.output<typeof halLinks> };
} {
  const { title, description } = schema.meta() ?? {};
  return {
    schema: schema.extend({ _links: halLinks }).meta({ title: title && `${title}Resource`, description }),
    present: (item) => ({ _links: { self: { href: hrefOf(item) } }, ...item }),
  };
}

type HalPageSchema = z.ZodObject<{
  _links: typeof halLinks;
  _embedded: z.ZodObject<Record<string, z.ZodArray>>;
  start: z.ZodInt;
  count: z.ZodInt;
  total: z.ZodInt;
}>;

export function halPageSchema(relation: string, item: z.ZodType): HalPageSchema {
  const _embedded = z.object({ [relation]: z.array(item) });
  return z.object({ _links: halLinks, _embedded, start: z.int(), count: z.int(), total: z.int() });
}

/** A page in HAL. `self` may be a URI template, and `query` is the request's, which the next link repeats. */
export function halPage(
  self: string,
  relation: string,
  { items, start, total }: Page<unknown>,
  query: unknown = {},
): z.output<HalPageSchema> {
  const next = new URLSearchParams({
    ...(query as Record<string, string>),
    start: String(start + items.length),
  });
  return {
    _links: {
      self: { href: self, ...(self.includes('{') && { templated: true }) },
      ...(start + items.length < total && {
        next: { href: `${self.replace(/\{.*/, '')}?${next.toString()}` },
      }),
    },
    _embedded: { [relation]: items },
    start,
    count: items.length,
    total,
  };
}

type Shown<Item, Resources> = z.ZodType<Item> | Presenter<Item, RestCall<Resources>>;

/** Presents a use case's page in HAL. `template` follows the path in the link to itself, as in `{?limit,start}`. */
export function halPages<Item, Resources = unknown>(
  relation: string,
  item: Shown<Item, Resources>,
  template = '',
): Presenter<Page<Item>, RestCall<Resources>, HalPageSchema> {
  const shown = item instanceof z.ZodType ? presenter(item as z.ZodType, (each: Item) => each) : item;
  return presenter(
    halPageSchema(relation, shown.schema),
    async (page: Page<Item>, call: RestCall<Resources>) => {
      const { routeOptions, params, query } = call.request;
      const self =
        routeOptions.url?.replace(/:(\w+)/g, (_parameter, name: string) => params[name] ?? '') ?? '';
      const items = await Promise.all(page.items.map((each) => shown.present(each, call)));
      return halPage(self + template, relation, { ...page, items }, query);
    },
  );
}

/** The same, for a use case that returns a plain list. */
export function halList<Item, Resources = unknown>(
  relation: string,
  item: Shown<Item, Resources>,
  template = '',
): Presenter<Item[], RestCall<Resources>, HalPageSchema> {
  const { schema, present } = halPages(relation, item, template);
  return { schema, present: (items, call) => present(wholePage(items), call) };
}
