import { BraidError } from '@braid/errors';
import slugify from '@sindresorhus/slugify';
import { z } from 'zod';
import { isTaken } from '../../stores/records.js';

export const displayName = z.string().trim().min(1).max(255);
export const description = z.string().max(10_000).nullish();
export const slug = z
  .string()
  .regex(/^[a-z0-9][\w-]{0,127}$/i, 'Use up to 128 letters, digits, hyphens and underscores');

export function slugOf(name: string): string {
  return slugify(name, { decamelize: false }).slice(0, 100) || 'untitled';
}

/** A slug that is given must be free. One that is made from the name gets a number until it is. */
export async function withFreeSlug<Created>(
  kind: string,
  given: { name: string; slug?: string },
  create: (slug: string) => Promise<Created>,
): Promise<Created> {
  const base = given.slug ?? slugOf(given.name);
  for (let suffix = 1; ; suffix++) {
    try {
      return await create(suffix === 1 ? base : `${base}-${suffix}`);
    } catch (error) {
      if (!isTaken(error)) throw error;
      if (given.slug || suffix === 1000)
        throw new BraidError('CONFLICT', `You already have a ${kind} "${base}".`);
    }
  }
}
