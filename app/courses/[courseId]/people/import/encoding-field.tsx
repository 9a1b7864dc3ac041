import type { ReactNode } from "react";
import type { EncodingChoice } from "../../../../../lib/course/sheets/sheet-error.ts";
import { SelectField } from "../../../../_forms/select-field.tsx";

const SCRIPTS: Record<string, string> = {
  "windows-1252": "Western European",
  "windows-1250": "Central European",
  "windows-1257": "Baltic",
  "windows-1254": "Turkish",
  "windows-1253": "Greek",
  "windows-1251": "Cyrillic",
  "windows-1255": "Hebrew",
  "windows-1256": "Arabic",
  "windows-874": "Thai",
  shift_jis: "Japanese",
  gb18030: "Simplified Chinese",
  big5: "Traditional Chinese",
  "euc-kr": "Korean",
  macintosh: "Old Mac",
  cp850: "MS-DOS",
  "utf-8": "Unicode",
};

interface EncodingFieldProps {
  value: string;
  guess?: string | null;
  /** Where the reader could not decide. */
  choices?: EncodingChoice[];
  onChange: (encoding: string) => void;
}

/** Shown only for a file that does not say how its letters are stored. */
export function EncodingField({ value, guess, choices = [], onChange }: EncodingFieldProps): ReactNode {
  if (!value && !guess && choices.length === 0) return null;
  const samples = new Map(choices.map(({ encoding, sample }) => [encoding, `: ${sample}`]));
  return (
    <SelectField
      label="Encoding"
      help="The file does not say which it uses. If names look wrong, choose another and preview again."
      value={value || guess || ""}
      onChange={({ target }) => onChange(target.value)}
    >
      <option value="" disabled>
        Choose…
      </option>
      {[...new Set([...samples.keys(), ...Object.keys(SCRIPTS)])].map((encoding) => (
        <option key={encoding} value={encoding}>
          {SCRIPTS[encoding]} ({encoding}){samples.get(encoding)}
        </option>
      ))}
    </SelectField>
  );
}
