ALTER TABLE "Dataset" ADD COLUMN "resultOfId" UUID;

CREATE INDEX "Dataset_resultOfId_idx" ON "Dataset"("resultOfId");

ALTER TABLE "Dataset" ADD CONSTRAINT "Dataset_resultOfId_fkey" FOREIGN KEY ("resultOfId") REFERENCES "Query"("id") ON DELETE SET NULL ON UPDATE CASCADE;

UPDATE "Dataset" SET "resultOfId" = "queryId" WHERE "queryId" IN (SELECT id FROM "Query");

-- Where the query is gone, the shares that were copied from it stay as the dataset's own.
UPDATE "Dataset" SET "sharedAsQuery" = false WHERE "sharedAsQuery" AND "resultOfId" IS NULL;

-- The copies carry no mark. They were written by one statement, right after the dataset, at level 1.
-- A share that was given later, or set again since, is the owner's own doing and stays.
DELETE FROM "DatasetShare" share USING "Dataset" dataset
WHERE dataset.id = share."datasetId" AND dataset."sharedAsQuery"
  AND share."accessLevel" = 1 AND share."updatedAt" = share."createdAt"
  AND share."createdAt" < dataset."createdAt" + interval '5 seconds'
  AND share."createdAt" = (SELECT min("createdAt") FROM "DatasetShare" WHERE "datasetId" = dataset.id);
