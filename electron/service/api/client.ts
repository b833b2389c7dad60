import type { FileRef } from './files.ts';
import {
  API_PREFIX,
  ApiError,
  JOB_HEADER,
  LIBRARY_HEADER,
  TOKEN_PARAMETER,
  VISIT_HEADER,
  type Frame,
} from './protocol.ts';
import type { ProgressOf, ReplyOf, RequestOf, RouteName, Status } from './routes.ts';

export interface CallOptions<Progress = never> {
  onProgress?: (progress: Progress) => void;
  /** Stops the work, and fails the call as `cancelled` at once. */
  signal?: AbortSignal;
  /** Stops the work, but waits for its last word: an import's report, say. */
  stop?: AbortSignal;
}

export interface Client {
  /** Rejects with an ApiError, whatever went wrong. */
  call<Name extends RouteName>(
    name: Name,
    request: RequestOf<Name>,
    options?: CallOptions<ProgressOf<Name>>,
  ): Promise<ReplyOf<Name>>;
  /** Streams a file to the service, for hosts where the page knows no paths. `name` may start with folders. */
  upload(file: File, signal?: AbortSignal, name?: string): Promise<FileRef>;
  downloadUrl(download: string): string;
}

const STATUS_ROUTES: RouteName[] = [
  'status',
  'library.create',
  'library.open',
  'library.restore',
  'library.salvage',
  'library.compact',
  'library.forget',
];

type Send = (url: URL, init: RequestInit) => Promise<Response>;

/** `pageUrl` is the page's own address, with the token if the host asks for one. */
export function createClient(pageUrl: string, send: Send = (url, init) => fetch(url, init)): Client {
  const token = new URL(pageUrl).searchParams.get(TOKEN_PARAMETER);
  const authorization: Record<string, string> = token ? { Authorization: `Bearer ${token}` } : {};
  const urlOf = (route: string): URL => new URL(API_PREFIX + route, pageUrl);
  let library: Status['library'] = null;

  async function post<Reply, Progress>(
    route: string,
    body: string | File,
    { onProgress, signal, stop }: CallOptions<Progress>,
  ): Promise<Reply> {
    const job = crypto.randomUUID();
    const headers = {
      ...authorization,
      [JOB_HEADER]: job,
      [LIBRARY_HEADER]: encodeURIComponent(library?.path ?? ''),
      [VISIT_HEADER]: library?.visit ?? '',
    };
    // A call that has ended, or a service that has, leaves nothing to cancel.
    const cancel = (): void => void post('cancel', JSON.stringify({ job }), {}).catch(() => {});
    try {
      const response = await send(urlOf(route), { method: 'POST', headers, body, signal });
      if (stop?.aborted) cancel();
      stop?.addEventListener('abort', cancel);
      for await (const frame of framesOf<Frame<Reply, Progress>>(response, signal)) {
        if ('failure' in frame) throw new ApiError(frame.failure);
        if ('reply' in frame) return frame.reply;
        onProgress?.(frame.progress);
      }
      throw new Error('The reply broke off');
    } catch (error) {
      if (signal?.aborted) throw new ApiError({ kind: 'cancelled', message: 'Cancelled' });
      if (error instanceof ApiError) throw error;
      const cause = error instanceof Error ? error.message : String(error);
      throw new ApiError({ kind: 'internal', message: `Motif does not answer (${cause}). Is it still running?` });
    } finally {
      stop?.removeEventListener('abort', cancel);
    }
  }

  return {
    async call(name, request, options = {}) {
      const reply: ReplyOf<typeof name> = await post(name, JSON.stringify(request), options);
      if (STATUS_ROUTES.includes(name)) library = (reply as Status).library;
      return reply;
    },
    upload: (file, signal, name = file.name) => post(`upload?${new URLSearchParams({ name })}`, file, { signal }),
    downloadUrl(download) {
      const url = urlOf(`download/${download}`);
      if (token) url.searchParams.set(TOKEN_PARAMETER, token);
      return url.href;
    },
  };
}

/** Yields the last frame only at the end of the stream, or the browser would log the request as aborted. */
async function* framesOf<F extends Frame>(response: Response, signal?: AbortSignal): AsyncGenerator<F> {
  const reader = response.body?.pipeThrough(new TextDecoderStream(), { signal }).getReader();
  let partial = '';
  let last: F | undefined;
  for (let part = await reader?.read(); part && !part.done; part = await reader?.read()) {
    const lines = part.value.split('\n');
    lines[0] = partial + lines[0];
    partial = lines.pop() ?? '';
    for (const line of lines.filter(Boolean)) {
      const frame = JSON.parse(line) as F;
      if ('progress' in frame) yield frame;
      else last = frame;
    }
  }
  if (last) yield last;
}
