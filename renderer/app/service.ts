import { ApiError, BRIDGE_NAME, createClient, type DesktopBridge, type Failure } from '../../electron/service/api.ts';
import { messageOf } from '../ui/toasts.svelte.ts';

export const service = createClient(location.href);

/** Undefined in a browser. */
export const desktop = (window as { [BRIDGE_NAME]?: DesktopBridge })[BRIDGE_NAME];

export function failureOf(error: unknown): Failure {
  if (error instanceof ApiError) return error.failure;
  return { kind: 'internal', message: messageOf(error) };
}
