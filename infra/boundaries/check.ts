import { fileURLToPath } from 'node:url';
import { findViolations } from './violations.js';

for (const violation of findViolations(fileURLToPath(new URL('../..', import.meta.url)))) {
  console.error(violation);
  process.exitCode = 1;
}
