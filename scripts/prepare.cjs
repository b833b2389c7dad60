// Builds, after installing if need be, so that `npm start`, `npm test` and `npm pack` work in a fresh clone.
// It may run before anything is installed, on the system's own Node, hence plain JavaScript.
'use strict';
const { execSync, spawnSync } = require('node:child_process');
const { existsSync, lstatSync, unlinkSync } = require('node:fs');
const { join } = require('node:path');

const { npm_config_global, _PACOTE_NO_PREPARE_, ...env } = process.env;

function run(command) {
  // Standard output is left to the command that the user asked for.
  const { status } = spawnSync(command, { shell: true, stdio: ['ignore', 2, 2], env });
  if (status !== 0) process.exit(status ?? 1);
}

// Installing runs this script again, which then builds. npm's warnings would be about the system's Node, which only
// runs this script.
run(
  existsSync('node_modules/.bin/vite')
    ? 'npm run --silent build'
    : 'npm ci --include=dev --loglevel=error --no-audit --no-fund',
);

// For `npm install --global GIT-URL`, npm has by now linked its temporary clone into the global folder, and is
// about to delete that clone. A copy takes the link's place.
if (npm_config_global === 'true' && _PACOTE_NO_PREPARE_) {
  const installed = join(execSync('npm root --global', { encoding: 'utf8' }).trim(), env.npm_package_name);
  if (lstatSync(installed, { throwIfNoEntry: false })?.isSymbolicLink()) {
    unlinkSync(installed);
    run('npm install --global --install-links .');
  }
}
