import { scenarios } from '../app/scenarios.js';
import type { Results } from '../measure/rounds.js';
import { ESSENTIALS_IN_PRODUCTION, WITH_REGISTRY } from '../probes/size.js';
import { showNumber, showTime, table } from './markdown.js';
import { leadIn } from './ratios.js';

/** The scenarios closest to an app's own work, in words that need no other page. */
const HEADLINES = {
  singleton: 'Resolve a singleton that is already built',
  handler: 'Build an object that takes 2 singletons as arguments',
  'handler-members': 'The same with 2 `@Injected` members, and read both',
  server: 'A request: open a scope, store a user, make it current, build 3 objects, dispose 1',
  'server-members': 'The same with `@Injected` members, and read all',
  cold: 'Import the library, register and build 300 classes; peers with decorators',
  'cold-all': 'The same against all peers',
};

/** The README's figures. */
export function headlinesOf(results: Results): string {
  const rows = Object.entries(HEADLINES).map(([id, work]) => {
    const scenario = scenarios.find((each) => each.id === id)!;
    const { ratio, peer } = leadIn(results, scenario, false)!;
    const times = results[id]!;
    return [
      work,
      showTime(times.heddle),
      `${showTime(times[peer.id])} (${peer.label})`,
      ratio.toFixed(2),
    ];
  });
  const kilobytes = (label: string): string => `${showNumber(results.size![label])} kB`;
  return [
    table(['Work', 'Heddle', 'Fastest peer', "Peer's time over Heddle's"], rows),
    `In a production browser bundle, \`token\`, \`Container\` and \`Injected\` take ${kilobytes(ESSENTIALS_IN_PRODUCTION)} minified and gzipped,\n` +
      `and ${kilobytes(WITH_REGISTRY)} with \`UnifiedDI\`, which brings the diagnostics and plans. ` +
      `inversify takes ${kilobytes('inversify')}, and InferDI ${kilobytes('InferDI')}.`,
  ].join('\n\n');
}
