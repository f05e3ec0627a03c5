import { findDrift } from './drift.js';

for (const { service, sql } of await findDrift()) {
  console.error(
    `The ${service} service has no migration for this. Run "npm run migration -- <name>".\n${sql}`,
  );
  process.exitCode = 1;
}
