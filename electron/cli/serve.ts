// The loopback host behind `motif serve`.
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import type { ReadableStream as NodeStream } from 'node:stream/web';
import { UserError } from '../../engine/user-error.ts';
import { TOKEN_PARAMETER } from '../service/api.ts';
import { refusal } from '../service/replies.ts';
import { RequestError } from '../service/request-body.ts';
import { createService, type ServiceOptions } from '../service/service.ts';
import { admit, LOOPBACK } from './serve-guard.ts';

export interface ServerOptions extends ServiceOptions {
  /** A free one, when absent. */
  port?: number;
}

export interface RunningServer {
  /** With the token. */
  url: string;
  close(): Promise<void>;
}

function requestOf(incoming: IncomingMessage, url: URL): Request {
  const { method = 'GET', headersDistinct } = incoming;
  if (method === 'TRACE') throw new RequestError(405, 'Motif does not take TRACE.');
  const headers = new Headers();
  for (const [name, values = []] of Object.entries(headersDistinct)) headers.set(name, values.join(', '));
  const body = method === 'GET' || method === 'HEAD' ? null : (Readable.toWeb(incoming) as ReadableStream);
  return new Request(url, { method, headers, body, duplex: 'half' } as RequestInit);
}

async function send(response: Response, outgoing: ServerResponse): Promise<void> {
  outgoing.writeHead(response.status, Object.fromEntries(response.headers)).flushHeaders();
  // When the browser hangs up, the pipeline cancels the body, and that stops the work behind it.
  await pipeline(response.body ? Readable.fromWeb(response.body as NodeStream) : [], outgoing).catch(() =>
    outgoing.destroy(),
  );
}

async function listen(server: Server, port: number): Promise<number> {
  try {
    await once(server.listen(port, LOOPBACK), 'listening');
    return (server.address() as AddressInfo).port;
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    const cause = code === 'EADDRINUSE' ? 'another program is using it' : message;
    throw new UserError(`Cannot listen on port ${port}: ${cause}. Choose another with --port.`);
  }
}

export async function startServer(options: ServerOptions = {}): Promise<RunningServer> {
  // The upload of a large file may take any time.
  const server = createServer({ requestTimeout: 0 });
  const port = await listen(server, options.port ?? 0);
  const token = randomBytes(24).toString('hex');
  const service = createService(options);

  server.on('request', (incoming, outgoing) => {
    const answer = async (): Promise<Response> => service.handle(requestOf(incoming, admit(incoming, port, token)));
    void answer()
      .catch(refusal)
      .then((response) => send(response, outgoing));
  });

  async function close(): Promise<void> {
    server.close();
    server.closeAllConnections();
    await service.close();
  }

  const problem = await service.opened;
  if (problem && options.library) {
    await close();
    throw new UserError(problem);
  }
  return { url: `http://${LOOPBACK}:${port}/?${TOKEN_PARAMETER}=${token}`, close };
}
