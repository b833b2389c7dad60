import { existsSync } from 'node:fs';
import path from 'node:path';

/** A path in the folder of reference material that may lie beside the checkout. */
export const sharedPath = (...parts) => path.join(import.meta.dirname, '../../../shared', ...parts);

export const hasShared = existsSync(sharedPath('conformance'));
