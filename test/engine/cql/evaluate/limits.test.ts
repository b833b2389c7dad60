import { expect, it } from 'vitest';
import { search, SHORT_MATE } from './support.ts';

const LONG = 'Text = "x" while (#Text < 1000000) Text += Text Turn = 0';

it.each([
  ['initial loop message quiet ("aaaa")', 'printed more than 1,000,000 messages in one game'],
  [`${LONG} loop message Text`, 'printed more than 100,000,000 characters of messages in one game'],
  [`${LONG} loop comment Text`, 'made more than 100,000,000 characters of comments in one game'],
  [`${LONG} dictionary All loop {Turn += 1 All[Turn] = Text}`, 'grew beyond 200,000,000 characters of entries'],
  [`${LONG} loop writefile("a.cqo" Text)`, 'wrote more than 1,000,000,000 characters of files'],
  ['Turn = 0 loop {Turn += 1 writefile(str(Turn ".cqo") "")}', 'wrote more than 1,000 files'],
  [`${LONG} sort Text > ""`, 'A string to sort by may have at most 10000 characters'],
])('%s is stopped', (text, cause) => {
  expect(() => search(text, SHORT_MATE, { host: { writeFile() {} } })).toThrow(cause);
});

it('gives back the room of the entries that go', () => {
  const text = `initial ${LONG} dictionary All while (Turn < 900) {Turn += 1 All[0] = Text All[Turn] = Text if Turn % 2 == 0 unbind All[Turn] if Turn % 150 == 0 unbind All}`;
  expect(search(text, SHORT_MATE)).toHaveLength(1);
});
