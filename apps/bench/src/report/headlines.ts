import { rows } from '../app/rows.js';
import type { Run } from '../measure/run.js';
import { ESSENTIALS_IN_PRODUCTION, WITH_REGISTRY } from '../measure/size.js';
import { typical } from '../measure/statistics.js';
import { speedUp } from './comparisons.js';
import { showNumber, showRatio, showTime, table } from './markdown.js';

/** Two rows of an app's own work and the least favourable one, in words that need no other page. */
const HEADLINES = {
  singleton: 'Resolve a singleton that is already built',
  request: 'A request: open a scope, store a session and a logger, build 3 objects, dispose 1',
  'members-tsc': 'Build an object with 2 `@Injected` properties, compiled by `tsc`, and read both',
};

/** The README's figures. */
export function headlinesOf(run: Run): string {
  const lines = Object.entries(HEADLINES).map(([id, work]) => {
    const { ratio, peer } = speedUp(
      run,
      rows.find((row) => row.id === id)!,
      'heddle',
    )!;
    return [work, showTime(typical(run.times[id]!.heddle!)), peer.label, showRatio(ratio)];
  });
  const kilobytes = (label: string): string => `${showNumber(run.sizes![label])} kB`;
  return [
    table(['Work', 'Heddle', 'Fastest peer', 'Speed-up (above 1, Heddle is faster)'], lines),
    'The brackets hold a 95% confidence interval, and "level" means that the difference is within it.',
    `In a production browser bundle, \`token\`, \`Container\` and \`Injected\` take ${kilobytes(ESSENTIALS_IN_PRODUCTION)} minified and gzipped,\n` +
      `and ${kilobytes(WITH_REGISTRY)} with \`UnifiedDI\`. ` +
      `inversify takes ${kilobytes('inversify')}, and InferDI ${kilobytes('InferDI')}.`,
  ].join('\n\n');
}
