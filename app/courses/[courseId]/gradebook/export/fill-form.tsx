"use client";

import { useState, type ReactNode } from "react";
import type { FilledFile } from "../../../../../lib/course/gradebook/files/index.ts";
import { counted, dotted } from "../../../../_components/format.ts";
import { ActionForm } from "../../../../_forms/action-form.tsx";
import { Field } from "../../../../_forms/field.tsx";
import type { FormState } from "../../../../_forms/form-state.ts";
import { RadioGroup } from "../../../../_forms/radio-group.tsx";
import { fillLmsFile, type FillResult } from "../actions.ts";
import { Caveats, Omissions } from "./caveats.tsx";

/** Time for the browser to begin a download before its address is withdrawn. */
const DOWNLOAD_GRACE_MS = 60_000;

export function FillForm({ courseId, maxBytes }: { courseId: string; maxBytes: number }): ReactNode {
  const [{ filled, encodingChoices = [], name = "" }, setResult] = useState<FillResult & { name?: string }>({});
  const limit = `${maxBytes / 2 ** 20} MB`;

  async function fill(previous: FormState, form: FormData): Promise<FormState> {
    const { size, name } = form.get("file") as File;
    if (size > maxBytes) return { error: `The file is larger than the limit of ${limit}.` };
    const result = await fillLmsFile(courseId, previous, form);
    setResult({ ...result, name });
    return { error: result.error };
  }

  return (
    <>
      <ActionForm action={fill} submitLabel="Fill in the scores">
        <Field
          label="The gradebook, as your LMS downloads it"
          help={`This is the surest way, since every id and column name stays as the LMS wrote it. CSV or text, up to ${limit}.`}
          name="file"
          type="file"
          onChange={() => setResult({})}
          required
        />
        {encodingChoices.length > 0 && (
          <RadioGroup
            legend="Which is spelled right?"
            name="encoding"
            options={encodingChoices.map(({ encoding, sample }) => ({
              value: encoding,
              label: sample,
              help: encoding,
            }))}
            defaultValue={encodingChoices[0].encoding}
          />
        )}
      </ActionForm>
      {filled && <FillReport filled={filled} name={name} />}
    </>
  );
}

function FillReport({ filled, name }: { filled: FilledFile; name: string }): ReactNode {
  const { matchedStudents, filledColumns, addedColumns, unmatchedRows, unmatchedAssignments, notes, leftOut } = filled;
  return (
    <section className="fill-report" aria-label="Filled file">
      <p role="status">Matched {counted(matchedStudents, "student")}.</p>
      {filledColumns.length > 0 && <p className="note">Columns filled: {filledColumns.join(", ")}.</p>}
      {addedColumns.length > 0 && <p className="note">Columns added: {addedColumns.join(", ")}.</p>}
      <Caveats notes={notes} leftOut={leftOut} />
      <Omissions
        summary={`${counted(unmatchedRows.length, "row")} of the file left unchanged`}
        lines={unmatchedRows.map(({ row, name, reason }) => `${dotted(`Row ${row}`, name)}: ${reason}`)}
      />
      <Omissions
        summary={`${counted(unmatchedAssignments.length, "assignment")} left out`}
        lines={unmatchedAssignments.map(({ title, reason }) => `${title}: ${reason}`)}
      />
      <button className="button primary" onClick={() => download(filled.bytes, name)}>
        Download the filled file
      </button>
    </section>
  );
}

function download(bytes: Uint8Array, name: string): void {
  const href = URL.createObjectURL(new Blob([new Uint8Array(bytes)], { type: "application/octet-stream" }));
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), DOWNLOAD_GRACE_MS);
}
