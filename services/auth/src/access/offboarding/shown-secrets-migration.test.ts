import { randomUUID } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { checkout, newProject } from '@braid/testing';

const migration = (name) => readFileSync(join(checkout, 'services/auth/prisma/migrations', name), 'utf8');

test("an upgrade learns from the audit log who saw each secret, and voids deleted members' invitations", async () => {
  const { sql } = await newProject();
  const [project, ada, key, token] = Array.from({ length: 4 }, () => randomUUID());
  await sql(migration('0001_tables.sql') + migration('0002_partners.sql'));
  await sql(`
    INSERT INTO "Project" (id, slug, name) VALUES ('${project}', 'shop', 'Shop');
    INSERT INTO "User" (id, "projectId", username, "displayName") VALUES ('${ada}', '${project}', 'ada', 'Ada');
    INSERT INTO "ApiKey" (id, "projectId", "userId", name, prefix, "tokenHash") VALUES ('${key}', '${project}', '${ada}', '', '', '');
    INSERT INTO "Client" (id, "projectId", name, "secretHash") VALUES ('app_1', '${project}', '', '');
    INSERT INTO "ClientToken" (id, "tokenHash", "isRefresh", "clientId", "issuedBy", "expiresAt")
      VALUES ('${token}', '', false, 'app_1', 'service_token', now());
    INSERT INTO "Invitation" (id, "projectId", email, role, "invitedBy", "tokenHash", "expiresAt")
      SELECT gen_random_uuid(), '${project}', name, 'admin', name, name, now() FROM unnest(ARRAY['ada', 'admin', 'gone']) AS name;
    INSERT INTO "AuditEntry" (id, "projectId", time, action, "actorKind", "actorId", target, details)
      SELECT gen_random_uuid(), '${project}', now(), action, 'member', '${ada}', target, '{"tokenId": "${token}"}'
      FROM (VALUES ('apiKeyCreated', '${key}'), ('clientCreated', 'app_1'), ('serviceTokenMinted', 'app_1')) AS done (action, target)`);

  await sql(migration('0003_shown_secrets.sql'));
  expect(
    await sql(`SELECT k."shownTo" AS key, array_to_string(c."shownTo", ',') AS client, t."shownTo" AS token,
      (SELECT string_agg("invitedBy", ',' ORDER BY "invitedBy") FROM "Invitation") AS inviters
      FROM "ApiKey" k, "Client" c, "ClientToken" t`),
  ).toEqual([{ key: ada, client: ada, token: ada, inviters: 'ada,admin' }]);
});
