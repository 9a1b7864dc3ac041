// Our own paths need no other characters, and without "." or "\" or a second leading "/" none can name another site.
const LOCAL_PATH = /^(\/[\w-]+){1,8}$/;
const MAX_PATH_LENGTH = 300;

/** Where to go after signing in: the given path if it is one of this site's, else the home page. */
export function safeReturnPath(path: unknown): string {
  return typeof path === "string" && path.length <= MAX_PATH_LENGTH && LOCAL_PATH.test(path) ? path : "/";
}

export function signInPath(returnTo: string): string {
  const path = safeReturnPath(returnTo);
  return path === "/" ? "/sign-in" : `/sign-in?next=${path}`;
}
