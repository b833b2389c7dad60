// Plays lichess, chess.com and The Week in Chess on loopback, with the faults that their users have met.
import { once } from 'node:events';
import { createServer, type IncomingHttpHeaders, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { answerAsSites, type Answer, type Sites } from './online-sites.ts';

export { onlineGames, type StandInGame } from './online-sites.ts';

export type Fault =
  /** Answers so instead, such as with a 429, a 403 or a redirect. */
  | Answer
  /** Sends this share of the right body. Then it drops the connection, ends as if all were sent, or falls silent. */
  | { share: number; then: 'drop' | 'end' | 'stall' };

export interface SeenRequest {
  /** With the query. */
  url: string;
  headers: IncomingHttpHeaders;
  time: number;
}

function send({ status, headers, body = '' }: Answer, response: ServerResponse, fault?: Fault) {
  response.writeHead(status, headers);
  if (!fault || !('share' in fault)) return void response.end(body);
  const bytes = Buffer.from(body);
  response.flushHeaders();
  response.write(bytes.subarray(0, Math.floor(bytes.length * fault.share)), () => {
    if (fault.then === 'end') response.end();
    if (fault.then === 'drop') setTimeout(() => response.destroy(), 30);
  });
}

/** Fill `lichess`, `chessCom`, `studies` and `twic`, and give Motif `env`. Players go by their names in lower case. */
export async function startStandIn() {
  const sites: Sites = { lichess: {}, chessCom: {}, studies: {}, twic: {} };
  const requests: SeenRequest[] = [];
  const faults: { part: string; fault: Fault; times: number }[] = [];
  const open = new Set<ServerResponse>();

  const server = createServer(({ url = '', headers }, response) => {
    requests.push({ url, headers, time: performance.now() });
    open.add(response.on('close', () => open.delete(response)));
    const { fault } = faults.find((entry) => url.includes(entry.part) && entry.times-- > 0) ?? {};
    send(fault && 'status' in fault ? fault : answerAsSites(sites, new URL(origin + url), headers), response, fault);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;

  return {
    ...sites,
    origin,
    env: { MOTIF_LICHESS_URL: origin, MOTIF_CHESSCOM_URL: origin, MOTIF_TWIC_URL: origin },
    requests,
    /** Replies that have been neither finished nor hung up on. */
    openReplies: () => open.size,
    /** Spoils the next requests whose address holds `part`. */
    fail: (part: string, fault: Fault, times = 1) => void faults.push({ part, fault, times }),
    mend: () => void faults.splice(0),
    async close() {
      server.closeAllConnections();
      await new Promise((resolve) => server.close(resolve));
    },
  };
}

export type StandIn = Awaited<ReturnType<typeof startStandIn>>;
