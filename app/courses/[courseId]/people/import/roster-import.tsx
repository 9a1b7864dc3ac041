"use client";

import Link from "next/link";
import { useState, type ReactNode } from "react";
import type { Approval } from "../../../../../lib/course/roster/import/import-roster.ts";
import type { ImportOutcome } from "../../../../../lib/course/roster/import/write-import.ts";
import { ActionForm } from "../../../../_forms/action-form.tsx";
import { Field } from "../../../../_forms/field.tsx";
import type { FormState } from "../../../../_forms/form-state.ts";
import { TextArea } from "../../../../_forms/text-area.tsx";
import { EncodingField } from "./encoding-field.tsx";
import { Preview } from "./preview.tsx";
import { sendRoster, type RosterReply, type RosterUpload } from "./send-roster.ts";

export function RosterImport({ courseId }: { courseId: string }): ReactNode {
  const [upload, setUpload] = useState<RosterUpload>({ roster: "", encoding: "" });
  const [{ preview, outcome, encodingChoices }, setReply] = useState<RosterReply>({});
  const [isStale, setIsStale] = useState(false);

  function choose(roster: RosterUpload["roster"]): void {
    setUpload({ roster, encoding: "" });
    setReply({});
  }

  async function showPreview(): Promise<FormState> {
    if (upload.roster === "") return { error: "Choose a file, or paste a list." };
    const reply = await sendRoster(courseId, upload);
    setReply(reply);
    setIsStale(false);
    return { error: reply.error };
  }

  async function approve(approval: Approval): Promise<FormState> {
    const reply = await sendRoster(courseId, upload, approval);
    if (reply.error) return { error: reply.error };
    setReply(reply);
    setIsStale(reply.preview !== undefined);
    return {};
  }

  if (outcome) return <Outcome courseId={courseId} outcome={outcome} />;
  return (
    <>
      <ActionForm action={showPreview} submitLabel="Preview" isSecondary={preview !== undefined}>
        <SourceFields roster={upload.roster} onChoose={choose} />
        <EncodingField
          value={upload.encoding}
          guess={preview?.guessedEncoding}
          choices={encodingChoices}
          onChange={(encoding) => setUpload({ ...upload, encoding })}
        />
      </ActionForm>
      {preview && <Preview key={preview.fingerprint} preview={preview} isStale={isStale} onApprove={approve} />}
    </>
  );
}

interface SourceFieldsProps {
  roster: RosterUpload["roster"];
  onChoose: (roster: RosterUpload["roster"]) => void;
}

/** Whichever of the two was touched last is the roster, and the other is emptied. */
function SourceFields({ roster, onChoose }: SourceFieldsProps): ReactNode {
  const pasted = typeof roster === "string" ? roster : "";
  return (
    <>
      <Field
        key={Number(pasted !== "")}
        label="Roster file"
        help="An export of Canvas, Moodle, Blackboard or Brightspace, or your own xlsx or CSV. Up to 10 MB and 20,000 rows."
        type="file"
        onChange={({ target }) => onChoose(target.files?.[0] ?? "")}
      />
      <TextArea
        label="Or paste a list"
        help="Cells from a spreadsheet, or email addresses."
        className="pasted-roster"
        rows={4}
        spellCheck={false}
        value={pasted}
        onChange={({ target }) => onChoose(target.value)}
      />
    </>
  );
}

function Outcome({ courseId, outcome }: { courseId: string; outcome: ImportOutcome }): ReactNode {
  const counts = Object.entries(outcome).flatMap(([change, count]) => (count > 0 ? `${count} ${change}` : []));
  return (
    <div className="notice" role="status">
      <p>
        The roster is imported: {counts.join(", ")}.
        {outcome.added > 0 && " New students join by their personal links, which you hand out from the People page."}
      </p>
      <Link className="button primary" href={`/courses/${courseId}/people`}>
        Go to People
      </Link>
    </div>
  );
}
