import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';

const PACKAGE_FOLDER = /^.*[\\/]node_modules[\\/](@[^\\/]+[\\/])?[^\\/]+/;

function notice(folder: string): string {
  const read = (name: string): string => readFileSync(path.join(folder, name), 'utf8').trim();
  const { name, version, license } = JSON.parse(read('package.json'));
  const texts = readdirSync(folder)
    .filter((file) => /^(licen[cs]e|copying)/i.test(file))
    .map(read);
  return [`## ${name} ${version} (${license})`, ...texts].join('\n\n');
}

/** The licences of the packages that these modules come from, which must go wherever their code goes. */
export function licenceNotices(moduleIds: string[]): string {
  const folders = new Set(moduleIds.flatMap((id) => id.match(PACKAGE_FOLDER)?.[0] ?? []));
  return `${['# Licences of the bundled packages', ...[...folders].sort().map(notice)].join('\n\n')}\n`;
}
