ALTER TABLE "Assignment" ADD COLUMN "isOpenForPractice" BOOLEAN NOT NULL DEFAULT false;
