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
