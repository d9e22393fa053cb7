import { scenarios } from '../app/scenarios.js';
import type { Results } from '../measure/rounds.js';
import { leadIn } from './ratios.js';

const LEFT = 270;
const WIDTH = 440;
const TOP = 64;
const ROW = 36;
const MODES = [
  { isTuned: false, colour: '#2563eb', label: 'Default modes' },
  { isTuned: true, colour: '#d97706', label: 'Generated plans, against every mode' },
];

/** A bar chart of Heddle's lead in each scenario, as SVG. */
export function chartOf(results: Results): string {
  const rows = scenarios.map((scenario) => ({
    label: scenario.label,
    ratios: MODES.map(({ isTuned }) => leadIn(results, scenario, isTuned)!.ratio),
  }));
  const scale = WIDTH / Math.max(...rows.flatMap(({ ratios }) => ratios));
  const bottom = TOP + rows.length * ROW;
  const bars = rows.flatMap(({ label, ratios }, row) => [
    `<text x="${LEFT - 10}" y="${TOP + row * ROW + 18}" text-anchor="end">${label}</text>`,
    ...ratios.map((ratio, mode) => {
      const y = TOP + row * ROW + mode * 14;
      const width = Math.round(ratio * scale);
      return `<rect x="${LEFT}" y="${y}" width="${width}" height="13" fill="${MODES[mode]!.colour}"/><text x="${LEFT + Math.max(width, Math.round(scale)) + 5}" y="${y + 11}" font-size="11">${ratio.toFixed(2)}</text>`;
    }),
  ]);
  const legend = MODES.map(
    ({ colour, label }, mode) =>
      `<rect x="${LEFT + mode * 130}" y="36" width="12" height="12" fill="${colour}"/><text x="${LEFT + mode * 130 + 17}" y="46">${label}</text>`,
  );
  const even = LEFT + Math.round(scale);
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 760 ${bottom + 24}" font-family="sans-serif" font-size="12" fill="#1f2937">`,
    '<rect width="100%" height="100%" fill="#fff"/>',
    `<text x="${LEFT}" y="22" font-size="14" font-weight="bold">The fastest peer's time over Heddle's (more is better)</text>`,
    ...legend,
    ...bars,
    `<path d="M${even} ${TOP - 6}V${bottom}" stroke="#1f2937" stroke-dasharray="3 3"/><text x="${even}" y="${bottom + 14}" text-anchor="middle">even</text>`,
    '</svg>\n',
  ].join('\n');
}
