import { HttpError } from "./http-error.ts";

/** Refuses a request that a page of another site made a browser send. Other clients send neither header. */
export function requireSameOrigin({ headers }: Request): void {
  if (!isSameOrigin(headers)) throw new HttpError(403, "Requests from other sites are refused.");
}

function isSameOrigin(headers: Headers): boolean {
  const site = headers.get("sec-fetch-site");
  if (site !== null) return site === "same-origin";
  // Over plain HTTP, browsers send only Origin.
  const origin = headers.get("origin");
  const host = headers.get("x-forwarded-host") ?? headers.get("host");
  return origin === null || (URL.canParse(origin) && new URL(origin).host === host);
}
