import type { OperationName } from '../app/operations.js';
import { isStartUp, type Row } from '../app/rows.js';
import { runningOperations } from '../generate/wiring.js';
import { writeApp } from '../generate/write-app.js';
import type { Library } from '../libraries/library.js';
import { inPairs, runProcess, showProgress } from './run-process.js';

/** Nanoseconds for one operation, by row, then by library, for each round. */
export type Times = Record<string, Record<string, number[]>>;

/** The rows that one process measures. */
interface Job {
  readonly library: Library;
  readonly name: string;
  readonly url: string;
  readonly rows: Row[];
}

function takesPart(library: Library, row: Row): boolean {
  const { isTuned, isPlain } = library;
  if (isStartUp(row)) return !isTuned && !isPlain;
  // The modes do not change what a compiler's output costs.
  if (isTuned && row.compiler !== 'tsc') return false;
  if (row.operation === 'idle' && (isTuned || isPlain)) return false;
  return runningOperations(library).includes(row.operation as OperationName);
}

async function jobsOf(library: Library, rows: readonly Row[]): Promise<Job[]> {
  const jobs = new Map<string, Job>();
  for (const row of rows.filter((each) => takesPart(library, each))) {
    const name = `${library.id}.${isStartUp(row) ? 'start' : row.compiler}`;
    if (!jobs.has(name)) {
      const url = await writeApp(library, row.compiler, isStartUp(row));
      jobs.set(name, { library, name, url, rows: [] });
    }
    jobs.get(name)!.rows.push(row);
  }
  return [...jobs.values()];
}

/**
 * In each round every job gets a new process, so that the rounds also differ by the luck of the
 * JavaScript engine's compiler. With `profileFolder`, each process leaves a CPU profile there.
 */
export async function measureRows(
  libraries: readonly Library[],
  rows: readonly Row[],
  rounds: number,
  profileFolder?: string,
): Promise<Times> {
  const jobs: Job[] = [];
  for (const library of libraries) jobs.push(...(await jobsOf(library, rows)));

  const times: Times = {};
  const turns = Array.from({ length: rounds }, (_, round) =>
    (round % 2 ? jobs.toReversed() : jobs).map((job) => ({ job, round })),
  );
  await inPairs(turns.flat(), async ({ job, round }) => {
    showProgress(`round ${round + 1}/${rounds}: ${job.name}`);
    const flags = profileFolder
      ? ['--cpu-prof', `--cpu-prof-dir=${profileFolder}`, `--cpu-prof-name=${job.name}.cpuprofile`]
      : [];
    const figures = await runProcess<Record<string, number>>(
      isStartUp(job.rows[0]!) ? 'start' : 'operations',
      [job.url, ...job.rows.map(({ operation }) => operation)],
      flags,
    );
    for (const { id, operation } of job.rows) {
      ((times[id] ??= {})[job.library.id] ??= [])[round] = figures[operation]!;
    }
  });
  return times;
}
