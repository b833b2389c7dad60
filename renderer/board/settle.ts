const SETTLE_MS = 50;

/**
 * A short wait before a call to the service. A key that is held down passes through many positions, and the calls about
 * all but the last are aborted before they are sent.
 */
export function settle(): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, SETTLE_MS));
}
