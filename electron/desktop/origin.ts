export const APP_SCHEME = 'app';

/** The page and the API share this one origin. */
export const APP_URL = `${APP_SCHEME}://motif/`;

// Node's URL gives every custom scheme the origin "null", so compare the text.
export function isAppUrl(url: string | undefined): boolean {
  return url?.startsWith(APP_URL) ?? false;
}
