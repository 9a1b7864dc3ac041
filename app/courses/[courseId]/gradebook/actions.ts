"use server";

import { refresh } from "next/cache";
import { redirect } from "next/navigation";
import { setExcused } from "../../../../lib/course/gradebook/excuse-work.ts";
import { fillGrades } from "../../../../lib/course/gradebook/export-grades.ts";
import type { FilledFile } from "../../../../lib/course/gradebook/files/index.ts";
import { saveWeighting } from "../../../../lib/course/gradebook/save-weighting.ts";
import { MAX_CATEGORIES } from "../../../../lib/course/limits.ts";
import { Refusal } from "../../../../lib/course/refusal.ts";
import { SheetError, type EncodingChoice } from "../../../../lib/course/sheets/index.ts";
import { requireUser } from "../../../../lib/server/auth/current-user.ts";
import { numberOf, reportRefusal, textOf, type FormState } from "../../../_forms/form-state.ts";

export interface FillResult extends FormState {
  filled?: FilledFile;
  /** Choosing one of these would mend the error. */
  encodingChoices?: EncodingChoice[];
}

export async function excuse(assignmentId: string, enrollmentId: string, isExcused: boolean): Promise<FormState> {
  const user = await requireUser("/");
  return reportRefusal(async () => {
    await setExcused({ userId: user.id, assignmentId, enrollmentId, isExcused });
    refresh();
    return {};
  });
}

export async function saveCategories(courseId: string, _: FormState, form: FormData): Promise<FormState> {
  const user = await requireUser(`/courses/${courseId}/gradebook/categories`);
  // One more than the limit is enough to be told of it.
  const keys = form.getAll("category").slice(0, MAX_CATEGORIES + 1);
  const categories = keys.map((key) => ({
    name: textOf(form, `name-${key}`),
    weight: numberOf(form, `weight-${key}`),
    dropLowest: numberOf(form, `drop-${key}`) ?? 0,
    assignmentIds: form.getAll(`assignments-${key}`),
  }));
  return reportRefusal(async () => {
    await saveWeighting({ userId: user.id, courseId, categories });
    redirect(`/courses/${courseId}/gradebook`);
  });
}

export async function fillLmsFile(courseId: string, _: FormState, form: FormData): Promise<FillResult> {
  const user = await requireUser(`/courses/${courseId}/gradebook/export`);
  const upload = form.get("file");
  const file = new Uint8Array(upload instanceof File ? await upload.arrayBuffer() : []);
  try {
    const filled = await fillGrades({
      userId: user.id,
      courseId,
      file,
      encoding: textOf(form, "encoding") || undefined,
    });
    // React sends a plain Uint8Array as bytes, but a Buffer as JSON.
    return { filled: { ...filled, bytes: new Uint8Array(filled.bytes) } };
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return { error: error.message, encodingChoices: error instanceof SheetError ? error.encodingChoices : [] };
  }
}
