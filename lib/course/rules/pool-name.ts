/** "Pool A" for pool 0. The assignment form uses this too. */
export function poolName(pool: number): string {
  return `Pool ${String.fromCharCode("A".charCodeAt(0) + pool)}`;
}
