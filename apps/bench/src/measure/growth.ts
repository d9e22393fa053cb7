import type { Growth } from '../growth/measure.js';
import type { Build } from '../libraries/library.js';
import { inPairs, runProcess, showProgress } from './run-process.js';

export interface GrowthTable {
  /** By build, then by label. A string is the error of a line that failed. */
  readonly lines: Record<string, Record<string, Growth | string>>;
  /** The public operations that have no line. */
  readonly uncovered: readonly string[];
}

/** Measures the lines whose labels contain one of `words`, or else all of them. */
export async function measureGrowthTable(
  builds: readonly Build[],
  words: readonly string[] | undefined,
  rounds: number,
  isQuick: boolean,
): Promise<GrowthTable> {
  const { cases, uncovered } = await import('../growth/index.js');
  const labels = cases
    .map(({ label }) => label)
    .filter((label) => words?.some((word) => label.includes(word)) ?? true);
  if (labels.length === 0) throw new Error(`No growth line has "${words!.join('" or "')}" in it.`);

  // A process for each line, so that none pays for what another has left behind.
  const groups = isQuick ? [labels] : labels.map((label) => [label]);
  const lines: GrowthTable['lines'] = {};
  for (const { id } of builds)
    lines[id] = Object.fromEntries(labels.map((label) => [label, 'not run']));
  await inPairs(groups, async (group) => {
    for (const { id, folder = '' } of builds) {
      showProgress(`growth: ${group[0]!.slice(0, 60)}`);
      const args = [folder, String(rounds), ...group];
      Object.assign(lines[id]!, await runProcess('growth', args, ['--expose-gc']));
    }
  });
  return { lines, uncovered: uncovered() };
}
