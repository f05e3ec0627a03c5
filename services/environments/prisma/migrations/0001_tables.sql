-- CreateTable
CREATE TABLE "Environment" (
    "id" UUID NOT NULL,
    "projectId" UUID NOT NULL,
    "name" TEXT NOT NULL,
    "parentId" UUID,
    "branchMode" TEXT,
    "branchedAt" TIMESTAMPTZ(3),
    "status" TEXT NOT NULL,
    "storageName" TEXT NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "updatedAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "Environment_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Storage" (
    "name" TEXT NOT NULL,
    "sealedPassword" TEXT NOT NULL,
    "madeFor" UUID NOT NULL,
    "schema" TEXT NOT NULL,
    "revision" INTEGER NOT NULL DEFAULT 0,
    "unread" BOOLEAN NOT NULL DEFAULT false,

    CONSTRAINT "Storage_pkey" PRIMARY KEY ("name")
);

-- CreateTable
CREATE TABLE "Migration" (
    "id" UUID NOT NULL,
    "projectId" UUID NOT NULL,
    "sourceEnvironment" TEXT NOT NULL,
    "targetEnvironment" TEXT NOT NULL,
    "targetEnvironmentId" UUID NOT NULL,
    "status" TEXT NOT NULL,
    "changes" JSONB NOT NULL,
    "backupId" UUID,
    "failureReason" TEXT,
    "failedChangeIndex" INTEGER,
    "appliedById" UUID NOT NULL,
    "transactionId" TEXT,
    "pendingSchema" TEXT,
    "createdAt" TIMESTAMPTZ(6) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "Migration_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Backup" (
    "id" UUID NOT NULL,
    "projectId" UUID NOT NULL,
    "environmentId" UUID NOT NULL,
    "environmentName" TEXT NOT NULL,
    "kind" TEXT NOT NULL,
    "label" TEXT,
    "status" TEXT NOT NULL,
    "checksum" TEXT,
    "sizeBytes" BIGINT,
    "createdAt" TIMESTAMPTZ(6) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "Backup_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "TableWatch" (
    "watcherId" UUID NOT NULL,
    "environmentId" UUID NOT NULL,
    "tableId" TEXT NOT NULL,
    "columnIds" TEXT[],

    CONSTRAINT "TableWatch_pkey" PRIMARY KEY ("watcherId","tableId")
);

-- CreateIndex
CREATE UNIQUE INDEX "Environment_storageName_key" ON "Environment"("storageName");

-- CreateIndex
CREATE UNIQUE INDEX "Environment_projectId_name_key" ON "Environment"("projectId", "name");

-- CreateIndex
CREATE INDEX "Migration_projectId_createdAt_idx" ON "Migration"("projectId", "createdAt");

-- CreateIndex
CREATE INDEX "Migration_status_idx" ON "Migration"("status");

-- CreateIndex
CREATE INDEX "Backup_projectId_createdAt_idx" ON "Backup"("projectId", "createdAt");

-- CreateIndex
CREATE INDEX "Backup_status_idx" ON "Backup"("status");

-- CreateIndex
CREATE INDEX "TableWatch_environmentId_idx" ON "TableWatch"("environmentId");

-- AddForeignKey
ALTER TABLE "Environment" ADD CONSTRAINT "Environment_parentId_fkey" FOREIGN KEY ("parentId") REFERENCES "Environment"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Environment" ADD CONSTRAINT "Environment_storageName_fkey" FOREIGN KEY ("storageName") REFERENCES "Storage"("name") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "TableWatch" ADD CONSTRAINT "TableWatch_environmentId_fkey" FOREIGN KEY ("environmentId") REFERENCES "Environment"("id") ON DELETE CASCADE ON UPDATE CASCADE;
