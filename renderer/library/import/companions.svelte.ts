// A browser hands over only the files that the user picks, and a ChessBase or Scid database is several.
import type { ReplyOf } from '../../../electron/service/api.ts';
import { nameOf } from '../../app/host-files.ts';
import { service } from '../../app/service.ts';

interface Question {
  lacking: ReplyOf<'formats.missing'>;
  /** More files; none to go on without them; undefined to give up. */
  answer: (more: File[] | undefined) => void;
}

export const companions = $state<{ question?: Question }>({});

const places = new WeakMap<File, string>();

/** A file's name with its folders, which keep two databases of one name apart. */
export function placeOf(file: File): string {
  return places.get(file) ?? (file.webkitRelativePath || file.name);
}

export function setPlace(file: File, place: string): File {
  places.set(file, place);
  return file;
}

/** Asks until no database lacks a file. Undefined when the user gives up. */
export async function withCompanions(files: File[]): Promise<File[] | undefined> {
  const lacking = files.length > 0 ? await service.call('formats.missing', { names: files.map(placeOf) }) : [];
  if (lacking.length === 0) return files;
  const more = await new Promise<File[] | undefined>((answer) => (companions.question = { lacking, answer }));
  companions.question = undefined;
  if (!more?.length) return more && files;

  const wanted = lacking.flatMap(({ missing, optional }) => [...missing, ...optional]);
  const isNamed = (place: string, { name }: File): boolean => nameOf(place).toLowerCase() === name.toLowerCase();
  // Those who pick all of a database's files pick the first one again.
  const added = more.flatMap((file) => {
    const place = wanted.find((each) => isNamed(each, file));
    if (place) return setPlace(file, place);
    return files.some((other) => isNamed(other.name, file)) ? [] : file;
  });
  return withCompanions([...files, ...added]);
}
