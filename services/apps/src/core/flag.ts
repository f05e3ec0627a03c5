import { z } from 'zod';

/** A boolean that a URL may also spell as text. */
export const flag = z.preprocess((value) => z.stringbool().safeParse(value).data ?? value, z.boolean());
