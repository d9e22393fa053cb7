import { type Ratio, sideOf } from '../measure/statistics.js';

export function table(header: string[], rows: string[][]): string {
  return [header, header.map(() => '---'), ...rows]
    .map((cells) => `| ${cells.join(' | ')} |`)
    .join('\n');
}

export function showNumber(value: number | undefined): string {
  return value?.toLocaleString('en', { maximumSignificantDigits: 3 }) ?? '';
}

/** A time in the largest unit that keeps it at 1 or more. */
export function showTime(nanoseconds: number | undefined): string {
  if (nanoseconds === undefined) return '';
  if (nanoseconds >= 1e6) return `${showNumber(nanoseconds / 1e6)} ms`;
  if (nanoseconds >= 1e3) return `${showNumber(nanoseconds / 1e3)} µs`;
  return `${showNumber(nanoseconds)} ns`;
}

/** A table under its heading and explanation, without its empty rows and columns; or nothing. */
export function section(title: string, note: string, header: string[], rows: string[][]): string[] {
  const filled = rows.filter((cells) => cells.slice(1).some(Boolean));
  if (filled.length === 0) return [];
  const used = (cells: string[]): string[] =>
    cells.filter((_, at) => filled.some((row) => row[at]));
  return [`### ${title}`, note, table(used(header), filled.map(used))];
}

/** A ratio with its noise. One that the noise cannot tell from `even` is not shown as a number. */
export function showRatio(ratio: Ratio | undefined, even = 1): string {
  if (!ratio) return '';
  const { value, spread } = ratio;
  if (!(value > 0 && value < Infinity)) return 'lost in the noise';
  const show = (number: number): string => String(Number(number.toPrecision(number < 1 ? 2 : 3)));
  if (spread === Infinity) return `${show(value)} (noise unknown)`;
  const range = `(${show(value / spread)} to ${show(value * spread)})`;
  return `${sideOf(ratio, even) === 'level' ? 'level' : show(value)} ${range}`;
}
