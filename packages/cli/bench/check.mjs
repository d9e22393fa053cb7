// Times `heddle check` against `tsc --noEmit` on a generated project: bench [services] [rounds].
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import os from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { writeProject } from './project.mjs';

const [services = 1000, rounds = 7] = process.argv.slice(2).map(Number);
const require = createRequire(import.meta.url);
const tsc = [require.resolve('typescript/bin/tsc'), '--noEmit'];
const heddle = [fileURLToPath(new URL('../bin/heddle.js', import.meta.url)), 'check', '--json'];

function time(args, cwd, verify) {
  const start = performance.now();
  const result = spawnSync(process.execPath, args, { cwd, encoding: 'utf8' });
  const seconds = (performance.now() - start) / 1000;
  verify(result);
  return seconds;
}

function summarise(values) {
  const sorted = values.toSorted((a, b) => a - b).map((value) => value.toFixed(2));
  return `${sorted[sorted.length >> 1]} (${sorted[0]} to ${sorted.at(-1)})`;
}

function measure(faults) {
  const folder = mkdtempSync(path.join(os.tmpdir(), 'heddle-bench-'));
  try {
    writeProject(folder, services, faults);
    const timeTsc = () =>
      time(tsc, folder, ({ status, stdout }) => assert.equal(status, 0, stdout));
    const timeCheck = () =>
      time(heddle, folder, ({ stdout }) => {
        const { keys, errors, warnings, unchecked } = JSON.parse(stdout).summary;
        assert.deepEqual([keys, errors, warnings, unchecked], [services, +faults, 0, +faults]);
      });

    // The first round warms the file cache, and the order changes from round to round.
    const pairs = Array.from({ length: rounds + 1 }, (_, round) => {
      process.stderr.write('.');
      return round % 2
        ? { tsc: timeTsc(), check: timeCheck() }
        : { check: timeCheck(), tsc: timeTsc() };
    }).slice(1);
    return {
      'tsc --noEmit, s': summarise(pairs.map((pair) => pair.tsc)),
      'heddle check, s': summarise(pairs.map((pair) => pair.check)),
      'check / tsc': summarise(pairs.map((pair) => pair.check / pair.tsc)),
    };
  } finally {
    rmSync(folder, { recursive: true });
  }
}

const table = { clean: measure(false), 'a missing and a computed key': measure(true) };
console.log(`\n${services} services; median (and range) of ${rounds} interleaved rounds`);
console.log(
  `TypeScript ${require('typescript/package.json').version}, Node ${process.versions.node}, ` +
    `${os.availableParallelism()} × ${os.cpus()[0]?.model}`,
);
console.table(table);
