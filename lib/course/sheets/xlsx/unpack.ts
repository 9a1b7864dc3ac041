import { Unzip, UnzipInflate } from "fflate";
import { checkUnpackedSize } from "../limits.ts";

/** Deflate packs at most about 1000 to 1, so the limit is overshot by 16 MB at worst. */
const STEP_BYTES = 16_384;

/**
 * A workbook's parts by name; those that are not XML are listed but left empty.
 * The sizes that an archive declares may be false, so the bytes are counted as they come.
 */
export function unpack(archive: Uint8Array): Map<string, Uint8Array[]> {
  const parts = new Map<string, Uint8Array[]>();
  let unpackedBytes = 0;
  const unzip = new Unzip((file) => {
    const chunks: Uint8Array[] = [];
    parts.set(file.name.replaceAll("\\", "/"), chunks);
    if (!/\.(xml|rels)$/.test(file.name)) return;
    file.ondata = (error, chunk) => {
      if (error) throw error;
      checkUnpackedSize((unpackedBytes += chunk.length));
      chunks.push(chunk);
    };
    file.start();
  });
  unzip.register(UnzipInflate);
  for (let start = 0; start < archive.length; start += STEP_BYTES)
    unzip.push(archive.subarray(start, start + STEP_BYTES), start + STEP_BYTES >= archive.length);
  return parts;
}
