export interface TagField {
  name: string;
  value: string;
}

/** PGN's seven required tags, with what each holds when it is not known. */
const ROSTER: Record<string, string> = {
  White: '?',
  Black: '?',
  Event: '?',
  Site: '?',
  Date: '????.??.??',
  Round: '?',
  Result: '*',
};

/** These have a field of their own in the form. */
const COMMON_TAGS = [...Object.keys(ROSTER), 'WhiteElo', 'BlackElo', 'ECO'];

/** The moves depend on these, so they stay as they are. */
const FIXED_TAGS = ['FEN', 'SetUp'];

export interface TagForm {
  common: Record<string, string>;
  others: TagField[];
}

type Tags = [name: string, value: string][];

export function formOf(tags: Tags): TagForm {
  const values = new Map(tags);
  const shown = (name: string): string => (values.get(name) === ROSTER[name] ? '' : (values.get(name) ?? ''));
  return {
    common: Object.fromEntries(COMMON_TAGS.map((name) => [name, shown(name)])),
    others: tags
      .filter(([name]) => !COMMON_TAGS.includes(name) && !FIXED_TAGS.includes(name))
      .map(([name, value]) => ({ name, value })),
  };
}

/** Takes 1851, 1851-6 and 1851.06.21 alike. Undefined if the text is no date. */
function pgnDate(text: string): string | undefined {
  const parts = /^([\d?]{4})(?:[./-](\d\d?|\?\?)(?:[./-](\d\d?|\?\?))?)?$/.exec(text);
  if (!parts) return undefined;
  const [, year, month = '??', day = '??'] = parts;
  if (Number(month) > 12 || Number(day) > 31) return undefined;
  return [year, month.padStart(2, '0'), day.padStart(2, '0')].join('.');
}

/** What is wrong with the changes. A value that the game already had is never held against it. */
export function faultInForm({ common, others }: TagForm, tags: Tags): string | undefined {
  const before = formOf(tags);
  const changed = (name: string): string => (common[name] === before.common[name] ? '' : common[name].trim());
  if (changed('Date') && !pgnDate(changed('Date')))
    return 'Write the date as year.month.day, such as 1851.06.21 or 1851.';
  if (!/^\d{0,4}$/.test(changed('WhiteElo')) || !/^\d{0,4}$/.test(changed('BlackElo')))
    return 'A rating is a whole number, such as 2450.';
  const taken = new Set([...COMMON_TAGS, ...FIXED_TAGS]);
  for (const { name, value } of others) {
    if (!name && !value) continue;
    const isOld = before.others.some((other) => other.name === name);
    if (!isOld && !/^[A-Za-z0-9]\w*$/.test(name)) return 'A tag’s name is one word of letters and digits.';
    if (taken.has(name)) return `The tag ${name} cannot be added: it has its own place.`;
    taken.add(name);
  }
  return undefined;
}

/** The game's tags with the form's changes. The others keep their values and their order. */
export function tagsOf({ common, others }: TagForm, tags: Tags): Tags {
  const before = formOf(tags);
  const values = new Map(tags);
  for (const name of COMMON_TAGS.filter((each) => common[each] !== before.common[each])) {
    const text = common[name].trim();
    const value = (name === 'Date' ? pgnDate(text) : text) || ROSTER[name];
    if (value) values.set(name, value);
    else values.delete(name);
  }
  for (const { name } of before.others) if (!others.some((other) => other.name === name)) values.delete(name);
  for (const { name, value } of others) if (name) values.set(name, value);
  return [...values];
}
