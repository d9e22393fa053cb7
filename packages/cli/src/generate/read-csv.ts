import { TextError } from '@heddle/text';
import { CsvError, parse } from 'csv-parse/sync';
import { columnOf, columnsOf, show, unknownFormat } from './manifest.js';
import type { Cell, Column, Manifest, Report, Row } from './manifest.js';

const DELIMITERS = [',', ';', '\t', '|'];
const MAX_TITLE_LINES = 1000;

interface Header {
  readonly index: number;
  readonly delimiter: string;
  readonly headings: readonly string[];
}

/** Reads a table whose header, wherever it is, tells the delimiter and the order of the columns. */
export function readCsv(text: string, file: string, report: Report): Manifest {
  const lines = text.split('\n');
  const header = findHeader(lines.slice(0, MAX_TITLE_LINES), file);
  const { index, delimiter, headings } = header;
  const columns = columnsOf(headings, () => index + 1, report);
  const firstNamed = headings.findIndex((heading) => heading !== '');

  lines.slice(0, index).forEach((line, at) => {
    const cells = roughCells(line, delimiter);
    if (!line.startsWith('#') && /^\.{1,2}[/\\]/.test(cells[columns.indexOf('import')] ?? '')) {
      report(at + 1, 'This row is above the header. Move it below.');
    }
  });

  const rows: Row[] = [];
  for (const { line, values } of records(lines, header, file)) {
    const isBlank = values.every((value, at) => value === '' || at < firstNamed);
    const repeatsHeader = values.every((value, at) => value === (headings[at] ?? ''));
    if (isBlank || repeatsHeader || isComment(values[0], columns[0])) continue;

    // Columns to the left of the table, such as row numbers, are not part of it.
    const stray = values.find((value, at) => value !== '' && at > firstNamed && !headings[at]);
    if (stray !== undefined) {
      report(
        line,
        `${show(stray)} is under no heading. Quote a cell that holds ${show(delimiter)}.`,
      );
    }
    const cells = new Map<Column, Cell>();
    columns.forEach((column, at) => column && cells.set(column, { value: values[at], line }));
    rows.push({ line, cells });
  }
  return { rows };
}

function findHeader(lines: readonly string[], file: string): Header {
  for (const [index, line] of lines.entries()) {
    const version = /^[\s"#]*version"?\s*[:=,;\t|][\s"]*(\d+)[\s",;|]*$/i.exec(line.slice(0, 200));
    const refusal = version && unknownFormat(Number(version[1]));
    if (refusal) throw new TextError(file, refusal, index + 1);

    for (const delimiter of line.startsWith('#') ? [] : DELIMITERS) {
      const headings = roughCells(line, delimiter);
      const columns = headings.map(columnOf);
      if (columns.includes('class') && columns.includes('import')) {
        return { index, delimiter, headings };
      }
    }
  }
  const reason = 'No header was found. It needs the columns "class" and "import"';
  throw new TextError(file, `${reason}, between commas, semicolons, tabs or bars.`);
}

/** Enough for a header, and unlike a parser it cannot fail on a stray quote in a title. */
function roughCells(line: string, delimiter: string): string[] {
  return line.split(delimiter).map((cell) => cell.replaceAll('"', '').trim());
}

/** `#app/logger.js` is an import path, where that column comes first. */
function isComment(first: string | undefined, column: Column | undefined): boolean {
  return (column === 'import' || column === 'keyImport' ? /^#(?!\w)/ : /^#/).test(first ?? '');
}

function records(
  lines: readonly string[],
  { index, delimiter }: Header,
  file: string,
): { line: number; values: string[] }[] {
  const found: { line: number; values: string[] }[] = [];
  let line = index + 2;
  try {
    parse(lines.slice(index + 1).join('\n'), {
      delimiter,
      record_delimiter: '\n',
      relax_column_count: true,
      relax_quotes: true,
      trim: true,
      on_record: (values, { lines: linesRead }) => {
        found.push({ line, values: values.map((value) => value.trim()) });
        line = index + 2 + linesRead;
        return null;
      },
    });
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    throw new TextError(file, 'A quoted cell does not end at its closing quote.', line);
  }
  return found;
}
