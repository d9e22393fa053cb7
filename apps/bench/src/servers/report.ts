import { availableParallelism, cpus } from 'node:os';
import { table } from '../report/markdown.js';
import type { AppName } from './apps.js';
import { CONNECTIONS } from './load.js';

/** Each server's CPU µs for one request, in each round. */
export type Samples = Record<AppName, number[]>;

/** The round at the best tenth. Noise only adds time, and the very best can be a fluke. */
function typical(samples: number[]): number {
  return samples.toSorted((a, b) => a - b)[Math.ceil(samples.length / 10) - 1]!;
}

export function reportOf(samples: Samples, requests: number): string {
  const time = (name: AppName): number => typical(samples[name]);
  const show = (name: AppName): string => time(name).toFixed(1);
  const added = (name: AppName): number => time(name) - time('fastify');
  const ofAwilix = added('fastify-heddle') / added('fastify-awilix');
  const ofStorage = time('express-heddle') / time('express-storage');

  return [
    "A server's CPU time for one request, in µs. The request has a user and one scoped, disposable service.",
    table(
      ['', 'Alone', 'With a bare `AsyncLocalStorage`', 'With `@fastify/awilix`', 'With Heddle'],
      [
        [
          'Fastify',
          ...(['fastify', 'fastify-storage', 'fastify-awilix', 'fastify-heddle'] as const).map(
            show,
          ),
        ],
        ['Express', show('express'), show('express-storage'), '', show('express-heddle')],
      ],
    ),
    `On Fastify, Heddle adds ${ofAwilix.toFixed(2)} times what awilix adds. Express with Heddle takes ` +
      `${ofStorage.toFixed(2)} times as long as with a bare \`AsyncLocalStorage\`.`,
    `Each server has a process of its own, and its handler is async. They take turns, for ${samples.fastify.length} rounds of ` +
      `${requests.toLocaleString('en')} requests over ${CONNECTIONS} kept-alive loopback connections, and the table has each one's round at the best tenth. ` +
      'The time is user plus system, and every answer and disposal is checked. ' +
      `Measured by \`node apps/bench/dist/servers/main.js\` on Node ${process.versions.node}, with ${availableParallelism()} cores of ${cpus()[0]?.model.trim()}.`,
  ].join('\n\n');
}
