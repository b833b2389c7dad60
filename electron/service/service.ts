import { pageDirectory } from '../locations.ts';
import { API_PREFIX, JOB_HEADER, LIBRARY_HEADER, VISIT_HEADER } from './api.ts';
import { createHandlers } from './handlers.ts';
import { Jobs } from './jobs.ts';
import { Libraries } from './libraries.ts';
import { servePage } from './page.ts';
import { refusal, streamReply } from './replies.ts';
import { RequestError } from './request-body.ts';
import { isRouteName, readRequest } from './requests.ts';
import { Transfers } from './transfers.ts';
import { defaultDataDirectory, openUserData } from './user-data.ts';

export interface ServiceOptions {
  /** Created if it is missing. Without it, the library used last is opened. */
  library?: string;
  dataDirectory?: string;
  pageDirectory?: string;
  /** Hears how far the migration of the first library has come, if it is of an older format. */
  onMigration?: (fraction: number) => void;
  /** Hears what `notices.take` will tell the page. */
  onNotice?: (notice: string) => void;
}

export interface Service {
  /** Never rejects. It trusts its caller: a host that others can reach must guard it. */
  handle(request: Request): Promise<Response>;
  /** Settles when the first library is open, or with the reason why it is not. */
  opened: Promise<string | undefined>;
  /** Stops all work, an import too, and leaves the library whole. */
  close(): Promise<void>;
}

const SECURITY_HEADERS = {
  'Content-Security-Policy': [
    "default-src 'self'",
    "script-src 'self' 'wasm-unsafe-eval'",
    "worker-src 'self'",
    "style-src 'self' 'unsafe-inline'",
    "img-src 'self' data:",
    "object-src 'none'",
    "base-uri 'none'",
    "form-action 'none'",
    "frame-ancestors 'none'",
  ].join('; '),
  'Cross-Origin-Resource-Policy': 'same-origin',
  'Referrer-Policy': 'no-referrer',
  'X-Content-Type-Options': 'nosniff',
};

const DOWNLOAD_ROUTE = 'download/';

export function createService(options: ServiceOptions = {}): Service {
  const dataDirectory = options.dataDirectory ?? defaultDataDirectory();
  const page = options.pageDirectory ?? (process.env.MOTIF_PAGE_DIR || pageDirectory);
  const userData = openUserData(dataDirectory, options.onNotice);
  const transfers = new Transfers(dataDirectory);
  const libraries = new Libraries(dataDirectory, userData.recentLibraries, options.library);
  const jobs = new Jobs();
  const handlerOf = createHandlers({ userData, transfers, libraries, jobs });

  async function answer(request: Request): Promise<Response> {
    const url = new URL(request.url);
    if (!url.pathname.startsWith(API_PREFIX)) return servePage(page, request);
    const name = url.pathname.slice(API_PREFIX.length);
    if (name.startsWith(DOWNLOAD_ROUTE) && request.method === 'GET') {
      return transfers.download(name.slice(DOWNLOAD_ROUTE.length));
    }
    if (name !== 'upload' && !isRouteName(name)) throw new RequestError(404, `There is no route "${name}".`);
    if (request.method !== 'POST') throw new RequestError(405, 'Routes take POST.');
    const job = request.headers.get(JOB_HEADER);
    if (name === 'upload') {
      const fileName = url.searchParams.get('name') ?? '';
      return streamReply(jobs.start(job), ({ signal }) => transfers.upload(fileName, request.body, signal));
    }
    const input = await readRequest(name, request);
    const library = request.headers.get(LIBRARY_HEADER) || undefined;
    const visit = request.headers.get(VISIT_HEADER) || undefined;
    return streamReply(jobs.start(job), (call) => handlerOf(name)(input, { ...call, library, visit }));
  }

  return {
    opened: libraries
      .status({ onProgress: ({ fraction }) => options.onMigration?.(fraction) })
      .then(({ problem }) => problem),
    async handle(request) {
      const response = await answer(request).catch(refusal);
      for (const [name, value] of Object.entries(SECURITY_HEADERS)) response.headers.set(name, value);
      return response;
    },
    async close() {
      const ended = jobs.cancelAll();
      await libraries.close();
      await ended;
      await transfers.close();
    },
  };
}
