import { HttpError } from "./http-error.ts";

const MAX_BODY_BYTES = 32_000;

/** Reads a body as UTF-8, and stops as soon as it is too large, whatever length it declared. */
export async function readBody({ body }: Request): Promise<string> {
  if (!body) return "";
  const reader = body.getReader();
  const chunks: Uint8Array[] = [];
  let byteCount = 0;
  for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
    byteCount += chunk.value.byteLength;
    if (byteCount > MAX_BODY_BYTES) throw new HttpError(413, `A request can hold at most ${MAX_BODY_BYTES / 1000} kB.`);
    chunks.push(chunk.value);
  }
  return Buffer.concat(chunks).toString("utf8");
}

export async function readJson(request: Request): Promise<unknown> {
  if (!/^application\/json\s*(;|$)/i.test(request.headers.get("content-type") ?? "")) {
    throw new HttpError(415, "Send the body as application/json.");
  }
  const text = await readBody(request);
  try {
    return JSON.parse(text);
  } catch {
    throw new HttpError(400, "The body is not valid JSON.");
  }
}
