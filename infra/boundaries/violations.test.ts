import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { temporaryFolder } from '@braid/testing';
import { findViolations } from './violations.js';

test('every way of reaching into another service is found', () => {
  const root = temporaryFolder();
  const files = {
    'services/auth/src/fine.ts':
      "import '@braid/errors'; import './other.js'; query('SELECT 1 FROM auth.users')",
    'services/apps/package.json': '{ "dependencies": { "@braid/auth": "workspace:*" } }',
    'services/apps/src/path.ts': "export * from '../../auth/src/fine.js'",
    'services/apps/src/sql.ts': "query('SELECT 1 FROM auth.users')",
    'libs/errors/src/lazy.ts': "await import('@braid/apps')",
    'gateway/src/type.ts': "import type { User } from '@braid/auth'",
  };
  for (const [file, text] of Object.entries(files)) {
    mkdirSync(dirname(join(root, file)), { recursive: true });
    writeFileSync(join(root, file), text);
  }

  expect(findViolations(root)).toEqual([
    'services/apps/package.json imports @braid/auth',
    'services/apps/src/path.ts imports ../../auth/src/fine.js',
    "services/apps/src/sql.ts uses another service's table: FROM auth.users",
    'libs/errors/src/lazy.ts imports @braid/apps',
    'gateway/src/type.ts imports @braid/auth',
  ]);
  rmSync(root, { recursive: true });
});
