// Read as Windows-1252, each letter of a Cyrillic, Greek, Hebrew or Asian word comes out as an
// accented letter or a sign: "Мир" in Windows-1251 gives "Ìèð". Western words mix those with a to z.

const LONG_RUN = /[\u0080-\uFFFF]{4,64}/g;
const COMMON_IN_THE_WEST = /[äöüßÄÖÜé“”‘’„«»…–—€£°\s]/g;

// In Shift JIS the second byte of a character can be ASCII, which breaks up the run. ƒ starts katakana.
const SHIFT_JIS = /(?:ƒ[@-~\u0080-\uFFFF]){2}|(?:[‚ƒˆ‰‹‘’“”•–—˜™›][@-~\u0080-\uFFFF]){4}/;

// ¨ and ¸ are Ё and ё in Windows-1251.
const WORD_OF_ACCENTS =
  /(?<![a-z\u00C0-\u00FF¨¸])[\u00C0-\u00FF¨¸]{2,64}(?![a-z\u00C0-\u00FF¨¸])/gi;
const WESTERN_WORD = /[a-z]{2}[\u00C0-\u00FF]|[\u00C0-\u00FF][a-z]{2}/i;
/** The few that do occur: Estonian "öö", Icelandic "þú", French "çà", and lists of an alphabet's letters. */
const WESTERN_WORD_OF_ACCENTS =
  /^(?:[äöüõßé]+|[åäö]+|[æøå]+|þ[áéíóúýæ]ð?|çà|é[éèêàçù]+|àé[èù]?|ñú)$/i;

/** The offset of a word that must have been written in another code page, or -1. */
export function foreignWordAt(text: string): number {
  for (const { 0: run, index } of text.matchAll(LONG_RUN)) {
    if (new Set(run.replace(COMMON_IN_THE_WEST, '')).size >= 3) return index;
  }
  if (SHIFT_JIS.test(text)) return text.search(SHIFT_JIS);
  // A short word proves little, so it counts only in a file that has no Western word.
  if (WESTERN_WORD.test(text)) return -1;
  for (const { 0: word, index } of text.matchAll(WORD_OF_ACCENTS)) {
    if (!WESTERN_WORD_OF_ACCENTS.test(word)) return index;
  }
  return -1;
}
