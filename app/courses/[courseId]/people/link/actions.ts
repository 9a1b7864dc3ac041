"use server";

import { redirect } from "next/navigation";
import { linkAccounts } from "../../../../../lib/course/people/link-accounts.ts";
import { textsOf, type FormState } from "../../../../_forms/form-state.ts";
import { peopleAction } from "../people-action.ts";

/** Each `pair` of the form is the id of a rostered place, a space, and the id of a place joined by the code. */
export async function linkSelected(courseId: string, _: FormState, form: FormData): Promise<FormState> {
  return peopleAction(courseId, async (request) => {
    const links = textsOf(form, "pair").map((pair) => {
      const [unclaimedId, joinedId = ""] = pair.split(" ");
      return { unclaimedId, joinedId };
    });
    await linkAccounts({ ...request, links });
    redirect(`/courses/${courseId}/people`);
  });
}
