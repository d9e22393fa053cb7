// Text copied from a web page or a chat often has spaces that only look like the ordinary one.

/** No-break, typographic, ideographic and zero-width spaces. */
export const ODD_SPACE = /[\u00A0\u2000-\u200B\u202F\u205F\u2060\u3000]/;

export const ODD_SPACE_REASON =
  'This line has a no-break space, or another that only looks like a space. Type its spaces again.';

const ODD = ODD_SPACE.source;
const IN_THE_INDENTATION = new RegExp(`^[ \\t-]*${ODD}`);
const AFTER_THE_KEY = new RegExp(`^[ \\t-]*\\w[\\w.-]*:${ODD}`);
const KEY_ITEM_OR_COMMENT = /^[\s\u200B\u2060]*(?:[-#]|$)|:(?:\s|$)/;

/**
 * Where YAML's lines start that have such a space in place of one that gives them their meaning.
 * YAML takes it for a letter, so an indented key becomes another key, at the top of the file.
 */
export function oddIndentation(text: string): number[] {
  if (!ODD_SPACE.test(text)) return [];
  return [...text.matchAll(/^.+/gm)]
    .filter(
      ([line]) =>
        AFTER_THE_KEY.test(line) ||
        (IN_THE_INDENTATION.test(line) && KEY_ITEM_OR_COMMENT.test(line)),
    )
    .map(({ index }) => index);
}
