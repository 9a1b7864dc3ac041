import { database } from "../../server/database.ts";
import { PERSON, type Person } from "../accounts/create-account.ts";
import { unspent } from "../accounts/invitations.ts";
import { resettableStudent } from "../accounts/reset-rights.ts";
import { loadStaffing, type CourseStaffing } from "./list-people.ts";
import { findPlace, type Place, type PlaceRequest } from "./places.ts";

export interface PersonProfile extends CourseStaffing {
  place: Place;
  account: Person | null;
  /** Whether this course's staff may make a reset link. */
  isResettable: boolean;
  hasOpenLink: boolean;
}

export async function loadPerson(request: PlaceRequest): Promise<PersonProfile> {
  const staffing = await loadStaffing(request, "staff");
  const place = await findPlace(database(), request);
  const [account, resettableCount, linkCount] = await Promise.all([
    database().user.findFirst({ where: { enrollments: { some: { id: place.id } } }, select: PERSON }),
    database().enrollment.count({ where: { id: place.id, ...resettableStudent(place.courseId) } }),
    database().invitation.count({ where: { enrollmentId: place.id, purpose: "enroll", ...unspent() } }),
  ]);
  return { ...staffing, place, account, isResettable: resettableCount > 0, hasOpenLink: linkCount > 0 };
}
