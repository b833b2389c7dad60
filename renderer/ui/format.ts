const NUMBER = new Intl.NumberFormat('en');

export function formatNumber(value: number): string {
  return NUMBER.format(value);
}

/** "1 game", "402,666 games". */
export function countOf(count: number, one: string, many = `${one}s`): string {
  return `${formatNumber(count)} ${count === 1 ? one : many}`;
}

/** A PGN date without its unknown parts: "1851.??.??" is "1851". */
export function formatDate(date: string): string {
  return date.replace(/\.?\?.*$/, '');
}

export function formatResult(result: string): string {
  return result.replaceAll('1/2', '½').replace('-', '–');
}

export function formatDuration(milliseconds: number): string {
  return milliseconds <= 999 ? `${Math.ceil(milliseconds)} ms` : `${(milliseconds / 1000).toFixed(1)} s`;
}

export function formatBytes(bytes: number): string {
  return bytes < 1e6 ? `${Math.ceil(bytes / 1e3)} kB` : `${formatNumber(Math.round(bytes / 1e5) / 10)} MB`;
}

const TIME = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeStyle: 'short' });

export function formatTime(milliseconds: number): string {
  return TIME.format(milliseconds);
}

/** As players say it: "180+2" is "3+2", and "1/259200" is "3 days". Other forms stay as they are. */
export function formatTimeControl(tag: string): string {
  const [, seconds, increment = '0'] = /^(\d+)(?:\+(\d+))?$/.exec(tag) ?? [];
  if (seconds && Number(seconds) % 15 === 0) return `${Number(seconds) / 60}+${increment}`;
  const days = Number(/^1\/(\d+)$/.exec(tag)?.[1]) / 86_400;
  return Number.isInteger(days) ? countOf(days, 'day') : tag.replace(/^[-?]$/, '');
}

export function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

export const percent = (part: number): string => `${Math.round(part * 100)}%`;
