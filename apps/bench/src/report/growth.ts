import type { Growth } from '../growth/measure.js';
import type { GrowthTable } from '../measure/growth.js';
import { type Ratio, ratioOf, sideOf, typical } from '../measure/statistics.js';
import { section, showNumber, showRatio, showTime } from './markdown.js';

/** Ten times the size may cost up to this many times as much, as it fits the CPU's caches less well. */
const STEEP = 20;
/** The heap moves by about this much on its own, as code is compiled and dropped. */
const HEAP_NOISE_BYTES = 100_000;

function memoryCells({ size, bytes }: Growth): string[] {
  if (!bytes) return ['', ''];
  const [small, large] = bytes;
  if (large < HEAP_NOISE_BYTES) return ['none seen', ''];
  const each = `${showNumber(large / size / 10)} B`;
  if (small * 10 < HEAP_NOISE_BYTES) return [each, 'none seen at N'];
  return [each, (large / small).toFixed(0) + (large / small > STEEP ? ', **steep**' : '')];
}

function showGrowth(ratio: Ratio): string {
  const side = sideOf(ratio, STEEP);
  if (side === 'above') return `${showRatio(ratio, 10)}, **steep**`;
  return showRatio(ratio, 10).replace('level', side === 'below' ? 'linear' : 'unclear');
}

function cellsOf(growth: Growth | string): string[] {
  if (typeof growth === 'string') return ['', `failed: ${growth.split('\n')[0]}`, '', '', '', ''];
  const [small, large] = growth.times;
  const ratio = ratioOf(large, small)!;
  return [
    String(growth.size),
    showTime(typical(small)),
    showTime(typical(large)),
    showGrowth(ratio),
    ...memoryCells(growth),
  ];
}

export function growthSections({ lines, uncovered }: GrowthTable): string[] {
  const builds = Object.entries(lines);
  const missing = uncovered.map((name) => `\`${name}\``).join(', ');
  return builds.flatMap(([build, results]) =>
    section(
      builds.length > 1 ? `Growth of ${build}` : 'Growth',
      'Growth is the cost at 10N over the cost at N. "Linear" means that the noise cannot tell it from 10, ' +
        `"steep" that it is above ${STEEP}, and "unclear" that the noise allows either. "None seen" means that less than ${HEAP_NOISE_BYTES / 1000} kB stayed in use in all.` +
        (missing && ` These operations have no line yet: ${missing}.`),
      [
        'Work',
        'N',
        'Time at N',
        'Time at 10N',
        'Growth in time',
        'Kept for each, at 10N',
        'Growth in memory',
      ],
      Object.entries(results).map(([label, growth]) => [label, ...cellsOf(growth)]),
    ),
  );
}
