// Runs each folder's `bench.ts` in turn, or only those that are named.
import { existsSync, readdirSync } from 'node:fs';

const folder = new URL('./', import.meta.url);
const all = readdirSync(folder).filter((name) => existsSync(new URL(`${name}/bench.ts`, folder)));
const named = process.argv.slice(2);

for (const name of named.length > 0 ? named : all) {
  if (!all.includes(name))
    throw new Error(`There is no benchmark "${name}". Choose from: ${all.join(', ')}.`);
  console.log(`\n== ${name}`);
  await import(new URL(`${name}/bench.ts`, folder).href);
}
