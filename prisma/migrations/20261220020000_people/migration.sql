ALTER TYPE "InvitationPurpose" ADD VALUE 'enroll';
ALTER TYPE "InvitationPurpose" ADD VALUE 'reset';

ALTER TABLE "Invitation"
    ADD COLUMN "enrollmentId" UUID REFERENCES "Enrollment"("id") ON DELETE SET NULL ON UPDATE CASCADE,
    ADD COLUMN "accountId" UUID REFERENCES "User"("id") ON DELETE SET NULL ON UPDATE CASCADE,
    ADD COLUMN "isEmailed" BOOLEAN NOT NULL DEFAULT false;

CREATE INDEX "Invitation_enrollmentId_idx" ON "Invitation"("enrollmentId");
CREATE INDEX "Invitation_accountId_idx" ON "Invitation"("accountId");

ALTER TABLE "Course" ADD COLUMN "isJoinCodeOn" BOOLEAN NOT NULL DEFAULT true;

ALTER TABLE "Enrollment"
    ADD COLUMN "isRostered" BOOLEAN NOT NULL DEFAULT false,
    ADD COLUMN "rosterEmail" TEXT,
    ADD COLUMN "mergedIntoId" UUID REFERENCES "Enrollment"("id") ON DELETE SET NULL ON UPDATE CASCADE,
    ADD COLUMN "viewerId" UUID REFERENCES "User"("id") ON DELETE SET NULL ON UPDATE CASCADE;
