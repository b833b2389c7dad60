export function printTable(headings, rows) {
  const lines = [headings, headings.map(() => '---'), ...rows];
  console.log(`${lines.map((cells) => `| ${cells.join(' | ')} |`).join('\n')}\n`);
}

const figure = (value) =>
  value >= 100 ? Math.round(value).toLocaleString('en') : value.toPrecision(value < 10 ? 2 : 3);

export const time = (milliseconds) =>
  milliseconds < 1000 ? `${figure(milliseconds)} ms` : `${figure(milliseconds / 1000)} s`;
export const times = (ratio) => `${figure(ratio)}x`;
export const size = (bytes) => `${figure(bytes / 1e6)} MB`;
