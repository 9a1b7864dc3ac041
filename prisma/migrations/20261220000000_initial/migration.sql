-- CreateSchema
CREATE SCHEMA IF NOT EXISTS "public";

-- CreateEnum
CREATE TYPE "InvitationPurpose" AS ENUM ('setup', 'teach');

-- CreateEnum
CREATE TYPE "DecimalMark" AS ENUM ('point', 'comma');

-- CreateEnum
CREATE TYPE "Role" AS ENUM ('instructor', 'assistant', 'student');

-- CreateEnum
CREATE TYPE "SolutionRelease" AS ENUM ('never', 'finished', 'closed');

-- CreateEnum
CREATE TYPE "Verdict" AS ENUM ('correct', 'carried', 'incorrect', 'unreadable');

-- CreateTable
CREATE TABLE "User" (
    "id" UUID NOT NULL,
    "email" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "passwordHash" TEXT,
    "sessionVersion" INTEGER NOT NULL DEFAULT 0,
    "isAdministrator" BOOLEAN NOT NULL DEFAULT false,
    "canTeach" BOOLEAN NOT NULL DEFAULT false,
    "isDemo" BOOLEAN NOT NULL DEFAULT false,
    "createdByCourseId" UUID,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "User_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Invitation" (
    "id" UUID NOT NULL,
    "tokenHash" TEXT NOT NULL,
    "purpose" "InvitationPurpose" NOT NULL,
    "sentById" UUID,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "expiresAt" TIMESTAMPTZ(3) NOT NULL,
    "acceptedAt" TIMESTAMPTZ(3),
    "acceptedById" UUID,

    CONSTRAINT "Invitation_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Course" (
    "id" UUID NOT NULL,
    "title" TEXT NOT NULL,
    "term" TEXT NOT NULL,
    "joinCode" TEXT NOT NULL,
    "decimalMark" "DecimalMark",
    "isDemo" BOOLEAN NOT NULL DEFAULT false,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "Course_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Enrollment" (
    "id" UUID NOT NULL,
    "courseId" UUID NOT NULL,
    "userId" UUID,
    "role" "Role" NOT NULL,
    "name" TEXT NOT NULL,
    "email" TEXT,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "droppedAt" TIMESTAMPTZ(3),

    CONSTRAINT "Enrollment_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Template" (
    "id" UUID NOT NULL,
    "bankId" TEXT,

    CONSTRAINT "Template_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "TemplateVersion" (
    "id" UUID NOT NULL,
    "templateId" UUID NOT NULL,
    "contentHash" TEXT NOT NULL,
    "source" TEXT NOT NULL,
    "title" TEXT NOT NULL,
    "topics" TEXT[],
    "points" DOUBLE PRECISION NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "TemplateVersion_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Assignment" (
    "id" UUID NOT NULL,
    "courseId" UUID NOT NULL,
    "title" TEXT NOT NULL,
    "attemptsPerPart" INTEGER,
    "solutionRelease" "SolutionRelease" NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "closedAt" TIMESTAMPTZ(3),

    CONSTRAINT "Assignment_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "AssignedProblem" (
    "id" UUID NOT NULL,
    "assignmentId" UUID NOT NULL,
    "versionId" UUID NOT NULL,
    "position" INTEGER NOT NULL,
    "points" DOUBLE PRECISION NOT NULL,
    "removedAt" TIMESTAMPTZ(3),

    CONSTRAINT "AssignedProblem_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Instance" (
    "id" UUID NOT NULL,
    "problemId" UUID NOT NULL,
    "enrollmentId" UUID NOT NULL,
    "round" INTEGER NOT NULL,
    "versionId" UUID NOT NULL,
    "seed" BIGINT NOT NULL,
    "givens" JSONB NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "solutionShownAt" TIMESTAMPTZ(3),

    CONSTRAINT "Instance_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "InstancePart" (
    "instanceId" UUID NOT NULL,
    "partId" TEXT NOT NULL,
    "position" INTEGER NOT NULL,
    "points" DOUBLE PRECISION NOT NULL,
    "attemptsUsed" INTEGER NOT NULL DEFAULT 0,
    "bestCredit" DOUBLE PRECISION NOT NULL DEFAULT 0,
    "isSolved" BOOLEAN NOT NULL DEFAULT false,

    CONSTRAINT "InstancePart_pkey" PRIMARY KEY ("instanceId","partId")
);

-- CreateTable
CREATE TABLE "Attempt" (
    "id" BIGSERIAL NOT NULL,
    "instanceId" UUID NOT NULL,
    "partId" TEXT NOT NULL,
    "submissionKey" UUID NOT NULL,
    "number" INTEGER,
    "text" TEXT NOT NULL,
    "decimalMark" "DecimalMark",
    "reading" TEXT,
    "value" DOUBLE PRECISION,
    "receivedAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "Attempt_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Grade" (
    "attemptId" BIGINT NOT NULL,
    "revision" INTEGER NOT NULL DEFAULT 0,
    "versionId" UUID NOT NULL,
    "verdict" "Verdict" NOT NULL,
    "credit" DOUBLE PRECISION NOT NULL,
    "feedback" TEXT NOT NULL,
    "mistake" TEXT,
    "carriedFrom" TEXT[],
    "cells" JSONB,
    "ratio" DOUBLE PRECISION,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "Grade_pkey" PRIMARY KEY ("attemptId","revision")
);

-- CreateTable
CREATE TABLE "OpenedHint" (
    "instanceId" UUID NOT NULL,
    "partId" TEXT NOT NULL,
    "index" INTEGER NOT NULL,
    "openedAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "OpenedHint_pkey" PRIMARY KEY ("instanceId","partId","index")
);

-- CreateIndex
CREATE UNIQUE INDEX "User_email_key" ON "User"("email");

-- CreateIndex
CREATE UNIQUE INDEX "Invitation_tokenHash_key" ON "Invitation"("tokenHash");

-- CreateIndex
CREATE UNIQUE INDEX "Course_joinCode_key" ON "Course"("joinCode");

-- CreateIndex
CREATE INDEX "Enrollment_userId_idx" ON "Enrollment"("userId");

-- CreateIndex
CREATE UNIQUE INDEX "Enrollment_courseId_userId_key" ON "Enrollment"("courseId", "userId");

-- CreateIndex
CREATE UNIQUE INDEX "Template_bankId_key" ON "Template"("bankId");

-- CreateIndex
CREATE UNIQUE INDEX "TemplateVersion_templateId_contentHash_key" ON "TemplateVersion"("templateId", "contentHash");

-- CreateIndex
CREATE INDEX "Assignment_courseId_idx" ON "Assignment"("courseId");

-- CreateIndex
CREATE INDEX "AssignedProblem_assignmentId_idx" ON "AssignedProblem"("assignmentId");

-- CreateIndex
CREATE INDEX "Instance_enrollmentId_idx" ON "Instance"("enrollmentId");

-- CreateIndex
CREATE UNIQUE INDEX "Instance_problemId_enrollmentId_round_key" ON "Instance"("problemId", "enrollmentId", "round");

-- CreateIndex
CREATE UNIQUE INDEX "Attempt_instanceId_submissionKey_key" ON "Attempt"("instanceId", "submissionKey");

-- CreateIndex
CREATE UNIQUE INDEX "Attempt_instanceId_partId_number_key" ON "Attempt"("instanceId", "partId", "number");

-- AddForeignKey
ALTER TABLE "User" ADD CONSTRAINT "User_createdByCourseId_fkey" FOREIGN KEY ("createdByCourseId") REFERENCES "Course"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Invitation" ADD CONSTRAINT "Invitation_sentById_fkey" FOREIGN KEY ("sentById") REFERENCES "User"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Invitation" ADD CONSTRAINT "Invitation_acceptedById_fkey" FOREIGN KEY ("acceptedById") REFERENCES "User"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Enrollment" ADD CONSTRAINT "Enrollment_courseId_fkey" FOREIGN KEY ("courseId") REFERENCES "Course"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Enrollment" ADD CONSTRAINT "Enrollment_userId_fkey" FOREIGN KEY ("userId") REFERENCES "User"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "TemplateVersion" ADD CONSTRAINT "TemplateVersion_templateId_fkey" FOREIGN KEY ("templateId") REFERENCES "Template"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Assignment" ADD CONSTRAINT "Assignment_courseId_fkey" FOREIGN KEY ("courseId") REFERENCES "Course"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "AssignedProblem" ADD CONSTRAINT "AssignedProblem_assignmentId_fkey" FOREIGN KEY ("assignmentId") REFERENCES "Assignment"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "AssignedProblem" ADD CONSTRAINT "AssignedProblem_versionId_fkey" FOREIGN KEY ("versionId") REFERENCES "TemplateVersion"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Instance" ADD CONSTRAINT "Instance_problemId_fkey" FOREIGN KEY ("problemId") REFERENCES "AssignedProblem"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Instance" ADD CONSTRAINT "Instance_enrollmentId_fkey" FOREIGN KEY ("enrollmentId") REFERENCES "Enrollment"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Instance" ADD CONSTRAINT "Instance_versionId_fkey" FOREIGN KEY ("versionId") REFERENCES "TemplateVersion"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "InstancePart" ADD CONSTRAINT "InstancePart_instanceId_fkey" FOREIGN KEY ("instanceId") REFERENCES "Instance"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Attempt" ADD CONSTRAINT "Attempt_instanceId_partId_fkey" FOREIGN KEY ("instanceId", "partId") REFERENCES "InstancePart"("instanceId", "partId") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Grade" ADD CONSTRAINT "Grade_attemptId_fkey" FOREIGN KEY ("attemptId") REFERENCES "Attempt"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Grade" ADD CONSTRAINT "Grade_versionId_fkey" FOREIGN KEY ("versionId") REFERENCES "TemplateVersion"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "OpenedHint" ADD CONSTRAINT "OpenedHint_instanceId_partId_fkey" FOREIGN KEY ("instanceId", "partId") REFERENCES "InstancePart"("instanceId", "partId") ON DELETE RESTRICT ON UPDATE CASCADE;

-- Checks
ALTER TABLE "User" ADD CONSTRAINT "User_email_check" CHECK ("email" !~ '[A-Z]');
ALTER TABLE "Assignment" ADD CONSTRAINT "Assignment_attemptsPerPart_check" CHECK ("attemptsPerPart" > 0);
ALTER TABLE "InstancePart" ADD CONSTRAINT "InstancePart_bestCredit_check" CHECK ("bestCredit" BETWEEN 0 AND 1);
ALTER TABLE "Grade" ADD CONSTRAINT "Grade_credit_check" CHECK ("credit" BETWEEN 0 AND 1);

-- Attempts and template versions stay as they were written.
CREATE FUNCTION refuse_change() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
    RAISE EXCEPTION 'Rows of "%" are never changed or deleted', TG_TABLE_NAME;
END;
$$;

CREATE TRIGGER "Attempt_is_append_only" BEFORE UPDATE OR DELETE OR TRUNCATE ON "Attempt"
    FOR EACH STATEMENT EXECUTE FUNCTION refuse_change();

CREATE TRIGGER "TemplateVersion_is_append_only" BEFORE UPDATE OR DELETE OR TRUNCATE ON "TemplateVersion"
    FOR EACH STATEMENT EXECUTE FUNCTION refuse_change();
