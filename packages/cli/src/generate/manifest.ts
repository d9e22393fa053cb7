/** The newest manifest format that this command reads. */
export const FORMAT = 1;

export type Column =
  'key' | 'keyImport' | 'class' | 'import' | 'lifetime' | 'name' | 'dependencies';

/** A row as it was written, before its cells are checked. */
export interface Row {
  readonly line: number;
  readonly cells: ReadonlyMap<Column, Cell>;
}

export interface Cell {
  readonly value: unknown;
  readonly line: number;
}

/** What the YAML and CSV readers both give. */
export interface Manifest {
  readonly moduleName?: string;
  readonly rows: readonly Row[];
}

/** Takes a fault of the manifest, so that all of them can be shown together. */
export type Report = (line: number, message: string, severity?: 'warning') => void;

const COLUMNS = new Map<string, Column | 'notes'>([
  ['key', 'key'],
  ['keyimport', 'keyImport'],
  ['keyimportpath', 'keyImport'],
  ['class', 'class'],
  ['import', 'import'],
  ['importpath', 'import'],
  ['lifetime', 'lifetime'],
  ['name', 'name'],
  ['dependencies', 'dependencies'],
  ['deps', 'dependencies'],
  ['notes', 'notes'],
  // A spreadsheet's row numbers.
  ['#', 'notes'],
]);

const MISSPELLINGS: [start: RegExp, column: Column][] = [
  [/^(?:li[fv]|scope)/, 'lifetime'],
  [/^dep(?!ar|re|lo)/, 'dependencies'],
  [/^key/, 'key'],
  [/^key/, 'keyImport'],
  [/^n(?:am|ma)/, 'name'],
];

/** One spelling for `keyImport`, `Key Import` and `KEY_IMPORT`. */
export function fold(heading: string): string {
  return heading.toLowerCase().replace(/[\s_-]/g, '');
}

export function columnOf(heading: string): Column | 'notes' | undefined {
  return COLUMNS.get(fold(heading));
}

/** `x-base` and `.base` are where Compose's and GitLab's users keep their anchors. */
export function isExtension(key: string): boolean {
  return /^(?:x-|\.)\w/i.test(key);
}

/** The column under each heading, or `undefined` where there is nothing to read. */
export function columnsOf(
  headings: readonly string[],
  lineOf: (heading: string) => number,
  report: Report,
): (Column | undefined)[] {
  const given = new Set(headings.map(columnOf));
  const seen = new Set<Column>();
  return headings.map((heading) => {
    const column = columnOf(heading);
    const line = lineOf(heading);
    if (heading === '' || column === 'notes' || isExtension(heading)) return undefined;
    if (!column) {
      // Passing over a misspelt "lifetime" would make every service a singleton.
      const meant = MISSPELLINGS.find(
        ([start, name]) => start.test(fold(heading)) && !given.has(name),
      );
      if (meant)
        report(line, `${show(heading)} is not a field. Rename it to "${meant[1]}", or to "notes".`);
      else report(line, `${show(heading)} is not a field, and is ignored.`, 'warning');
    } else if (seen.has(column)) {
      report(line, `The field "${column}" is given twice. Keep one.`);
    } else {
      seen.add(column);
      return column;
    }
    return undefined;
  });
}

export function unknownFormat(version: unknown): string | undefined {
  if (Number(version) === FORMAT && typeof version !== 'boolean') return undefined;
  return `The manifest has version ${show(version)}, but this heddle reads ${FORMAT}. Correct it, or update @heddle/cli.`;
}

/** Quotes manifest text for a message: short, on one line, and with nothing invisible. */
export function show(value: unknown): string {
  const text = JSON.stringify(value) ?? 'nothing';
  return escapeInvisible(text.length > 80 ? `${text.slice(0, 80)}…` : text);
}

export function escapeInvisible(text: string): string {
  return text.replace(/[\p{Cc}\p{Cf}\p{Cs}\p{Zl}\p{Zp}]/gu, (character) => {
    return `\\u{${character.codePointAt(0)?.toString(16)}}`;
  });
}
