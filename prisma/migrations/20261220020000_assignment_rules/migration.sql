CREATE TYPE "HintRelease" AS ENUM ('always', 'attempted', 'closed', 'never');

ALTER TABLE "Course" ADD COLUMN "timeZone" TEXT NOT NULL DEFAULT 'UTC';

ALTER TABLE "Assignment"
    ADD COLUMN "isDraft" BOOLEAN NOT NULL DEFAULT false,
    ADD COLUMN "opensAt" TIMESTAMPTZ(3),
    ADD COLUMN "dueAt" TIMESTAMPTZ(3),
    ADD COLUMN "closesAt" TIMESTAMPTZ(3),
    ADD COLUMN "graceMinutes" INTEGER NOT NULL DEFAULT 0 CHECK ("graceMinutes" >= 0),
    ADD COLUMN "lateCredit" DOUBLE PRECISION NOT NULL DEFAULT 0 CHECK ("lateCredit" BETWEEN 0 AND 1),
    ADD COLUMN "attemptDecay" DOUBLE PRECISION NOT NULL DEFAULT 0 CHECK ("attemptDecay" BETWEEN 0 AND 1),
    ADD COLUMN "timeLimitMinutes" INTEGER CHECK ("timeLimitMinutes" > 0),
    ADD COLUMN "hintRelease" "HintRelease" NOT NULL DEFAULT 'always';

ALTER TABLE "AssignedProblem"
    ADD COLUMN "pool" INTEGER,
    ADD COLUMN "dealCount" INTEGER CHECK ("dealCount" > 0),
    ADD CONSTRAINT "AssignedProblem_pool_check" CHECK (("pool" IS NULL) = ("dealCount" IS NULL));

ALTER TABLE "InstancePart"
    ADD COLUMN "unreadableCount" INTEGER NOT NULL DEFAULT 0,
    ADD COLUMN "rescoreCount" INTEGER NOT NULL DEFAULT 0;

UPDATE "InstancePart" part SET "unreadableCount" = unreadable.count
FROM (SELECT "instanceId", "partId", count(*) FROM "Attempt" WHERE number IS NULL GROUP BY 1, 2) unreadable
WHERE part."instanceId" = unreadable."instanceId" AND part."partId" = unreadable."partId";

CREATE TABLE "Extension" (
    "id" UUID NOT NULL,
    "enrollmentId" UUID NOT NULL REFERENCES "Enrollment"("id") ON DELETE CASCADE ON UPDATE CASCADE,
    "assignmentId" UUID REFERENCES "Assignment"("id") ON DELETE CASCADE ON UPDATE CASCADE,
    "days" INTEGER CHECK ("days" > 0),
    "dueAt" TIMESTAMPTZ(3),
    "timeFactor" DOUBLE PRECISION CHECK ("timeFactor" > 1),
    "extraAttempts" INTEGER CHECK ("extraAttempts" > 0),
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "Extension_pkey" PRIMARY KEY ("id"),
    CONSTRAINT "Extension_kind_check" CHECK (num_nonnulls("days", "dueAt", "timeFactor", "extraAttempts") = 1),
    CONSTRAINT "Extension_scope_check" CHECK ("assignmentId" IS NOT NULL OR "timeFactor" IS NOT NULL)
);

CREATE INDEX "Extension_enrollmentId_idx" ON "Extension"("enrollmentId");

CREATE TABLE "QuizStart" (
    "enrollmentId" UUID NOT NULL REFERENCES "Enrollment"("id") ON DELETE CASCADE ON UPDATE CASCADE,
    "assignmentId" UUID NOT NULL REFERENCES "Assignment"("id") ON DELETE CASCADE ON UPDATE CASCADE,
    "startedAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "QuizStart_pkey" PRIMARY KEY ("enrollmentId", "assignmentId")
);
