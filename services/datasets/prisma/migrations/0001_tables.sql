-- CreateTable
CREATE TABLE "Dataset" (
    "id" UUID NOT NULL,
    "projectId" UUID NOT NULL,
    "slug" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "description" TEXT,
    "ownerKey" UUID NOT NULL,
    "ownerId" TEXT NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "updatedAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "Dataset_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "DatasetShare" (
    "datasetId" UUID NOT NULL,
    "principalKey" UUID NOT NULL,
    "principalId" TEXT NOT NULL,
    "accessLevel" INTEGER NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "updatedAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "DatasetShare_pkey" PRIMARY KEY ("datasetId","principalKey")
);

-- CreateIndex
CREATE INDEX "Dataset_projectId_ownerKey_idx" ON "Dataset"("projectId", "ownerKey");

-- CreateIndex
CREATE UNIQUE INDEX "Dataset_projectId_ownerId_slug_key" ON "Dataset"("projectId", "ownerId", "slug");

-- CreateIndex
CREATE INDEX "DatasetShare_principalKey_idx" ON "DatasetShare"("principalKey");

-- AddForeignKey
ALTER TABLE "DatasetShare" ADD CONSTRAINT "DatasetShare_datasetId_fkey" FOREIGN KEY ("datasetId") REFERENCES "Dataset"("id") ON DELETE CASCADE ON UPDATE CASCADE;
