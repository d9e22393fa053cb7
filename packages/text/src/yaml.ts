import { Composer, isScalar, Lexer, LineCounter, Parser, visit } from 'yaml';
import type { CST, Document, ErrorCode } from 'yaml';
import { MAX_DEPTH, tooDeep, type ParsedFile } from './data.js';
import { ODD_SPACE_REASON, oddIndentation } from './odd-spaces.js';
import { TextError } from './text-error.js';
import { YamlValues } from './yaml-values.js';

const QUOTE_IT = 'put the value in quotes';

// The parser's own messages quote the file, so only its codes are used.
const REASONS: Partial<Record<ErrorCode, string>> = {
  BAD_DQ_ESCAPE: 'a backslash between double quotes must be doubled',
  BAD_INDENT: 'the indentation is uneven, or a bracket is not closed',
  BAD_SCALAR_START: `a value starts with a reserved character; ${QUOTE_IT}`,
  BLOCK_AS_IMPLICIT_KEY: `the indentation is uneven, or a value holds ": "; if so, ${QUOTE_IT}`,
  MISSING_CHAR: 'a closing quote, a colon, a comma, a dash or a space is missing',
  MULTILINE_IMPLICIT_KEY: 'a line is not "key: value"; start a title or a comment with #',
  TAB_AS_INDENT: 'a tab is used to indent; use spaces',
  TAG_RESOLVE_FAILED: `a value starts with "!", which marks a tag; ${QUOTE_IT}`,
};

/** Parses one YAML 1.2 document, with merge keys. `file` names it in errors. */
export function parseYaml(text: string, file: string): ParsedFile {
  const lines = new LineCounter();
  const lineAt = (offset: number): number => lines.linePos(offset).line;
  // The parser's check for repeated keys takes quadratic time; ours is in DataBuilder.
  const composer = new Composer({ schema: 'core', resolveKnownTags: false, uniqueKeys: false });
  const documents = [...composer.compose(shallowTokens(text, file, lines), true, text.length)];

  const misindented = firstOutsideText(oddIndentation(text), documents);
  if (misindented !== undefined) throw new TextError(file, ODD_SPACE_REASON, lineAt(misindented));

  for (const { errors, warnings } of documents) {
    const fault = errors[0] ?? warnings.find(({ code }) => code === 'TAG_RESOLVE_FAILED');
    if (fault) {
      const { line, col } = lines.linePos(fault.pos[0]);
      const reason = REASONS[fault.code] ?? `this is not expected here; if it is text, ${QUOTE_IT}`;
      throw new TextError(file, `Invalid YAML at column ${col}: ${reason}.`, line);
    }
  }
  const [first, second] = documents.filter(hasContent);
  if (second) {
    const reason = 'A second YAML document starts here. Keep one document in a file.';
    throw new TextError(file, reason, lineAt(second.range[0]));
  }
  return new YamlValues(file, lineAt).read(first?.contents);
}

/** Stops at deep nesting while the text is being read, before anything recurses into it. */
function* shallowTokens(text: string, file: string, lines: LineCounter): Generator<CST.Token> {
  const parser = new Parser(lines.addNewLine);
  lines.addNewLine(0);
  for (const lexeme of new Lexer().lex(text)) {
    yield* parser.next(lexeme);
    // The stack also holds the document and the scalar being read.
    if (parser.stack.length > MAX_DEPTH + 2) throw tooDeep(file, lines.lineStarts.length);
  }
  yield* parser.end();
}

/** The first of the ascending `offsets` that is in no quoted or block text, where anything may stand. */
function firstOutsideText(offsets: number[], documents: Document.Parsed[]): number | undefined {
  let next = 0;
  for (const document of offsets.length > 0 ? documents : []) {
    visit(document, {
      Scalar(_key, { type, range }) {
        if (type === 'PLAIN' || !range) return;
        const holds = (offset = -1): boolean => offset > range[0] && offset < range[1];
        while (holds(offsets[next])) next++;
      },
    });
  }
  return offsets[next];
}

function hasContent({ contents }: Document.Parsed): boolean {
  return contents !== null && !(isScalar(contents) && contents.value === null);
}
