import { timingSafeEqual } from 'node:crypto';
import type { IncomingMessage } from 'node:http';
import { API_PREFIX, TOKEN_PARAMETER } from '../service/api.ts';
import { RequestError } from '../service/request-body.ts';

export const LOOPBACK = '127.0.0.1';

function isToken(given: string, token: string): boolean {
  const [a, b] = [Buffer.from(given), Buffer.from(token)];
  return a.length === b.length && timingSafeEqual(a, b);
}

/**
 * Returns the request's address, or throws its refusal. The Host check defeats DNS rebinding, the Origin check other
 * sites' pages, and the token other users and programs of this computer.
 */
export function admit({ headers, url: target = '' }: IncomingMessage, port: number, token: string): URL {
  const hosts = [LOOPBACK, 'localhost'].map((name) => new URL(`http://${name}:${port}`).host);
  const host = headers.host?.toLowerCase() ?? '';
  if (!hosts.includes(host)) throw new RequestError(403, 'Motif answers only to the address that it printed.');
  const origin = `http://${host}`;
  if (headers.origin !== undefined && headers.origin !== origin) {
    throw new RequestError(403, 'Motif answers only its own page.');
  }
  if (!target.startsWith('/')) throw new RequestError(400, 'The address must be a path.');

  const url = new URL(origin + target);
  const given = headers.authorization?.replace(/^Bearer /i, '') ?? url.searchParams.get(TOKEN_PARAMETER) ?? '';
  if (`${url.pathname}/`.startsWith(API_PREFIX) && !isToken(given, token)) {
    throw new RequestError(401, 'The token is missing or out of date. Open the address that "motif serve" printed.');
  }
  return url;
}
