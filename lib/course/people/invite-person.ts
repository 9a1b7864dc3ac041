import { readMailSettings } from "../../server/mail/settings.ts";
import type { CourseRequest } from "../access.ts";
import { addPerson } from "./details.ts";
import { emailPersonalLink } from "./email-links.ts";
import { makePersonalLink } from "./personal-links.ts";

/** Adds a place and emails its link. Where that cannot be done, it returns the link's path to be handed over. */
export async function invitePerson(
  request: CourseRequest & { role: unknown; details: unknown },
): Promise<string | null> {
  const { id, rosterEmail } = await addPerson(request);
  const place = { ...request, enrollmentId: id };
  const isEmailed = rosterEmail && readMailSettings() && (await emailPersonalLink(place)).sentCount > 0;
  return isEmailed ? null : makePersonalLink(place);
}
