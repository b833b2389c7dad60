// electron-builder packs the real app round any folder that has the shape of Electron's download.
import { mkdirSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { SENTINEL } from '@electron/fuses/dist/constants.js';
import { checkout, run } from './outside.ts';

const BUILDER = createRequire(import.meta.url).resolve('electron-builder/cli.js');

/** The marker, version, length and default values by which the fuses are found in a program. */
const FUSE_WIRE = `${SENTINEL}\x01\x09101100011`;
const PLIST = '<?xml version="1.0" encoding="UTF-8"?><plist version="1.0"><dict/></plist>';
const MAC = 'Electron.app/Contents';

const SYSTEMS = {
  linux: { files: { electron: FUSE_WIRE }, settings: [] },
  win: {
    files: { 'electron.exe': FUSE_WIRE },
    // These steps edit a real executable's resources.
    settings: ['-c.disableAsarIntegrity=true', '-c.win.signAndEditExecutable=false'],
  },
  mac: {
    files: {
      [`${MAC}/Info.plist`]: PLIST,
      [`${MAC}/MacOS/Electron`]: '',
      [`${MAC}/Resources/electron.icns`]: '',
      [`${MAC}/Frameworks/Electron Framework.framework/Electron Framework`]: FUSE_WIRE,
      [`${MAC}/Frameworks/Electron Helper.app/Contents/Info.plist`]: PLIST,
      [`${MAC}/Frameworks/Electron Helper.app/Contents/MacOS/Electron Helper`]: '',
    },
    settings: [],
  },
};

/** Packs dist/ by electron-builder.yml, and returns the folder of results. */
export function packOffline(system: keyof typeof SYSTEMS, processor: 'x64' | 'arm64', folder: string) {
  const [electron, release] = [path.join(folder, 'electron'), path.join(folder, 'release')];
  const { files, settings } = SYSTEMS[system];
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(path.dirname(path.join(electron, name)), { recursive: true });
    writeFileSync(path.join(electron, name), content);
  }
  const places = [`-c.electronDist=${electron}`, `-c.directories.output=${release}`];
  const target = [`--${system}`, 'dir', `--${processor}`, '--publish', 'never'];
  run(process.execPath, [BUILDER, ...target, ...places, ...settings], {
    cwd: checkout,
    env: { ...process.env, NO_UPDATE_NOTIFIER: '1' },
  });
  return release;
}
