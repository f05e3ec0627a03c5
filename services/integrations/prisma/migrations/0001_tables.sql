-- CreateTable
CREATE TABLE "Webhook" (
    "id" UUID NOT NULL,
    "projectId" UUID NOT NULL,
    "environmentId" UUID,
    "environment" TEXT,
    "tableId" TEXT,
    "table" TEXT,
    "events" TEXT[],
    "url" TEXT NOT NULL,
    "sealedSecret" TEXT NOT NULL,
    "sealedPreviousSecret" TEXT,
    "overlapEndsAt" TIMESTAMPTZ(3),
    "active" BOOLEAN NOT NULL,
    "select" TEXT[],
    "filter" TEXT,
    "columnIds" JSONB NOT NULL DEFAULT '[]',
    "consecutiveFailures" INTEGER NOT NULL DEFAULT 0,
    "pausedUntil" TIMESTAMPTZ(3),
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "updatedAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "Webhook_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Delivery" (
    "id" UUID NOT NULL DEFAULT gen_random_uuid(),
    "position" BIGSERIAL NOT NULL,
    "webhookId" UUID NOT NULL,
    "eventId" UUID NOT NULL,
    "event" TEXT NOT NULL,
    "subject" TEXT NOT NULL,
    "payload" TEXT NOT NULL,
    "status" TEXT NOT NULL DEFAULT 'pending',
    "dueAt" TIMESTAMPTZ(6) DEFAULT CURRENT_TIMESTAMP,
    "attempts" INTEGER NOT NULL DEFAULT 0,
    "log" JSONB NOT NULL DEFAULT '[]',
    "httpStatus" INTEGER,
    "error" TEXT,
    "attemptedAt" TIMESTAMPTZ(3),
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "Delivery_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Integration" (
    "id" UUID NOT NULL,
    "projectId" UUID NOT NULL,
    "slug" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "type" TEXT NOT NULL,
    "authType" TEXT NOT NULL,
    "isShared" BOOLEAN NOT NULL,
    "apiBaseUri" TEXT NOT NULL,
    "authorizationUri" TEXT,
    "tokenUri" TEXT,
    "revocationUri" TEXT,
    "clientId" TEXT,
    "sealedClientSecret" TEXT,
    "clientAuth" TEXT NOT NULL,
    "scopes" TEXT[],
    "authorizationParams" JSONB NOT NULL,
    "apiKeyHeader" TEXT NOT NULL,
    "apiKeyPrefix" TEXT NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "updatedAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "Integration_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Connection" (
    "id" UUID NOT NULL,
    "integrationId" UUID NOT NULL,
    "slot" TEXT NOT NULL,
    "ownerUserId" UUID NOT NULL,
    "ownerId" TEXT NOT NULL,
    "sealedCredential" TEXT NOT NULL,
    "status" TEXT NOT NULL,
    "tokenExpiresAt" TIMESTAMPTZ(3),
    "refreshTokenExpiresAt" TIMESTAMPTZ(3),
    "renewAt" TIMESTAMPTZ(3),
    "lastAuthorizedAt" TIMESTAMPTZ(3) NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "updatedAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "Connection_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "OAuthState" (
    "state" TEXT NOT NULL,
    "browser" TEXT NOT NULL,
    "integrationId" UUID NOT NULL,
    "ownerUserId" UUID NOT NULL,
    "ownerId" TEXT NOT NULL,
    "sealedVerifier" TEXT NOT NULL,
    "redirectUri" TEXT NOT NULL,
    "expiresAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "OAuthState_pkey" PRIMARY KEY ("state")
);

-- CreateIndex
CREATE INDEX "Webhook_environmentId_tableId_idx" ON "Webhook"("environmentId", "tableId");

-- CreateIndex
CREATE INDEX "Webhook_projectId_environment_idx" ON "Webhook"("projectId", "environment");

-- CreateIndex
CREATE INDEX "Delivery_webhookId_position_idx" ON "Delivery"("webhookId", "position");

-- CreateIndex
CREATE INDEX "Delivery_webhookId_dueAt_position_idx" ON "Delivery"("webhookId", "dueAt", "position");

-- CreateIndex
CREATE UNIQUE INDEX "Delivery_webhookId_eventId_key" ON "Delivery"("webhookId", "eventId");

-- CreateIndex
CREATE UNIQUE INDEX "Integration_projectId_slug_key" ON "Integration"("projectId", "slug");

-- CreateIndex
CREATE INDEX "Connection_renewAt_idx" ON "Connection"("renewAt");

-- CreateIndex
CREATE UNIQUE INDEX "Connection_integrationId_slot_key" ON "Connection"("integrationId", "slot");

-- AddForeignKey
ALTER TABLE "Delivery" ADD CONSTRAINT "Delivery_webhookId_fkey" FOREIGN KEY ("webhookId") REFERENCES "Webhook"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Connection" ADD CONSTRAINT "Connection_integrationId_fkey" FOREIGN KEY ("integrationId") REFERENCES "Integration"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "OAuthState" ADD CONSTRAINT "OAuthState_integrationId_fkey" FOREIGN KEY ("integrationId") REFERENCES "Integration"("id") ON DELETE CASCADE ON UPDATE CASCADE;
