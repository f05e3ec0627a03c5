import { inGraphQL } from '@braid/subgraph';
import { z } from 'zod';

/** A boolean that a URL may also spell as text. */
export const flag = inGraphQL(z.union([z.boolean(), z.stringbool()]), { type: Boolean });
