"use server";

import { createSection, deleteSection, renameSection } from "../../../../../lib/course/people/sections.ts";
import { textOf, type FormState } from "../../../../_forms/form-state.ts";
import { peopleAction } from "../people-action.ts";

export async function saveNewSection(courseId: string, _: FormState, form: FormData): Promise<FormState> {
  return peopleAction(courseId, async (request) => {
    await createSection({ ...request, name: textOf(form, "name") });
    return {};
  });
}

export async function saveSectionName(
  courseId: string,
  sectionId: string,
  _: FormState,
  form: FormData,
): Promise<FormState> {
  return peopleAction(courseId, async (request) => {
    await renameSection({ ...request, sectionId, name: textOf(form, "name") });
    return { notice: "Saved." };
  });
}

export async function removeSection(courseId: string, sectionId: string): Promise<FormState> {
  return peopleAction(courseId, async (request) => {
    await deleteSection({ ...request, sectionId });
    return {};
  });
}
