CREATE TYPE "AuditKind" AS ENUM ('grade', 'date', 'people', 'settings');

CREATE TABLE "Section" (
    "id" UUID NOT NULL,
    "courseId" UUID NOT NULL REFERENCES "Course"("id") ON DELETE RESTRICT ON UPDATE CASCADE,
    "name" TEXT NOT NULL,

    CONSTRAINT "Section_pkey" PRIMARY KEY ("id")
);

CREATE UNIQUE INDEX "Section_courseId_name_key" ON "Section"("courseId", "name");

ALTER TABLE "Enrollment"
    ADD COLUMN "sectionId" UUID REFERENCES "Section"("id") ON DELETE SET NULL ON UPDATE CASCADE,
    ADD COLUMN "givenName" TEXT,
    ADD COLUMN "familyName" TEXT,
    ADD COLUMN "login" TEXT,
    ADD COLUMN "studentId" TEXT,
    ADD COLUMN "lmsId" TEXT;

ALTER TABLE "InstancePart" ADD COLUMN "overrideCredit" DOUBLE PRECISION CHECK ("overrideCredit" BETWEEN 0 AND 1);

CREATE TABLE "AuditEntry" (
    "id" BIGSERIAL NOT NULL,
    "courseId" UUID NOT NULL REFERENCES "Course"("id") ON DELETE RESTRICT ON UPDATE CASCADE,
    "actorId" UUID NOT NULL REFERENCES "User"("id") ON DELETE RESTRICT ON UPDATE CASCADE,
    "kind" "AuditKind" NOT NULL,
    "subjectId" UUID REFERENCES "Enrollment"("id") ON DELETE SET NULL ON UPDATE CASCADE,
    "summary" TEXT NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "AuditEntry_pkey" PRIMARY KEY ("id")
);

CREATE INDEX "AuditEntry_courseId_id_idx" ON "AuditEntry"("courseId", "id");

CREATE TRIGGER "AuditEntry_is_append_only" BEFORE UPDATE OR DELETE ON "AuditEntry"
    FOR EACH ROW EXECUTE FUNCTION refuse_change();
