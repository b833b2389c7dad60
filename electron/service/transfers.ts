import { randomUUID } from 'node:crypto';
import { mkdir, open, readdir, rm, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { Readable } from 'node:stream';
import { requireTextOutput, type OutputRules } from '../../engine/files/output-guard.ts';
import { isRunning } from '../../engine/files/temporary.ts';
import { UserError } from '../../engine/user-error.ts';
import { API_LIMITS, LIBRARY_EXTENSION, type Destination, type FileRef, type SavedFile } from './api.ts';
import { safeFileName } from './file-names.ts';
import { RequestError } from './request-body.ts';

/** A file that is about to be written. */
export interface Output {
  path: string;
  saved: SavedFile;
}

const remove = (folder: string): Promise<void> => rm(folder, { recursive: true, force: true }).catch(() => {});

/** Clears what a killed Motif left behind. */
async function removeOrphans(parent: string): Promise<void> {
  for (const name of await readdir(parent).catch(() => [])) {
    const pid = /^(\d+)-/.exec(name)?.[1];
    if (pid && !isRunning(Number(pid))) await remove(path.join(parent, name));
  }
}

/**
 * Files on their way from and to a browser, which knows no paths. Each has a folder of its own, and so keeps its name.
 * They lie in the data folder because the system's temporary folder may be held in memory.
 */
export class Transfers {
  private readonly directory: string;
  private readonly uploads = new Map<string, { file: string; name: string }>();
  private readonly downloads = new Map<string, string>();
  private readonly tidied: Promise<void>;

  constructor(dataDirectory: string) {
    this.directory = path.join(dataDirectory, 'transfers', `${process.pid}-${randomUUID()}`);
    this.tidied = removeOrphans(path.dirname(this.directory));
  }

  async upload(name: string, body: ReadableStream<Uint8Array> | null, signal: AbortSignal): Promise<FileRef> {
    const upload = randomUUID();
    try {
      const file = await this.reserve(upload, name);
      this.uploads.set(upload, {
        file,
        name: name.slice(-API_LIMITS.nameCharacters).toWellFormed() || path.basename(file),
      });
      await writeFile(file, body?.values({ preventCancel: true }) ?? '', { signal });
      return { upload };
    } catch (error) {
      await this.discard(upload);
      // A browser hears why, a full disk say, only once it has sent everything.
      await body?.pipeTo(new WritableStream(), { signal }).catch(() => {});
      throw error;
    }
  }

  pathOf(file: FileRef): string {
    if ('path' in file) return path.resolve(file.path);
    const uploaded = this.uploads.get(file.upload);
    if (!uploaded) throw new UserError('That file is no longer at hand. Choose it again.');
    return uploaded.file;
  }

  /** As the page gave it, with any folders. It is never used as a path. */
  uploadedName(file: FileRef): string | undefined {
    return 'upload' in file ? this.uploads.get(file.upload)?.name : undefined;
  }

  /** Takes our folders out of a text, so that it names uploads as the user does. */
  withPlainNames(text: string): string {
    const [first, ...rest] = text.split(this.directory + path.sep);
    return first + rest.map((part) => part.slice(part.indexOf(path.sep) + 1)).join('');
  }

  /** Runs `read`, and then deletes those of the files that were uploaded. */
  async consume<Result>(files: FileRef[], read: () => Promise<Result>): Promise<Result> {
    try {
      return await read();
    } catch (error) {
      if (error instanceof Error) error.message = this.withPlainNames(error.message);
      throw error;
    } finally {
      for (const file of files) if ('upload' in file) await this.discard(file.upload);
    }
  }

  async output(to: Destination, defaultName: string): Promise<Output> {
    if (to.path) return { path: path.resolve(to.path), saved: { name: path.basename(to.path) } };
    const download = randomUUID();
    const file = await this.reserve(download, to.name || defaultName);
    this.downloads.set(download, file);
    return { path: file, saved: { name: path.basename(file), download } };
  }

  /** The same for text, which must never take the place of a library. */
  async textOutput(to: Destination, defaultName: string, rules: OutputRules): Promise<Output> {
    if (to.path?.toLowerCase().endsWith(LIBRARY_EXTENSION)) {
      throw new UserError(`${to.path} has the name of a library. Choose another name.`);
    }
    if (to.path) requireTextOutput(path.resolve(to.path), rules);
    return this.output(to, defaultName);
  }

  async download(id: string): Promise<Response> {
    const file = this.downloads.get(id);
    const handle = file && (await open(file).catch(() => undefined));
    if (!file || !handle) throw new RequestError(404, 'That download has been fetched already. Save the file again.');
    this.downloads.delete(id);
    const name = encodeURIComponent(path.basename(file)).replace(
      /['()]/g,
      (sign) => `%${sign.charCodeAt(0).toString(16)}`,
    );
    const headers = {
      'Content-Type': 'application/octet-stream',
      'Content-Length': String((await handle.stat()).size),
      'Content-Disposition': `attachment; filename*=UTF-8''${name}`,
      'Cache-Control': 'no-store',
    };
    const stream = handle.createReadStream().once('close', () => void remove(path.dirname(file)));
    return new Response(Readable.toWeb(stream) as ReadableStream, { headers });
  }

  async close(): Promise<void> {
    await this.tidied;
    await remove(this.directory);
  }

  private async reserve(id: string, name: string): Promise<string> {
    const file = path.join(this.directory, id, safeFileName(name) || 'file');
    await mkdir(path.dirname(file), { recursive: true, mode: 0o700 });
    return file;
  }

  private async discard(id: string): Promise<void> {
    if (this.uploads.delete(id)) await remove(path.join(this.directory, id));
  }
}
