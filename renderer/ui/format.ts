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
