import { TextError } from '@heddle/text';
import { CsvError, parse, type Options } from 'csv-parse/sync';

export interface CsvRecord {
  readonly line: number;
  readonly values: readonly string[];
}

const LENIENT: Options = {
  record_delimiter: '\n',
  relax_column_count: true,
  relax_quotes: true,
  trim: true,
};

/** The records of `lines`, from the one at `start`. */
export function recordsFrom(
  lines: readonly string[],
  start: number,
  delimiter: string,
  file: string,
): CsvRecord[] {
  const found: CsvRecord[] = [];
  let line = start + 1;
  try {
    parse(lines.slice(start).join('\n'), {
      ...LENIENT,
      delimiter,
      on_record: (values, { lines: linesRead }) => {
        found.push({ line, values: values.map((value) => value.trim()) });
        line = start + 1 + linesRead;
        return null;
      },
    });
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    throw new TextError(file, 'A quoted cell does not end at its closing quote.', line);
  }
  return found;
}

/** The cells of the first record of `text`, or none if it is no record, as a title need not be. */
export function firstRecord(text: string, delimiter: string): string[] {
  try {
    const [values = []] = parse(text, { ...LENIENT, delimiter, to: 1 });
    return values.map((value) => value.trim());
  } catch (error) {
    if (error instanceof CsvError) return [];
    throw error;
  }
}
