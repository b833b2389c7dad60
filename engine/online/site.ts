// The manners of talking to a site: one request at a time, to its own origin only, and no sooner than it allows.
import { setTimeout as sleep } from 'node:timers/promises';
import { failedBy, FetchError } from './fetch-error.ts';
import { Reply } from './reply.ts';
import type { SiteSettings } from './site-settings.ts';

export interface SiteOptions {
  signal?: AbortSignal;
  /** Each second of a pause that the site has asked for. */
  onWait?: (secondsLeft: number) => void;
  /** How many milliseconds count as a second. Tests shorten it. */
  second?: number;
}

const SILENT_SECONDS = 90;
/** After a 429 that names no time. It doubles with each further one. */
const PAUSE_SECONDS = 60;
const LONGEST_PAUSE_SECONDS = 600;
const MOST_PAUSES = 4;
const MOST_REDIRECTS = 5;
const MOST_RETRIES = 3;

const REDIRECTS = [301, 302, 303, 307, 308];
/** These mean something to the caller. */
const ANSWERS = [200, 304, 404, 410];
const DROPPED = ['ECONNRESET', 'EPIPE', 'UND_ERR_SOCKET'];

/** When each site may be asked again. It outlives a fetch, so that stopping and starting again does not end a pause. */
const pausedUntil = new Map<string, number>();

function secondsAsked({ headers }: Reply): number | undefined {
  const text = headers.get('Retry-After') ?? '';
  const seconds = /^\d+$/.test(text) ? Number(text) : (Date.parse(text) - Date.now()) / 1000;
  return Number.isNaN(seconds) ? undefined : Math.max(1, seconds);
}

export class Site {
  readonly title: string;
  private readonly settings: SiteSettings;
  private readonly options: SiteOptions;
  private readonly second: number;
  private slowedDown = false;

  constructor(settings: SiteSettings, options: SiteOptions) {
    this.title = settings.title;
    this.settings = settings;
    this.options = options;
    this.second = options.second ?? 1000;
  }

  /** The status is 200, 304, 404 or 410, and only with 200 is there a body to read. */
  async get(path: string, headers: Record<string, string> = {}): Promise<Reply> {
    for (let pauses = 0; ; pauses++) {
      await this.waitForTurn();
      const reply = await this.follow(new URL(this.settings.base + path), headers);
      if (reply.status !== 200) await reply.discard();
      if (ANSWERS.includes(reply.status)) return reply;
      if (reply.status !== 429) throw this.refusal(reply.status);
      const seconds = secondsAsked(reply) ?? PAUSE_SECONDS * 2 ** pauses;
      pausedUntil.set(this.settings.base, performance.now() + seconds * this.second);
      this.slowedDown = true;
      if (pauses === MOST_PAUSES) throw this.limited(seconds);
    }
  }

  /** Tries again when a download breaks off or the site has a passing fault. */
  async retrying<Value>(download: () => Promise<Value>): Promise<Value> {
    for (let failures = 0; ; failures++) {
      try {
        return await download();
      } catch (error) {
        await this.recoverFrom(error, failures);
      }
    }
  }

  /** Waits before another try, or throws the error if there should be none. */
  async recoverFrom(error: unknown, earlierFailures: number): Promise<void> {
    if (!failedBy(error, 'broken') || earlierFailures >= MOST_RETRIES) throw error;
    await sleep(2 ** earlierFailures * this.second, null, { signal: this.options.signal });
  }

  private async waitForTurn(): Promise<void> {
    const { signal, onWait } = this.options;
    const secondsLeft = (): number => ((pausedUntil.get(this.settings.base) ?? 0) - performance.now()) / this.second;
    if (this.slowedDown && secondsLeft() <= 0) await sleep(this.second, null, { signal });
    for (let left = secondsLeft(); left > 0; left = secondsLeft()) {
      if (left > LONGEST_PAUSE_SECONDS) throw this.limited(left);
      onWait?.(Math.ceil(left));
      await sleep(Math.min(1, left) * this.second, null, { signal });
    }
  }

  private async follow(asked: URL, headers: Record<string, string>): Promise<Reply> {
    let url = asked;
    let forGood = true;
    for (let redirects = 0; redirects <= MOST_REDIRECTS; redirects++) {
      const reply = await this.request(url, headers);
      if (!REDIRECTS.includes(reply.status)) {
        if (forGood && redirects > 0) reply.movedTo = url.pathname;
        return reply;
      }
      await reply.discard();
      const next = URL.parse(reply.headers.get('Location') ?? '', url);
      if (next?.origin !== asked.origin) {
        throw new FetchError('refused', `${this.title} points to another site, and Motif does not follow it there.`);
      }
      forGood &&= reply.status === 301 || reply.status === 308;
      url = next;
    }
    throw new FetchError('refused', `${this.title} sends Motif from one address to the next without an end.`);
  }

  private async request(url: URL, headers: Record<string, string>): Promise<Reply> {
    const { signal } = this.options;
    const silence = new AbortController();
    let answered = false;
    const guard = async <Value>(step: Promise<Value>): Promise<Value> => {
      const timer = setTimeout(() => silence.abort(), SILENT_SECONDS * this.second);
      try {
        return await step;
      } catch (error) {
        signal?.throwIfAborted();
        throw this.connectionFailure(error, answered || silence.signal.aborted);
      } finally {
        clearTimeout(timer);
      }
    };
    const response = await guard(
      fetch(url, {
        headers: { ...this.settings.headers, ...headers },
        redirect: 'manual',
        signal: AbortSignal.any(signal ? [signal, silence.signal] : [silence.signal]),
      }),
    );
    answered = true;
    return new Reply(response, this.title, guard);
  }

  private connectionFailure(error: unknown, connected: boolean): FetchError {
    const { code = '', message } = ((error as Error).cause ?? error) as NodeJS.ErrnoException;
    if (connected || DROPPED.includes(code)) {
      return new FetchError('broken', `The connection to ${this.title} broke off. Fetch again to go on from there.`);
    }
    return new FetchError('offline', `Cannot reach ${this.title} (${code || message}). Check the network connection.`);
  }

  private refusal(status: number): FetchError {
    if (status >= 500 || status === 408) {
      return new FetchError('broken', `${this.title} has a fault of its own (status ${status}). Try again later.`);
    }
    const advice =
      status === 401 && this.settings.headers.Authorization
        ? 'The token in MOTIF_LICHESS_TOKEN may be out of date.'
        : 'The games may be private, or the site may want your e-mail address in MOTIF_CONTACT.';
    return new FetchError('refused', `${this.title} refused the request (status ${status}). ${advice}`);
  }

  private limited(seconds: number): FetchError {
    const minutes = Math.max(2, Math.ceil(seconds / 60));
    return new FetchError('limited', `${this.title} has had too many requests. Fetch again in ${minutes} minutes.`);
  }
}
