import { dateParts, isUnknown } from '../tag-values.ts';

/** Whether a year, month or day that both dates give differs. Dates that cannot be read conflict unless they are equal. */
export function datesConflict(first: string, second: string): boolean {
  if (isUnknown(first) || isUnknown(second)) return false;
  const [one, other] = [dateParts(first), dateParts(second)];
  if (!one.some(Boolean) || !other.some(Boolean)) return first !== second;
  return one.some((part, index) => part !== 0 && other[index] !== 0 && part !== other[index]);
}

/** Whether a part that both rounds give differs: `5` agrees with `05` and `5.2`, and `5.1` does not with `5.2`. */
export function roundsConflict(first: string, second: string): boolean {
  const [one, other] = [first.split('.'), second.split('.')];
  return one.some((part, index) => {
    const counterpart = other[index] ?? '';
    return part !== counterpart && !isUnknown(part) && !isUnknown(counterpart) && Number(part) !== Number(counterpart);
  });
}

/** An unfinished game agrees with any result. */
export function resultsConflict(first: string, second: string): boolean {
  return first !== second && [first, second].every((result) => result !== '*' && !isUnknown(result));
}
