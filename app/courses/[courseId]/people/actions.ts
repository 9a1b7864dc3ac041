"use server";

import { switchJoinCode } from "../../../../lib/course/courses/update-course.ts";
import { emailPersonalLinks } from "../../../../lib/course/people/email-links.ts";
import { NO_SECTION } from "../../../../lib/course/people/list-people.ts";
import { dropPeople, restorePeople } from "../../../../lib/course/people/membership.ts";
import { moveToSection } from "../../../../lib/course/people/sections.ts";
import { counted } from "../../../_components/format.ts";
import { textOf, textsOf, type FormState } from "../../../_forms/form-state.ts";
import { mailingReport } from "./mailing-report.ts";
import { peopleAction } from "./people-action.ts";

/** The form's `change` is "drop", "restore", a section's id or `NO_SECTION`. */
export async function changeSelected(courseId: string, _: FormState, form: FormData): Promise<FormState> {
  return peopleAction(courseId, async (request) => {
    const selection = { ...request, enrollmentIds: textsOf(form, "enrollmentId") };
    const change = textOf(form, "change");
    if (change === "drop") return { notice: `Dropped ${counted(await dropPeople(selection), "student")}.` };
    if (change === "restore") return { notice: `Restored ${counted(await restorePeople(selection), "student")}.` };
    const count = await moveToSection({ ...selection, sectionId: change === NO_SECTION ? null : change });
    return { notice: `Moved ${counted(count, "student")}.` };
  });
}

export async function setJoinCodeOn(courseId: string, isOn: boolean): Promise<FormState> {
  return peopleAction(courseId, async (request) => {
    await switchJoinCode({ ...request, isOn });
    return {};
  });
}

export async function emailAllLinks(courseId: string): Promise<FormState> {
  return peopleAction(courseId, async (request) => mailingReport(await emailPersonalLinks(request)));
}
