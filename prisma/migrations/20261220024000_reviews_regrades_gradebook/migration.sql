ALTER TABLE "TemplateVersion" ADD COLUMN "courseId" UUID, ADD COLUMN "basedOnId" UUID;
ALTER TABLE "Assignment" ADD COLUMN "categoryId" UUID;
ALTER TABLE "InstancePart" ADD COLUMN "overrideReason" TEXT;
ALTER TABLE "Grade" ADD COLUMN "regradeId" UUID;

CREATE TABLE "ReviewRequest" (
    "id" UUID NOT NULL,
    "instanceId" UUID NOT NULL,
    "partId" TEXT NOT NULL,
    "message" TEXT NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "reply" TEXT,
    "answeredById" UUID,
    "answeredAt" TIMESTAMPTZ(3),

    CONSTRAINT "ReviewRequest_pkey" PRIMARY KEY ("id")
);

CREATE TYPE "RegradeStatus" AS ENUM ('previewing', 'previewed', 'applying', 'applied', 'undoing', 'undone');

CREATE TABLE "Regrade" (
    "id" UUID NOT NULL,
    "problemId" UUID NOT NULL,
    "fromVersionId" UUID NOT NULL,
    "toVersionId" UUID NOT NULL,
    "summary" TEXT NOT NULL,
    "status" "RegradeStatus" NOT NULL DEFAULT 'previewing',
    "mayFall" BOOLEAN NOT NULL DEFAULT false,
    "actorId" UUID NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "appliedAt" TIMESTAMPTZ(3),

    CONSTRAINT "Regrade_pkey" PRIMARY KEY ("id")
);

CREATE TABLE "RegradeOutcome" (
    "regradeId" UUID NOT NULL,
    "stage" "RegradeStatus" NOT NULL,
    "instanceId" UUID NOT NULL,
    "fromVersionId" UUID NOT NULL,
    "fromPoints" DOUBLE PRECISION[],
    "before" DOUBLE PRECISION NOT NULL,
    "after" DOUBLE PRECISION NOT NULL,
    "afterIfNoneFall" DOUBLE PRECISION,
    "obstacle" TEXT,

    CONSTRAINT "RegradeOutcome_pkey" PRIMARY KEY ("regradeId", "stage", "instanceId")
);

CREATE TABLE "GradeCategory" (
    "id" UUID NOT NULL,
    "courseId" UUID NOT NULL,
    "name" TEXT NOT NULL,
    "weight" DOUBLE PRECISION NOT NULL CHECK ("weight" >= 0),
    "dropLowest" INTEGER NOT NULL CHECK ("dropLowest" >= 0),
    "position" INTEGER NOT NULL,

    CONSTRAINT "GradeCategory_pkey" PRIMARY KEY ("id")
);

CREATE TABLE "Excusal" (
    "assignmentId" UUID NOT NULL,
    "enrollmentId" UUID NOT NULL,

    CONSTRAINT "Excusal_pkey" PRIMARY KEY ("assignmentId", "enrollmentId")
);

CREATE INDEX "ReviewRequest_instanceId_partId_idx" ON "ReviewRequest"("instanceId", "partId");
CREATE INDEX "Regrade_problemId_idx" ON "Regrade"("problemId");
CREATE INDEX "GradeCategory_courseId_idx" ON "GradeCategory"("courseId");

ALTER TABLE "ReviewRequest" ADD CONSTRAINT "ReviewRequest_instanceId_partId_fkey" FOREIGN KEY ("instanceId", "partId") REFERENCES "InstancePart"("instanceId", "partId") ON DELETE RESTRICT ON UPDATE CASCADE;
ALTER TABLE "ReviewRequest" ADD CONSTRAINT "ReviewRequest_answeredById_fkey" FOREIGN KEY ("answeredById") REFERENCES "User"("id") ON DELETE SET NULL ON UPDATE CASCADE;
ALTER TABLE "TemplateVersion" ADD CONSTRAINT "TemplateVersion_courseId_fkey" FOREIGN KEY ("courseId") REFERENCES "Course"("id") ON DELETE SET NULL ON UPDATE CASCADE;
ALTER TABLE "TemplateVersion" ADD CONSTRAINT "TemplateVersion_basedOnId_fkey" FOREIGN KEY ("basedOnId") REFERENCES "TemplateVersion"("id") ON DELETE SET NULL ON UPDATE CASCADE;
ALTER TABLE "Assignment" ADD CONSTRAINT "Assignment_categoryId_fkey" FOREIGN KEY ("categoryId") REFERENCES "GradeCategory"("id") ON DELETE SET NULL ON UPDATE CASCADE;
ALTER TABLE "Grade" ADD CONSTRAINT "Grade_regradeId_fkey" FOREIGN KEY ("regradeId") REFERENCES "Regrade"("id") ON DELETE SET NULL ON UPDATE CASCADE;
ALTER TABLE "Regrade" ADD CONSTRAINT "Regrade_problemId_fkey" FOREIGN KEY ("problemId") REFERENCES "AssignedProblem"("id") ON DELETE RESTRICT ON UPDATE CASCADE;
ALTER TABLE "Regrade" ADD CONSTRAINT "Regrade_fromVersionId_fkey" FOREIGN KEY ("fromVersionId") REFERENCES "TemplateVersion"("id") ON DELETE RESTRICT ON UPDATE CASCADE;
ALTER TABLE "Regrade" ADD CONSTRAINT "Regrade_toVersionId_fkey" FOREIGN KEY ("toVersionId") REFERENCES "TemplateVersion"("id") ON DELETE RESTRICT ON UPDATE CASCADE;
ALTER TABLE "Regrade" ADD CONSTRAINT "Regrade_actorId_fkey" FOREIGN KEY ("actorId") REFERENCES "User"("id") ON DELETE RESTRICT ON UPDATE CASCADE;
ALTER TABLE "RegradeOutcome" ADD CONSTRAINT "RegradeOutcome_regradeId_fkey" FOREIGN KEY ("regradeId") REFERENCES "Regrade"("id") ON DELETE RESTRICT ON UPDATE CASCADE;
ALTER TABLE "RegradeOutcome" ADD CONSTRAINT "RegradeOutcome_instanceId_fkey" FOREIGN KEY ("instanceId") REFERENCES "Instance"("id") ON DELETE RESTRICT ON UPDATE CASCADE;
ALTER TABLE "GradeCategory" ADD CONSTRAINT "GradeCategory_courseId_fkey" FOREIGN KEY ("courseId") REFERENCES "Course"("id") ON DELETE RESTRICT ON UPDATE CASCADE;
ALTER TABLE "Excusal" ADD CONSTRAINT "Excusal_assignmentId_fkey" FOREIGN KEY ("assignmentId") REFERENCES "Assignment"("id") ON DELETE RESTRICT ON UPDATE CASCADE;
ALTER TABLE "Excusal" ADD CONSTRAINT "Excusal_enrollmentId_fkey" FOREIGN KEY ("enrollmentId") REFERENCES "Enrollment"("id") ON DELETE RESTRICT ON UPDATE CASCADE;
