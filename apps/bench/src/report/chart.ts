import { rows } from '../app/rows.js';
import type { Run } from '../measure/run.js';
import { sideOf } from '../measure/statistics.js';
import { speedUp } from './comparisons.js';
import { showRatio } from './markdown.js';

const LEFT = 250;
const WIDTH = 340;
const TOP = 44;
const ROW = 26;
const COLOURS = { above: '#2563eb', level: '#9ca3af', below: '#d97706' };

/** Heddle's speed-up in each row as SVG: bars from 1 on a logarithmic scale, with their noise. */
export function chartOf(run: Run): string {
  const lines = rows.flatMap((row) => {
    const found = speedUp(run, row, 'heddle');
    return found ? [{ label: row.label, ...found }] : [];
  });
  const ends = lines.flatMap(({ ratio: { value, spread } }) => [value / spread, value * spread]);
  const [least, most] = [Math.min(0.5, ...ends), Math.max(2, ...ends)];
  const x = (ratio: number): number =>
    Math.round(LEFT + (WIDTH * Math.log(ratio / least)) / Math.log(most / least));
  const bottom = TOP + lines.length * ROW;

  const bars = lines.map(({ label, ratio, peer }, at) => {
    const y = TOP + at * ROW;
    const { value, spread } = ratio;
    return [
      `<text x="${LEFT - 10}" y="${y + 13}" text-anchor="end">${label}</text>`,
      `<rect x="${Math.min(x(1), x(value))}" y="${y}" width="${Math.abs(x(value) - x(1))}" height="18" fill="${COLOURS[sideOf(ratio, 1)]}"/>`,
      `<path d="M${x(value / spread)} ${y + 9}H${x(value * spread)}" stroke="#1f2937"/>`,
      `<text x="${LEFT + WIDTH + 10}" y="${y + 13}">${showRatio(ratio)}, ${peer.label}</text>`,
    ].join('');
  });
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 820 ${bottom + 24}" font-family="sans-serif" font-size="12" fill="#1f2937">`,
    '<rect width="100%" height="100%" fill="#fff"/>',
    '<text x="410" y="22" text-anchor="middle" font-size="14" font-weight="bold">Speed-up over the fastest peer (above 1, Heddle is faster; logarithmic scale)</text>',
    ...bars,
    `<path d="M${x(1)} ${TOP - 6}V${bottom}" stroke="#1f2937" stroke-dasharray="3 3"/><text x="${x(1)}" y="${bottom + 14}" text-anchor="middle">1</text>`,
    '</svg>\n',
  ].join('\n');
}
