import { halPages, type RestCall } from '@braid/http';
import type { Page, Presenter } from '@braid/use-cases';
import { z } from 'zod';
import type { Resources } from '../../context.js';

/** A page in HAL that repeats what it embeds as `items`, as the lists of datasets, queries and jobs do. */
export function halPagesWithItems<Item>(
  relation: string,
  item: Presenter<Item, RestCall<Resources>>,
  template = '',
): Presenter<Page<Item>, RestCall<Resources>, z.ZodObject> {
  const { schema, present } = halPages(relation, item, template);
  return {
    schema: schema.extend({ items: z.array(item.schema) }),
    async present(page, call) {
      const shown = await present(page, call);
      return { ...shown, items: shown._embedded[relation] };
    },
  };
}
