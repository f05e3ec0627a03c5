import { readdir, writeFile } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';
import { findDrift } from './drift.js';

const [name = ''] = process.argv.slice(2);
if (!/^\w+$/.test(name)) {
  console.error('Usage: npm run migration -- <name_in_snake_case>');
  process.exit(2);
}

const drift = await findDrift();
for (const { migrations, sql } of drift) {
  const number = Math.max(0, ...(await readdir(migrations)).map((file) => Number.parseInt(file, 10))) + 1;
  const file = new URL(`${String(number).padStart(4, '0')}_${name}.sql`, migrations);
  await writeFile(file, `${sql.trim()}\n`);
  console.log(`Wrote ${fileURLToPath(file)}`);
}
if (drift.length === 0) console.log('Every Prisma schema already matches its migrations.');
