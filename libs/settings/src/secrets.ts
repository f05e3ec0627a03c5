import { randomBytes, randomUUID } from 'node:crypto';
import { existsSync, linkSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Settings } from './settings.js';

export interface Secrets {
  adminKey: string;
  signingKey: string;
  encryptionKey: string;
  /** For the embedded PostgreSQL alone. */
  databasePassword: string;
}

export function secretsFile(settings: Settings): string {
  return join(settings.BRAID_DATA_DIR, 'secrets.json');
}

/** A secret from the settings wins, and is never written down. The rest are generated once. */
export function loadSecrets(settings: Settings): Secrets {
  const file = secretsFile(settings);
  if (!existsSync(file)) generate(file);
  const stored = JSON.parse(readFileSync(file, 'utf8')) as Secrets;
  return {
    adminKey: settings.BRAID_ADMIN_KEY ?? stored.adminKey,
    signingKey: settings.BRAID_SIGNING_KEY ?? stored.signingKey,
    encryptionKey: settings.BRAID_ENCRYPTION_KEY ?? stored.encryptionKey,
    databasePassword: stored.databasePassword,
  };
}

function generate(file: string): void {
  const random = (): string => randomBytes(32).toString('base64url');
  const secrets: Secrets = {
    adminKey: `braid_${random()}`,
    signingKey: random(),
    encryptionKey: random(),
    databasePassword: random(),
  };
  const draft = `${file}.${randomUUID()}`;
  mkdirSync(dirname(file), { recursive: true, mode: 0o700 });
  writeFileSync(draft, `${JSON.stringify(secrets, null, 2)}\n`, { mode: 0o600, flush: true });
  try {
    // Unlike a rename, a link never replaces: processes that start together agree on one file.
    linkSync(draft, file);
  } catch (error) {
    if (!existsSync(file)) throw error;
  } finally {
    rmSync(draft);
  }
}
