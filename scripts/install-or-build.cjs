// Lets `npm start` and `npm test` work in a fresh clone. It runs before anything is installed,
// on the system's own Node, hence plain JavaScript. Installing builds too.
'use strict';
const { spawnSync } = require('node:child_process');
const { existsSync } = require('node:fs');

const installed = existsSync('node_modules/.package-lock.json');
const command = installed ? 'npm run --silent build' : 'npm ci --include=dev';
process.exitCode = spawnSync(command, { shell: true, stdio: 'inherit' }).status ?? 1;
