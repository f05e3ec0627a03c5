ALTER TABLE "ApiKey" ADD COLUMN "shownTo" UUID;
ALTER TABLE "Client" ADD COLUMN "shownTo" UUID[] DEFAULT ARRAY[]::UUID[];
ALTER TABLE "ClientToken" ADD COLUMN "shownTo" UUID;

-- The audit log says who saw the secrets that exist already.
UPDATE "ApiKey" SET "shownTo" = "actorId"::uuid FROM "AuditEntry"
WHERE action = 'apiKeyCreated' AND "actorKind" = 'member' AND target = "ApiKey".id::text;

UPDATE "ClientToken" SET "shownTo" = "actorId"::uuid FROM "AuditEntry"
WHERE action = 'serviceTokenMinted' AND "actorKind" = 'member' AND details ->> 'tokenId' = "ClientToken".id::text;

UPDATE "Client" SET "shownTo" = seen.members FROM (
  SELECT target, array_agg(DISTINCT "actorId"::uuid) AS members FROM "AuditEntry"
  WHERE action IN ('clientCreated', 'clientSecretRotated') AND "actorKind" = 'member' GROUP BY target
) seen WHERE seen.target = "Client".id AND "secretHash" IS NOT NULL;

DELETE FROM "Invitation" WHERE "invitedBy" <> 'admin' AND NOT EXISTS (
  SELECT FROM "User" WHERE "User"."projectId" = "Invitation"."projectId" AND username = "invitedBy"
);
