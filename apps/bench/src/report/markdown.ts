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
