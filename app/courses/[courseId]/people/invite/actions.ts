"use server";

import { invitePerson } from "../../../../../lib/course/people/invite-person.ts";
import { textOf, type FormState, type LinkState } from "../../../../_forms/form-state.ts";
import { detailsOf } from "../detail-fields.tsx";
import { peopleAction } from "../people-action.ts";

export async function invite(courseId: string, _: FormState, form: FormData): Promise<LinkState> {
  return peopleAction(courseId, async (request) => {
    const details = detailsOf(form);
    const path = await invitePerson({ ...request, role: textOf(form, "role"), details });
    if (path === null) return { notice: `The link has been emailed to ${details.rosterEmail}.` };
    return { link: { label: `Personal link for ${details.name}`, path }, notice: "No email was sent. Hand it over." };
  });
}
