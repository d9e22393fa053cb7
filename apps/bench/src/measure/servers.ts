import type { Build } from '../libraries/library.js';
import type { AppName } from '../servers/apps.js';
import { type RunningServer, startServer } from '../servers/load.js';
import { showProgress } from './run-process.js';

export const FRAMEWORKS = { fastify: 'Fastify', express: 'Express' };
export type Framework = keyof typeof FRAMEWORKS;

/** The column of the server that has no container. */
export const ALONE = 'alone';

const TURNS = 10;
/** Requests in one turn. Express takes several times as long over each. */
const REQUESTS = { fastify: 1500, express: 700 };

/** Nanoseconds of a server's CPU time for one request, by column, for each round. */
export async function measureServers(
  framework: Framework,
  builds: readonly Build[],
  rounds: number,
  isQuick: boolean,
): Promise<Record<string, number[]>> {
  const columns: [column: string, app: AppName, folder?: string][] = [[ALONE, framework]];
  if (framework === 'fastify') columns.push(['awilix', 'fastify-awilix']);
  for (const { id, folder } of builds) columns.push([id, `${framework}-heddle`, folder]);

  const times: Record<string, number[]> = {};
  for (let round = 0; round < rounds; round++) {
    showProgress(`round ${round + 1}/${rounds}: ${framework}`);
    const servers = new Map<string, RunningServer>();
    try {
      for (const [column, app, folder] of columns)
        servers.set(column, await startServer(app, folder));
      // The first turns warm the servers up, and so are never the best.
      for (let turn = 0; turn < (isQuick ? 1 : TURNS); turn++) {
        for (const [column, server] of servers) {
          const time = await server.measure(isQuick ? 50 : REQUESTS[framework]);
          const samples = (times[column] ??= []);
          samples[round] = Math.min(samples[round] ?? Infinity, time);
        }
      }
    } finally {
      servers.forEach((server) => server.stop());
    }
  }
  return times;
}
