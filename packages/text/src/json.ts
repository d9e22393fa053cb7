import { printParseErrorCode, visit } from 'jsonc-parser';
import {
  DataBuilder,
  exactNumber,
  MAX_DEPTH,
  tooDeep,
  type Collection,
  type ParsedFile,
  type Spelling,
} from './data.js';
import { ODD_SPACE, ODD_SPACE_REASON } from './odd-spaces.js';
import { TextError } from './text-error.js';

const REASONS: Partial<Record<ReturnType<typeof printParseErrorCode>, string>> = {
  InvalidSymbol: 'this is no key or value; keys and text need straight double quotes',
  InvalidNumberFormat: 'a number is malformed',
  UnexpectedEndOfNumber: 'a number is malformed',
  PropertyNameExpected: 'a key in double quotes is missing',
  ValueExpected: 'a value is missing',
  ColonExpected: 'a colon is missing',
  CommaExpected: 'a comma is missing',
  CloseBraceExpected: 'a closing } is missing',
  CloseBracketExpected: 'a closing ] is missing',
  EndOfFileExpected: 'there is more after the end of the document',
  UnexpectedEndOfComment: 'a comment is not closed',
  UnexpectedEndOfString: 'a closing quote is missing',
  InvalidUnicode: '\\u needs four hexadecimal digits',
  InvalidEscapeCharacter: 'a backslash in text must be doubled',
  InvalidCharacter: 'a tab or control character in text must be escaped',
};

// Plain JSON has no comments, so people write them as keys, and repeat those keys.
const ALWAYS_A_COMMENT = /^\/\/(?:$|\s)/;
const COMMENT_IF_REPEATED = /^(?:\/\/\w*$|\/\*|#+$|[_$@]+comments?_*$)/i;

/** Parses JSON that may have comments and trailing commas. `file` names it in errors. */
export function parseJson(text: string, file: string): ParsedFile {
  const builder = new DataBuilder(file);
  const open: Collection[] = [];
  const repeatedComments: [parent: object, key: string][] = [];
  let root: unknown;
  let key = '';
  let keyLine = 0;

  function add(value: unknown, line: number, spelling?: Spelling): void {
    const parent = open.at(-1);
    if (!parent) {
      root = value;
    } else if (Array.isArray(parent)) {
      builder.add(parent, String(parent.length), value, { line, spelling });
    } else if (COMMENT_IF_REPEATED.test(key) && Object.hasOwn(parent, key)) {
      repeatedComments.push([parent, key]);
    } else if (!ALWAYS_A_COMMENT.test(key)) {
      builder.add(parent, key, value, { line: keyLine, spelling });
    }
  }

  function begin(collection: Collection, line: number): void {
    if (open.length === MAX_DEPTH) throw tooDeep(file, line);
    add(collection, line);
    open.push(collection);
  }

  // The visitor counts lines from 0.
  visit(
    text,
    {
      onObjectBegin: (_offset, _length, line) => begin({}, line + 1),
      onArrayBegin: (_offset, _length, line) => begin([], line + 1),
      onObjectEnd: () => void open.pop(),
      onArrayEnd: () => void open.pop(),
      onObjectProperty(name, _offset, _length, line) {
        key = name;
        keyLine = line + 1;
      },
      onLiteralValue(value: unknown, offset, length, line) {
        if (typeof value === 'string') {
          return add(value, line + 1, { text: value, style: 'double-quoted' });
        }
        const written = text.slice(offset, offset + length);
        const exact = typeof value === 'number' ? exactNumber(value, written) : value;
        add(exact, line + 1, { text: written, style: 'plain' });
      },
      onError(code, offset, length, line, column) {
        if (text[offset] !== '"' && ODD_SPACE.test(text.slice(offset, offset + length))) {
          throw new TextError(file, ODD_SPACE_REASON, line + 1);
        }
        const reason = REASONS[printParseErrorCode(code)] ?? 'this is not expected here';
        throw new TextError(file, `Invalid JSON at column ${column + 1}: ${reason}.`, line + 1);
      },
    },
    { allowTrailingComma: true, allowEmptyContent: true },
  );
  for (const [parent, comment] of repeatedComments) Reflect.deleteProperty(parent, comment);
  return builder.finish(root);
}
