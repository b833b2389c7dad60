import manifest from '../../package.json' with { type: 'json' };
import { UserError } from '../user-error.ts';
import type { SiteName } from './types.ts';

export type Environment = Record<string, string | undefined>;

export interface SiteSettings {
  title: string;
  /** Without a closing slash. */
  base: string;
  headers: Record<string, string>;
}

const SITES: Record<SiteName, { title: string; origin: string; variable: string }> = {
  lichess: { title: 'lichess', origin: 'https://lichess.org', variable: 'MOTIF_LICHESS_URL' },
  'chess.com': { title: 'chess.com', origin: 'https://api.chess.com', variable: 'MOTIF_CHESSCOM_URL' },
  twic: { title: 'The Week in Chess', origin: 'https://theweekinchess.com', variable: 'MOTIF_TWIC_URL' },
};

/** The sites turn away programs that name no contact. A publisher replaces this, as in electron-builder.yml. */
const MAINTAINER = 'maintainers@motif.invalid';

const forHeader = (text = ''): string => text.replace(/[^ -~]/g, '').trim();

export function siteSettings(name: SiteName, environment: Environment): SiteSettings {
  const { title, origin, variable } = SITES[name];
  const url = URL.parse(environment[variable] || origin);
  if (!url || !/^https?:$/.test(url.protocol)) {
    throw new UserError(`${variable} must be an address that starts with http:// or https://.`);
  }
  const contact = forHeader(environment.MOTIF_CONTACT) || MAINTAINER;
  const token = name === 'lichess' && forHeader(environment.MOTIF_LICHESS_TOKEN);
  return {
    title,
    base: url.origin + url.pathname.replace(/\/+$/, ''),
    headers: {
      'User-Agent': `Motif/${manifest.version} (chess database; contact: ${contact})`,
      ...(token && { Authorization: `Bearer ${token}` }),
    },
  };
}
