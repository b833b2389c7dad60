import {
  ApiError,
  BRIDGE_NAME,
  createClient,
  type Client,
  type DesktopBridge,
  type Failure,
  type RouteName,
} from '../../electron/service/api.ts';
import { messageOf, warn } from '../ui/toasts.svelte.ts';

/** Their failures are about a file other than the open library. */
const OPENING_ROUTES: RouteName[] = ['library.open', 'library.restore', 'library.salvage'];

const client = createClient(location.href);
let onLibraryFailure: ((failure: Failure) => void) | undefined;

/** Any call may be the first to find the library damaged, or another in its place. */
export function watchLibraryFailures(listener: (failure: Failure) => void): void {
  onLibraryFailure = listener;
}

export const service: Client = {
  ...client,
  async call(name, request, options) {
    try {
      return await client.call(name, request, options);
    } catch (error) {
      if (!OPENING_ROUTES.includes(name)) onLibraryFailure?.(failureOf(error));
      throw error;
    }
  },
};

/** Undefined in a browser. */
export const desktop = (window as { [BRIDGE_NAME]?: DesktopBridge })[BRIDGE_NAME];

export function failureOf(error: unknown): Failure {
  if (error instanceof ApiError) return error.failure;
  return { kind: 'internal', message: messageOf(error) };
}

/** Tells of the files of the data folder that were found damaged. To be called after reading one. */
export async function showNotices(): Promise<void> {
  for (const notice of await service.call('notices.take', {})) warn(notice);
}
