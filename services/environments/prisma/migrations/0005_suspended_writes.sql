-- AlterTable
ALTER TABLE "Storage" ADD COLUMN     "regrants" TEXT[] DEFAULT ARRAY[]::TEXT[],
ADD COLUMN     "writesSuspended" BOOLEAN NOT NULL DEFAULT false;
