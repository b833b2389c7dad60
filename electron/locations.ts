import { fileURLToPath } from 'node:url';

// Built, this module lies in dist/backend, so its parent holds the build's copy of resources/.
const parent = new URL('..', import.meta.url);
const runsFromSource = import.meta.url.endsWith('.ts');

/** The folder with the themes, the starter games and the icons. */
export const resourcesDirectory = fileURLToPath(new URL('resources', parent));

/** The folder with the built page. */
export const pageDirectory = fileURLToPath(new URL(runsFromSource ? 'dist/renderer' : 'renderer', parent));
