// Values that are read as their format says, though their writer probably meant something else.

const REFERENCE = /\$\{([a-z_]\w*)(?:\}|:?[-?+])/gi;
const BARE_REFERENCE = /(?<!\\)\$([A-Z_][A-Z\d_]+)\b/g;

/** Text that starts with a drive letter, a server's name, or a dot and a backslash. */
export const WINDOWS_PATH = /^(?:[a-z]:|\.{1,2}|\\|%\w+%)\\/i;

export const PATH_DOUBT =
  'looks like a Windows path, but between double quotes a backslash and a letter such as n are one character. Write the path with forward slashes, or outside JSON in single quotes.';

/** Whether `text`, whose escapes were read, was a Windows path until they were. */
export function isGarbledPath(text: string): boolean {
  return /^(?:[a-z]:|\.{1,2})(?:\\[^]*)?[\p{Cc}\u00A0\u2028\u2029][\w$]/iu.test(text);
}

/** For `${NAME}` that was not filled in, and for a `$NAME` that `isVariable` knows. */
export function referenceDoubt(
  text: string,
  expand: boolean | undefined,
  isVariable: (name: string) => boolean,
): string | undefined {
  if (expand === false || !text.includes('$')) return undefined;
  const [, name] = text.matchAll(REFERENCE).next().value ?? [];
  if (name !== undefined && !expand) {
    // Unless it is a variable's name, this may be a piece of a password.
    const shown = isVariable(name) ? name : '…';
    return `holds \${${shown}}, which stays as it is. Give the option expand: true to fill it in, or expand: false if it is meant as text.`;
  }
  const [, bare] = [...text.matchAll(BARE_REFERENCE)].find(([, it = '']) => isVariable(it)) ?? [];
  if (bare === undefined) return undefined;
  return `holds $${bare}, which stays as it is. Write \${${bare}} and give the option expand: true to fill it in, or put the value in single quotes.`;
}

/** For a postcode or a file mode that no schema has said is a number. */
export function leadingZeroDoubt(value: unknown, spelling = ''): string | undefined {
  if (typeof value !== 'number' || !/^[-+]?0\d/.test(spelling)) return undefined;
  return 'is read as a decimal number, and loses its leading zeros. Put it in quotes, or remove them.';
}
