/** A file to read: by its path on the desktop, or by what `upload` returned in a browser. */
export type FileRef = { path: string } | { upload: string };

/** Where to write. Without a path, as in a browser, the reply offers a download. */
export interface Destination {
  path?: string;
  /** The download's file name. */
  name?: string;
}

export interface SavedFile {
  /** The file's name, without its folder. */
  name: string;
  /** Set if no path was given. `downloadUrl` turns it into an address that works once. */
  download?: string;
}

export interface LibraryEntry {
  path: string;
  /** The file's name without folder and extension. */
  name: string;
}

/** A database that lacks some of its files. All are file names. */
export interface MissingCompanions {
  database: string;
  missing: string[];
  optional: string[];
}
