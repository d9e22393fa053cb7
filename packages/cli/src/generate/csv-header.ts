import { TextError } from '@heddle/text';
import { firstRecord } from './csv-records.js';
import { columnOf, unknownFormat } from './manifest.js';

const DELIMITERS = [',', ';', '\t', '|'];
const MAX_TITLE_LINES = 1000;
// A quoted heading can have line breaks.
const MAX_HEADER_LINES = 20;

export interface Header {
  /** Of its first line. */
  readonly index: number;
  readonly delimiter: string;
  readonly headings: readonly string[];
}

/** Finds the first record that has the columns `class` and `import`. */
export function findHeader(lines: readonly string[], file: string): Header {
  // A line that starts with # is a header only if no other is: it may be an old one, commented out.
  let commented: Header | undefined;
  for (const [index, line] of lines.slice(0, MAX_TITLE_LINES).entries()) {
    const version = /^[\s"#]*version"?\s*[:=,;\t|][\s"]*(\d+)[\s",;|]*$/i.exec(line.slice(0, 200));
    const refusal = version && unknownFormat(Number(version[1]));
    if (refusal) throw new TextError(file, refusal, index + 1);

    const header = headerAt(lines, index);
    if (header && !line.startsWith('#')) return header;
    if (header?.headings[0] === '#' && commented?.headings[0] !== '#') commented = header;
    commented ??= header;
  }
  if (commented) return commented;
  const reason = 'No header was found. It needs the columns "class" and "import"';
  throw new TextError(file, `${reason}, between commas, semicolons, tabs or bars.`);
}

function headerAt(lines: readonly string[], index: number): Header | undefined {
  const count = lines[index]?.includes('"') ? MAX_HEADER_LINES : 1;
  const text = lines.slice(index, index + count).join('\n');
  for (const delimiter of /class/i.test(text) ? DELIMITERS : []) {
    const headings = headingsOf(firstRecord(text, delimiter));
    const columns = headings.map(columnOf);
    if (columns.includes('class') && columns.includes('import')) {
      return { index, delimiter, headings };
    }
  }
  return undefined;
}

/** Some programs write a # before the first heading. */
export function headingsOf([first = '', ...others]: readonly string[]): string[] {
  return [first.replace(/^#\s*(?=\S)/, ''), ...others];
}
