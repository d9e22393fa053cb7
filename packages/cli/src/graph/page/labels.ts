/** The advance of the page's 13px monospace font. Measuring text would force the browser to lay out. */
const COLUMN_WIDTH = 7.85;
const MAX_COLUMNS = 36;

// East Asian scripts and emoji take two columns.
const WIDE = /[\u1100-\u115F\u2E80-\uD7A3\uF900-\uFAFF\uFF00-\uFF60\u{20000}-\u{3FFFF}\p{EPres}]/u;

const graphemes = new Intl.Segmenter('en');

/** Spells out characters that cannot be seen, or that would reorder the text around them. */
export function printable(text: string): string {
  return text.replace(
    /[\p{Cc}\p{Cs}\p{Bidi_Control}]/gu,
    (c) => `\\u${c.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

/** For each name that is too long for a box, the parts that tell it from the others, with "…" for the rest. */
export function shortNamesOf(names: readonly string[]): Map<string, string> {
  const sorted = [...new Set(names)].sort();
  const letters = sorted.map((name) =>
    [...graphemes.segment(printable(name))].map(({ segment }) => segment),
  );
  // How far each name agrees with the one before it.
  const shared = letters.map((own, index) => {
    const at = own.findIndex((letter, column) => letter !== letters[index - 1]?.[column]);
    return at < 0 ? own.length : at;
  });
  const short = new Map<string, string>();
  letters.forEach((own, index) => {
    if (own.length <= MAX_COLUMNS) return;
    // In a sorted list, a name agrees with a farther one no longer than with any between them.
    const forks = new Set<number>();
    // The name within a family matters even if it is the only one.
    if (own.at(-1) === ')') forks.add(own.lastIndexOf('(') + 1);
    for (const side of [shared.slice(0, index + 1).reverse(), shared.slice(index + 1)]) {
      side.reduce(
        (least, length) => (forks.add(Math.min(least, length)), Math.min(least, length)),
        Infinity,
      );
    }
    if (Math.max(...forks) > MAX_COLUMNS - 8)
      short.set(
        sorted[index]!,
        keepingColumns(
          own,
          [...forks].sort((a, b) => b - a),
        ),
      );
  });
  return short;
}

/** Keeps the letters at which names part, then what follows the last of those, and then the start. */
function keepingColumns(letters: readonly string[], forks: readonly number[]): string {
  const range = (from: number, count: number): number[] =>
    Array.from({ length: count }, (_, step) => from + step);
  const wanted = [
    ...forks,
    ...range(0, 6),
    ...range(forks[0]! - 3, 18),
    ...forks.flatMap((fork) => range(fork - 1, 4)),
    ...range(0, MAX_COLUMNS),
  ];
  const kept = new Set(
    [...new Set(wanted)]
      .filter((column) => column >= 0 && column < letters.length)
      .slice(0, MAX_COLUMNS - 2),
  );
  return letters
    .map((letter, column) => (kept.has(column) ? letter : kept.has(column - 1) ? '…' : ''))
    .join('');
}

/** A name as its box shows it, shortened if need be, and its width in pixels. */
export function labelOf(name: string, maxColumns = MAX_COLUMNS): { text: string; width: number } {
  let text = '';
  let columns = 0;
  for (const { segment } of graphemes.segment(printable(name))) {
    if (columns >= maxColumns) return { text: `${text}…`, width: (columns + 1) * COLUMN_WIDTH };
    text += segment;
    columns += WIDE.test(segment) ? 2 : 1;
  }
  return { text, width: columns * COLUMN_WIDTH };
}
