import type { AuditKind } from "../../server/database.ts";

/** One setting in the words that the audit log uses. */
export interface Setting {
  kind: AuditKind;
  label: string;
  value: string;
}

/** What differs between two lists of the same settings. `subject` is what they are settings of. */
export function settingChanges(
  subject: string,
  before: Setting[],
  after: Setting[],
): { kind: AuditKind; summary: string }[] {
  return after.flatMap(({ kind, label, value }, position) => {
    const old = before[position].value;
    return old === value ? [] : [{ kind, summary: `Changed ${label} of ${subject} from ${old} to ${value}.` }];
  });
}
