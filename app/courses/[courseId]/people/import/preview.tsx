import { useState, type ReactNode } from "react";
import type { ImportPreview } from "../../../../../lib/course/roster/import/import-preview.ts";
import type { Approval } from "../../../../../lib/course/roster/import/import-roster.ts";
import { ActionForm } from "../../../../_forms/action-form.tsx";
import type { FormState } from "../../../../_forms/form-state.ts";
import { PersonFacts } from "../pair-table.tsx";
import { noteLine, PreviewGroup } from "./preview-group.tsx";
import { Suggestions } from "./suggestions.tsx";

interface PreviewProps {
  preview: ImportPreview;
  /** The preview before this one was approved too late. */
  isStale: boolean;
  onApprove: (approval: Approval) => Promise<FormState>;
}

export function Preview({ preview, isStale, onApprove }: PreviewProps): ReactNode {
  return (
    <section aria-label="Preview">
      <h2>Preview</h2>
      {isStale && (
        <p className="form-error" role="alert">
          The course or the encoding changed after the last preview, so nothing was imported. Look this one over.
        </p>
      )}
      {preview.conflicts.length > 0 ? (
        <>
          <p className="form-error" role="alert">
            Nothing can be imported until these rows are mended, in the roster or on each person’s page.
          </p>
          <PreviewGroup title="Conflicts" items={preview.conflicts} line={noteLine} />
        </>
      ) : (
        <Changes preview={preview} onApprove={onApprove} />
      )}
    </section>
  );
}

function Changes({ preview, onApprove }: Omit<PreviewProps, "isStale">): ReactNode {
  const [sameRows, setSameRows] = useState(new Set<number>());
  const [dropsMissing, setDropsMissing] = useState(false);
  const [restoresDropped, setRestoresDropped] = useState(false);
  const { fingerprint, changed, suggestions } = preview;
  const linked = suggestions.filter(({ row }) => sameRows.has(row));
  const linkedIds = new Set(linked.map(({ known }) => known.id));
  const added = preview.added.filter(({ row }) => !sameRows.has(row));
  const missing = preview.missing.filter(({ id }) => !linkedIds.has(id));
  const dropped = [...preview.dropped, ...linked.filter(({ known }) => known.isDropped)];
  const hasChanges =
    preview.added.length + changed.length > 0 || (dropsMissing && missing.length > 0) || restoresDropped;
  return (
    <>
      <p role="status">
        {added.length} to add, {linked.length > 0 && `${linked.length} to link, `}
        {changed.length} to change, {preview.unchangedCount} unchanged, {missing.length} missing.
      </p>
      <PreviewGroup title="Worth a look" items={preview.warnings} line={noteLine} />
      <Suggestions suggestions={suggestions} sameRows={sameRows} onChange={setSameRows} />
      <PreviewGroup title="To add" items={added} line={PersonFacts} />
      <PreviewGroup
        title="To change"
        items={changed}
        line={({ name, changes }) => <PersonFacts name={name} facts={changes} />}
      />
      <PreviewGroup title="New sections" items={preview.newSections} line={(name) => name} />
      <PreviewGroup title="Missing from this roster" items={missing} line={PersonFacts}>
        <Option label="Drop the missing, and keep their work" isOn={dropsMissing} onChange={setDropsMissing} />
      </PreviewGroup>
      <PreviewGroup title="Listed, but dropped earlier" items={dropped} line={PersonFacts}>
        <Option label="Restore them to the course" isOn={restoresDropped} onChange={setRestoresDropped} />
      </PreviewGroup>
      <PreviewGroup title="Rows left out" items={preview.skipped} line={noteLine} />
      {hasChanges ? (
        <ActionForm
          action={() => onApprove({ fingerprint, sameRows: [...sameRows], dropsMissing, restoresDropped })}
          submitLabel="Import"
        />
      ) : (
        <p className="empty">Importing this roster would change nothing.</p>
      )}
    </>
  );
}

function Option(props: { label: string; isOn: boolean; onChange: (isOn: boolean) => void }): ReactNode {
  return (
    <label className="option">
      <input type="checkbox" checked={props.isOn} onChange={({ target }) => props.onChange(target.checked)} />
      {props.label}
    </label>
  );
}
