import { mkdirSync } from 'node:fs';
import path from 'node:path';
import { app, dialog, protocol } from 'electron';
import { Desktop } from './desktop.ts';
import { filesInArguments, filesInLockData } from './launch-files.ts';
import { APP_SCHEME } from './origin.ts';

// All of this must happen before Electron is ready, and an `await` on readiness here would hang.
if (process.env.MOTIF_DATA_DIR) {
  mkdirSync(process.env.MOTIF_DATA_DIR, { recursive: true });
  app.setPath('userData', path.resolve(process.env.MOTIF_DATA_DIR));
}
protocol.registerSchemesAsPrivileged([
  { scheme: APP_SCHEME, privileges: { standard: true, secure: true, supportFetchAPI: true, stream: true } },
]);

const files = filesInArguments(process.argv, process.cwd(), process.defaultApp === true);

if (app.requestSingleInstanceLock({ files })) {
  const desktop = new Desktop();
  desktop.open(files);
  app.on('open-file', (event, file) => {
    event.preventDefault();
    desktop.open([file]);
  });
  app.on('second-instance', (_event, _argv, _folder, data) => desktop.open(filesInLockData(data)));
  app
    .whenReady()
    .then(() => desktop.start())
    .catch((error: unknown) => {
      dialog.showErrorBox('Motif could not start', error instanceof Error ? error.message : String(error));
      app.exit(1);
    });
} else {
  app.quit();
}
