/** The messages between the preload and the main process. */
export const CHANNELS = {
  chooseFiles: 'motif:choose-files',
  chooseFolder: 'motif:choose-folder',
  chooseDestination: 'motif:choose-destination',
  setMenu: 'motif:set-menu',
  /** Events wait in the main process until a listener takes them, so a page that is still loading misses none. */
  takeEvents: 'motif:take-events',
  eventsWaiting: 'motif:events-waiting',
} as const;
