// What a request scope costs a real server: `node apps/bench/dist/servers/main.js [--write] [--rounds N]`.
import { readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { format, resolveConfig } from 'prettier';
import { apps, type AppName } from './apps.js';
import { startServer, type RunningServer } from './load.js';
import { reportOf, type Samples } from './report.js';

const REQUESTS = 3_000;
const WARM_UP_REQUESTS = 20_000;

const { values: options } = parseArgs({
  options: { rounds: { type: 'string', default: '100' }, write: { type: 'boolean' } },
});
const rounds = Number(options.rounds);
if (!Number.isInteger(rounds) || rounds < 1) {
  console.error('--rounds must be a whole number, 1 or more.');
  process.exit(2);
}

async function measure(): Promise<Samples> {
  const names = Object.keys(apps) as AppName[];
  const samples = Object.fromEntries(names.map((name) => [name, [] as number[]])) as Samples;
  const servers = new Map<AppName, RunningServer>();
  try {
    for (const name of names) {
      servers.set(name, await startServer(name));
      await servers.get(name)!.measure(WARM_UP_REQUESTS);
    }
    for (let round = 0; round < rounds; round++) {
      for (const [name, server] of servers) samples[name].push(await server.measure(REQUESTS));
    }
    return samples;
  } finally {
    servers.forEach((server) => server.stop());
  }
}

async function writeDocs(report: string): Promise<void> {
  const page = fileURLToPath(new URL('../../../../docs/performance.md', import.meta.url));
  const text = readFileSync(page, 'utf8');
  const between = /(?<=<!-- servers -->\n)[^]*(?=<!-- \/servers -->)/;
  if (!between.test(text)) throw new Error('docs/performance.md has no <!-- servers --> markers.');
  const filled = text.replace(between, () => `\n${report}\n\n`);
  writeFileSync(page, await format(filled, { ...(await resolveConfig(page)), filepath: page }));
}

const report = reportOf(await measure(), REQUESTS);
console.log(report);
if (options.write) await writeDocs(report);
