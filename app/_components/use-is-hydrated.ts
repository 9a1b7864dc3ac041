import { useSyncExternalStore } from "react";

const subscribeToNothing = () => () => undefined;

/** False on the server and while the page hydrates, so that what only a browser knows can wait. */
export function useIsHydrated(): boolean {
  return useSyncExternalStore(
    subscribeToNothing,
    () => true,
    () => false,
  );
}
