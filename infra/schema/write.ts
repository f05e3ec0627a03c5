import { mkdir, writeFile } from 'node:fs/promises';
import { generateSchemaFiles, schemaFolder } from './files.js';

await mkdir(schemaFolder, { recursive: true });
for (const [name, content] of await generateSchemaFiles())
  await writeFile(new URL(name, schemaFolder), content);
