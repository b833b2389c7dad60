/** What to offer in a file dialog and to pick from a folder. The reader itself goes by a file's content. */
export const GAME_FILE_EXTENSIONS = ['pgn', 'zip', 'gz', 'bz2', 'zst'];

export const isGameFileName = (name: string): boolean =>
  GAME_FILE_EXTENSIONS.some((extension) => name.toLowerCase().endsWith(`.${extension}`));
