import { findHeader, headingsOf } from './csv-header.js';
import { firstRecord, recordsFrom } from './csv-records.js';
import { columnsOf, show } from './manifest.js';
import type { Cell, Column, Manifest, Report, Row } from './manifest.js';
import { isIdentifier } from './syntax.js';

type Columns = readonly (Column | undefined)[];

/** Reads a table whose header, wherever it is, tells the delimiter and the order of the columns. */
export function readCsv(text: string, file: string, report: Report): Manifest {
  const lines = text.split('\n');
  const { index, delimiter, headings } = findHeader(lines, file);
  const columns = columnsOf(headings, () => index + 1, report);
  // Columns to the left of the table, such as row numbers, are not part of it.
  const firstNamed = headings.findIndex((heading) => heading !== '' && heading !== '#');

  lines.slice(0, index).forEach((line, at) => {
    const path = firstRecord(line, delimiter)[columns.indexOf('import')] ?? '';
    if (!line.startsWith('#') && /^\.{1,2}[/\\]/.test(path)) {
      report(at + 1, 'This row is above the header. Move it below.');
    }
  });

  const rows: Row[] = [];
  for (const { line, values } of recordsFrom(lines, index, delimiter, file).slice(1)) {
    const isBlank = values.every((value, at) => value === '' || at < firstNamed);
    const repeatsHeader = headingsOf(values).every((value, at) => value === (headings[at] ?? ''));
    if (isBlank || repeatsHeader) continue;
    if (isComment(values[0], columns[0])) {
      if (looksWhole(values, columns)) {
        const cure = 'To keep it, remove the #. To drop it, delete it.';
        report(line, `This row starts with #, so it is skipped as a comment. ${cure}`, 'warning');
      }
      continue;
    }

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

/** `#app/logger.js` is an import path, where that column comes first. */
function isComment(first: string | undefined, column: Column | undefined): boolean {
  return (column === 'import' || column === 'keyImport' ? /^#(?!\w)/ : /^#/).test(first ?? '');
}

/** Whether the row names an export and its file, as a sentence with commas in it does not. */
function looksWhole(values: readonly string[], columns: Columns): boolean {
  const cell = (column: Column): string =>
    values[columns.indexOf(column)]?.replace(/^#+\s*|^default\s+as\s+/, '') ?? '';
  const path = cell('import') || cell('keyImport');
  return isIdentifier(cell('class') || cell('key')) && /^[^\s"]+$|^\.{1,2}[/\\]/.test(path);
}
