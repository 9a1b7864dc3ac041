/** What a slow step of starting needs: a way to say what it is doing, and word that it should give up. */
export interface Progress {
  report(line: string): void;
  signal: AbortSignal;
}

/** For scripts that nothing cancels. Reports go to stderr. */
export function scriptProgress(): Progress {
  return { report: console.error, signal: new AbortController().signal };
}
