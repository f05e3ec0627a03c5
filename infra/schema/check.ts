import { readdir, readFile } from 'node:fs/promises';
import { generateSchemaFiles, schemaFolder } from './files.js';

const expected = await generateSchemaFiles();
for (const name of new Set([...expected.keys(), ...(await readdir(schemaFolder))])) {
  const committed = await readFile(new URL(name, schemaFolder), 'utf8').catch(() => undefined);
  if (committed === expected.get(name)) continue;
  console.error(`schema/${name} is stale. Run "npm run schema".`);
  process.exitCode = 1;
}
