"use server";

import { redirect } from "next/navigation";
import { makeStudentResetLink } from "../../../../../lib/course/accounts/reset-links.ts";
import { findRole } from "../../../../../lib/course/courses/find-role.ts";
import { editDetails } from "../../../../../lib/course/people/details.ts";
import { emailPersonalLink } from "../../../../../lib/course/people/email-links.ts";
import { detachAccount, linkAccounts } from "../../../../../lib/course/people/link-accounts.ts";
import { changeRole, dropPeople, restorePeople } from "../../../../../lib/course/people/membership.ts";
import { cancelPersonalLinks, makePersonalLink } from "../../../../../lib/course/people/personal-links.ts";
import type { PlaceRequest } from "../../../../../lib/course/people/places.ts";
import { textOf, type FormState, type LinkState } from "../../../../_forms/form-state.ts";
import { detailsOf } from "../detail-fields.tsx";
import { mailingReport } from "../mailing-report.ts";
import { peopleAction } from "../people-action.ts";

export type PlaceIds = Omit<PlaceRequest, "userId">;

export async function saveDetails(ids: PlaceIds, _: FormState, form: FormData): Promise<FormState> {
  return placeAction(ids, async (request) => {
    await editDetails({ ...request, details: detailsOf(form) });
    return { notice: "Saved." };
  });
}

export async function saveRole(ids: PlaceIds, _: FormState, form: FormData): Promise<FormState> {
  return placeAction(ids, async (request) => {
    await changeRole({ ...request, role: textOf(form, "role") });
    await leaveIfShutOut(request);
    return { notice: "Saved." };
  });
}

export async function setDropped(ids: PlaceIds, isDropped: boolean): Promise<FormState> {
  return placeAction(ids, async (request) => {
    await (isDropped ? dropPeople : restorePeople)({ ...request, enrollmentIds: [request.enrollmentId] });
    await leaveIfShutOut(request);
    return {};
  });
}

export async function makeLink(ids: PlaceIds): Promise<LinkState> {
  return placeAction(ids, async (request) => ({
    link: { label: "Personal link", path: await makePersonalLink(request) },
  }));
}

export async function emailLink(ids: PlaceIds): Promise<FormState> {
  return placeAction(ids, async (request) => mailingReport(await emailPersonalLink(request)));
}

export async function cancelLinks(ids: PlaceIds): Promise<FormState> {
  return placeAction(ids, async (request) => {
    await cancelPersonalLinks(request);
    return {};
  });
}

export async function makeResetLink(ids: PlaceIds): Promise<LinkState> {
  return placeAction(ids, async (request) => ({
    link: { label: "Reset link", path: await makeStudentResetLink(request) },
  }));
}

export async function linkAccount(ids: PlaceIds, _: FormState, form: FormData): Promise<FormState> {
  return placeAction(ids, async (request) => {
    const joinedId = textOf(form, "joinedId");
    await linkAccounts({ ...request, links: [{ unclaimedId: request.enrollmentId, joinedId }] });
    redirect(`/courses/${request.courseId}/people/${joinedId}`);
  });
}

export async function detach(ids: PlaceIds): Promise<FormState> {
  return placeAction(ids, async (request) => {
    await detachAccount(request);
    return {};
  });
}

function placeAction(ids: PlaceIds, work: (request: PlaceRequest) => Promise<LinkState>): Promise<LinkState> {
  return peopleAction(ids.courseId, (request) => work({ ...request, enrollmentId: ids.enrollmentId }));
}

/** An instructor who has just left the staff can no longer see this page. */
async function leaveIfShutOut(request: PlaceRequest): Promise<void> {
  const role = await findRole(request);
  if (role === null || role === "student") redirect("/");
}
