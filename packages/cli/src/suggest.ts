import { closest, distance } from 'fastest-levenshtein';

/** The name that `typed` is likely a typo for, if there is one. */
export function nearestName(typed: string, names: readonly string[]): string | undefined {
  if (names.length === 0) return undefined;
  const folded = names.map((name) => name.toLowerCase());
  const wanted = typed.toLowerCase();
  const best = closest(wanted, folded);
  // Swapping two letters takes two edits.
  if (distance(wanted, best) <= Math.max(Math.min(2, wanted.length - 2), wanted.length / 3))
    return names[folded.indexOf(best)];
  return wanted.length > 2 ? names[folded.findIndex((name) => name.startsWith(wanted))] : undefined;
}

/** ` Did you mean "check"?`, or nothing. */
export function suggestion(typed: string, names: readonly string[], prefix = ''): string {
  const name = nearestName(typed, names);
  return name === undefined ? '' : ` Did you mean "${prefix}${name}"?`;
}
