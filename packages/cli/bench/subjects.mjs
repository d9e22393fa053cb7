// Compares the CPU time of `heddle check` and of `tsc` on the programs of the deletion test: subjects [rounds].
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, rmSync, symlinkSync } from 'node:fs';
import { createRequire } from 'node:module';
import os from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

const rounds = Number(process.argv[2] ?? 3);
const at = (name) => fileURLToPath(new URL(`../${name}`, import.meta.url));
const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
const REPORT_CPU = `data:text/javascript,process.on('exit', () => console.error(JSON.stringify(process.cpuUsage())))`;
const LIBRARIES = ['platform', 'data', 'billing'];

function seconds(cwd, args) {
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    ['--import', REPORT_CPU, ...args],
    { cwd, encoding: 'utf8' },
  );
  assert.equal(status, 0, stdout + stderr);
  const { user, system } = JSON.parse(stderr);
  return (user + system) / 1e6;
}

function compare(cwd, checkArgs = [], tscArgs = ['--noEmit', '--incremental', 'false']) {
  const pairs = Array.from({ length: rounds }, () => [
    seconds(cwd, [at('bin/heddle.js'), 'check', '--strict', ...checkArgs]),
    seconds(cwd, [tsc, ...tscArgs]),
  ]);
  const median = (pick) => {
    const sorted = pairs.map(pick).sort((a, b) => a - b);
    return Number(sorted[rounds >> 1].toFixed(2));
  };
  return {
    'check, s': median(([a]) => a),
    'tsc, s': median(([, b]) => b),
    ratio: median(([a, b]) => a / b),
  };
}

function compareWorkspace() {
  const folder = mkdtempSync(path.join(os.tmpdir(), 'heddle-bench-'));
  try {
    cpSync(at('test/check/fixtures/workspace'), folder, { recursive: true });
    const links = [
      ['@heddle/core', at('../core')],
      ...LIBRARIES.map((name) => [`@shop/${name}`, path.join(folder, 'libs', name)]),
    ];
    for (const [name, target] of links) {
      mkdirSync(path.dirname(path.join(folder, 'node_modules', name)), { recursive: true });
      symlinkSync(target, path.join(folder, 'node_modules', name), 'junction');
    }
    // tsc can check an app only once its libraries are built. One process builds all five.
    return compare(
      folder,
      [],
      ['-b', '--force', ...LIBRARIES.map((name) => `libs/${name}`), 'apps/api', 'apps/worker'],
    );
  } finally {
    rmSync(folder, { recursive: true });
  }
}

console.log(
  `CPU time, median of ${rounds} rounds. Node ${process.versions.node}, ${os.cpus()[0]?.model}`,
);
console.table({
  workspace: compareWorkspace(),
  plugins: compare(at('test/check/fixtures/plugins')),
  diagrams: compare(at('test/check/fixtures/diagrams'), [
    '--entry',
    'apps/editor.ts',
    '--entry',
    'apps/exporter.ts',
  ]),
  ...Object.fromEntries(
    ['server', 'web', 'next'].map((name) => [`apps/${name}`, compare(at(`../../apps/${name}`))]),
  ),
});
