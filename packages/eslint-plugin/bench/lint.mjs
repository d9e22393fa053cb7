// Times ESLint with and without the plugin on a generated workspace: bench [rounds].
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, realpathSync, rmSync } from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { writeWorkspace } from './workspace.mjs';

const EDITS = 9;

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** In milliseconds, since the process began. Unlike the clock, it hardly changes with the machine's load. */
function cpuTime() {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

/** One whole run, and then edits that are not saved, in a process of its own. */
async function measure(cwd, withPlugin) {
  const { ESLint } = await import('eslint');
  const { default: tseslint } = await import('typescript-eslint');
  const plugin = withPlugin ? [(await import('../dist/index.js')).default.configs.recommended] : [];
  const overrideConfig = [...tseslint.configs.recommended, ...plugin];
  const eslint = new ESLint({ cwd, overrideConfigFile: true, overrideConfig });
  assert.deepEqual(
    (await eslint.lintFiles('packages')).flatMap(({ messages }) => messages),
    [],
  );
  const times = { run: cpuTime() };

  for (const name of withPlugin ? ['lib-4', 'app-0'] : []) {
    const filePath = path.join(cwd, 'packages', name, 'src/service-9.ts');
    const edits = [];
    for (let edit = 0; edit < EDITS; edit++) {
      const text = `${readFileSync(filePath, 'utf8')}class Lost${edit} {}\ninject(Lost${edit});`;
      const start = cpuTime();
      const [{ messages }] = await eslint.lintText(text, { filePath });
      edits.push(cpuTime() - start);
      assert.deepEqual(
        messages.map(({ ruleId }) => ruleId),
        ['heddle/errors'],
      );
    }
    times[name] = median(edits);
  }
  return times;
}

const [first = '3', cwd] = process.argv.slice(2);
if (cwd) {
  console.log(JSON.stringify(await measure(cwd, first === 'plugin')));
} else {
  const folder = realpathSync(mkdtempSync(path.join(os.tmpdir(), 'heddle-bench-')));
  const child = (kind) =>
    JSON.parse(execFileSync(process.execPath, [fileURLToPath(import.meta.url), kind, folder]));
  try {
    writeWorkspace(folder);
    const rounds = Array.from({ length: Number(first) }, () => [child('plain'), child('plugin')]);
    const of = (pick) =>
      Number(median(rounds.map(([plain, plugin]) => pick(plain, plugin))).toFixed(2));
    console.log(
      `CPU time, median of ${first} rounds. Node ${process.versions.node}, ${os.cpus()[0]?.model}`,
    );
    console.table({
      'a run without the plugin, ms': of((plain) => plain.run),
      'a run with it, ms': of((_, plugin) => plugin.run),
      'with / without': of((plain, plugin) => plugin.run / plain.run),
      'an edit in a library, ms': of((_, plugin) => plugin['lib-4']),
      'an edit in an app, ms': of((_, plugin) => plugin['app-0']),
    });
  } finally {
    rmSync(folder, { recursive: true });
  }
}
