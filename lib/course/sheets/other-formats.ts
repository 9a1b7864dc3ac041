import { SheetError } from "./sheet-error.ts";

const BINARY_SIGNATURES: [opening: string, kind: string][] = [
  ["\xD0\xCF\x11\xE0", "an Excel 97-2003 workbook (.xls), or an Office file with a password"],
  ["%PDF-", "a PDF"],
  ["\x89PNG", "an image"],
  ["\xFF\xD8\xFF", "an image"],
  ["GIF8", "an image"],
  ["\x1F\x8B", "a compressed archive"],
];
const TEXT_SIGNATURES: [opening: RegExp, kind: string][] = [
  [/^<(\?xml|!doctype|(html|head|meta|body|table|div|style)[\s>])/i, "a web page or XML"],
  [/^\{\\rtf/, "a rich text document"],
  [/^(\[\s*)?\{\s*"/, "JSON"],
];
const ARCHIVE_SIGNATURES: [part: RegExp, kind: string][] = [
  [/\.iwa$|(^|\/)Index\.zip$/, "an Apple Numbers document"],
  [/^content\.xml$/, "an OpenDocument file"],
  [/^word\//, "a Word document"],
  [/^xl\/workbook\.bin$/, "a binary Excel workbook (.xlsb)"],
];

export function otherFormat(kind: string): SheetError {
  return new SheetError(null, `This is ${kind}, which cannot be read. Save the table as CSV UTF-8 or .xlsx.`);
}

function opensWith(bytes: Uint8Array, opening: string): boolean {
  return [...opening].every((byte, index) => bytes[index] === byte.charCodeAt(0));
}

export function isZipArchive(bytes: Uint8Array): boolean {
  return opensWith(bytes, "PK\x03\x04");
}

export function refuseBinaryFormats(bytes: Uint8Array): void {
  const match = BINARY_SIGNATURES.find(([opening]) => opensWith(bytes, opening));
  if (match) throw otherFormat(match[1]);
}

export function refuseTextFormats(text: string): void {
  const opening = text.trimStart().slice(0, 200);
  const match = TEXT_SIGNATURES.find(([signature]) => signature.test(opening));
  if (match) throw otherFormat(match[1]);
}

export function otherArchive(partNames: string[]): SheetError {
  const match = ARCHIVE_SIGNATURES.find(([signature]) => partNames.some((name) => signature.test(name)));
  return otherFormat(match?.[1] ?? "a zip archive or a damaged workbook");
}
