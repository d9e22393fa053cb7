// Values that are read as their format says, though their writer probably meant something else.

const REFERENCE = /\$\{([a-z_]\w*)(?:\}|:?[-?+])/gi;
const BARE_REFERENCE = /(?<!\\)\$(_*[a-z]\w*)/gi;
const CAPITALS = /^[A-Z_][A-Z\d_]*$/;
const GIVE_THE_OPTION =
  'Give the option expand: true to fill it in, or expand: false if it is meant as text.';

type IsVariable = (name: string) => boolean;

/** Text that starts with a drive letter, a server's name, or a dot and a backslash. */
export const WINDOWS_PATH = /^(?:[a-z]:|\.{1,2}|\\|%\w+%)\\/i;

export const PATH_DOUBT =
  'looks like a Windows path, but between double quotes a backslash and a letter such as n are one character. Write the path with forward slashes, or outside JSON in single quotes.';

export const UNSET_NAME_DOUBT =
  'holds a $NAME that is not set, and so stays as it is. Set that variable. If it is meant as text, put the value in single quotes.';

export const QUOTED_PARTS_DOUBT =
  'has several quoted parts, and loses only its first and its last quote. Put the whole value in quotes of another kind.';

/** Whether `text`, whose escapes were read, was a Windows path until they were. */
export function isGarbledPath(text: string): boolean {
  return /^(?:[a-z]:|\.{1,2})(?:\\[^]*)?[\p{Cc}\u00A0\u2028\u2029][\w$]/iu.test(text);
}

/** For `${NAME}` in a file that is read without the option `expand`. */
export function unexpandedDoubt(text: string, isVariable: IsVariable): string | undefined {
  const [, name] = text.matchAll(REFERENCE).next().value ?? [];
  if (name === undefined) return undefined;
  return `holds \${${shown(name, isVariable)}}, which stays as it is. ${GIVE_THE_OPTION}`;
}

/** The same for `$NAME` in a `.env` file. */
export function unexpandedBareDoubt(text: string, isVariable: IsVariable): string | undefined {
  const name = bareNameIn(text, isVariable);
  return name && `holds $${name}, which stays as it is. ${GIVE_THE_OPTION}`;
}

/** For `$NAME` in YAML or JSON, where `$ref` and shell commands are too common to fill it in. */
export function missingBracesDoubt(text: string, isVariable: IsVariable): string | undefined {
  const name = bareNameIn(text, (it) => CAPITALS.test(it) && isVariable(it));
  if (name === undefined) return undefined;
  return `holds $${name}, which stays as it is. To fill it in, write \${${name}} and read the file with expand: true. If it is meant as text, keep it in a file that is read with expand: false.`;
}

/** For `'${NAME}'` in YAML. A formatter may have changed the quotes, which mean the same to YAML. */
export function singleQuotesDoubt(text: string, isVariable: IsVariable): string | undefined {
  const isPath = WINDOWS_PATH.test(text);
  const [, name] =
    [...text.matchAll(REFERENCE)].find(
      ({ 0: whole, 1: it = '', index }) =>
        (isPath || text[index - 1] !== '\\') &&
        (CAPITALS.test(it) || isVariable(it) || !whole.endsWith('}')),
    ) ?? [];
  if (name === undefined) return undefined;
  return `holds \${${shown(name, isVariable)}} in single quotes, where it stays as it is. To fill it in, remove the quotes or use double quotes, and read the file with expand: true. If it is meant as text, give expand: false, or with expand: true write \\\\\${ in double quotes.`;
}

function bareNameIn(text: string, isVariable: IsVariable): string | undefined {
  return [...text.matchAll(BARE_REFERENCE)].find(([, name = '']) => isVariable(name))?.[1];
}

/** Unless it is a variable's name, it may be a piece of a password. */
function shown(name: string, isVariable: IsVariable): string {
  return isVariable(name) ? name : '…';
}

/** For an item of `"a","b"` or of `"a,b"`. Single quotes can belong to an item, as in `'self'`. */
export function quotedItemDoubt(item: unknown): string | undefined {
  if (typeof item !== 'string' || !/^"[^"]*"?$|^[^"]*"$/.test(item)) return undefined;
  return 'keeps its quotes, as a list is split at every comma. Remove them, or write the list as JSON.';
}

/** For a postcode or a file mode that no schema has said is a number. */
export function leadingZeroDoubt(value: unknown, spelling = ''): string | undefined {
  if (typeof value !== 'number' || !/^[-+]?0\d/.test(spelling)) return undefined;
  return 'is read as a decimal number, and loses its leading zeros. Put it in quotes, or remove them.';
}
