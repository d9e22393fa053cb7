// The benchmark's command. docs/reference/performance.md has its flags and its method.
import { fileURLToPath } from 'node:url';
import { rows } from './app/rows.js';
import { measureGrowthTable } from './measure/growth.js';
import { measureRows } from './measure/rows.js';
import { showProgress } from './measure/run-process.js';
import type { Run } from './measure/run.js';
import { type Framework, FRAMEWORKS, measureServers } from './measure/servers.js';
import { type Options, optionsOf } from './options.js';
import { markdownReport } from './report/tables.js';

async function measure(options: Options): Promise<Run> {
  const { libraries, rounds, isQuick, rows: chosen } = options;
  if (isQuick) process.env.BENCH_QUICK = '1';
  const builds = [...new Set(libraries.flatMap(({ build }) => build ?? []))];

  const timed = rows.filter(({ id }) => chosen.has(id));
  const times = await measureRows(libraries, timed, rounds, options.profileFolder);
  for (const framework of Object.keys(FRAMEWORKS) as Framework[]) {
    if (!chosen.has(framework)) continue;
    times[framework] = await measureServers(framework, builds, rounds, isQuick);
  }
  const growth = chosen.has('growth')
    ? await measureGrowthTable(builds, options.growth, rounds, isQuick)
    : undefined;
  const sizes = chosen.has('size')
    ? await (await import('./measure/size.js')).bundleSizes()
    : undefined;
  showProgress('');
  return { libraries, rounds, times, growth, sizes };
}

let options: Options;
try {
  options = optionsOf(process.argv.slice(2));
} catch (error) {
  console.error((error as Error).message);
  process.exit(2);
}

const run = await measure(options);
console.log(markdownReport(run));
if (options.writesDocs) {
  const { writeDocs } = await import('./report/write-docs.js');
  await writeDocs(run, fileURLToPath(new URL('../../..', import.meta.url)));
}
// Another build may lack an operation, but this one has to run them all.
if (Object.values(run.growth?.lines.heddle ?? {}).some((line) => typeof line === 'string')) {
  console.error('A line of the growth table failed.');
  process.exitCode = 1;
}
