import { TemplateError } from "./template-error.ts";

/** A template file's text, from UTF-8 or UTF-16. A legacy code page is refused: ° and µ differ between them. */
export function decodeTemplate(bytes: Uint8Array): string {
  const encoding = encodingOf(bytes);
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    const [readable] = new TextDecoder(encoding).decode(bytes).split("\uFFFD");
    throw new TemplateError(
      readable.split(/\r\n?|\n/).length,
      `the character after "${readable.slice(-20).trimStart()}" is not ${encoding.toUpperCase()}; save the file as UTF-8`,
    );
  }
}

/** By its byte-order mark, or else by the zero byte beside an ASCII first character. */
function encodingOf([first, second]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || second === 0) return "utf-16le";
  if ((first === 0xfe && second === 0xff) || first === 0) return "utf-16be";
  return "utf-8";
}
