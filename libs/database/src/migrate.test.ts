import { rm, writeFile } from 'node:fs/promises';
import { pathToFileURL } from 'node:url';
import { createDatabase, temporaryFolder } from '@braid/testing';
import { pino } from 'pino';
import { migrate, openDatabase } from './index.js';

test('migrations run once, and an edited or unknown one stops the start', async () => {
  const database = openDatabase(await createDatabase(), pino({ level: 'silent' }));
  const folder = pathToFileURL(`${temporaryFolder()}/`);
  const file = new URL('0001_notes.sql', folder);
  await writeFile(file, 'CREATE TABLE note (id int); INSERT INTO note VALUES (1)');

  await Promise.all([migrate(database, 'notes', folder), migrate(database, 'notes', folder)]);
  expect((await database.pool.query('SELECT * FROM notes.note')).rows).toEqual([{ id: 1 }]);

  await writeFile(file, 'SELECT 1');
  await expect(migrate(database, 'notes', folder)).rejects.toThrow('notes/0001_notes.sql was edited');
  await rm(file);
  await expect(migrate(database, 'notes', folder)).rejects.toThrow('A newer Braid wrote this database');
  await rm(folder, { recursive: true });
  await database.pool.end();
});
