// Runs one suite, and counts its results.
import { spawn } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { existsSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join, resolve } from 'node:path';
import { repository } from '../commands.mjs';

/** Runs a command as a package's script would, and gives `{ ok, output }`. */
export function capture([program, ...args], cwd, env = {}) {
  const bins = [cwd, repository].map((folder) => join(folder, 'node_modules/.bin'));
  // On Windows a package's program is a batch file, which only a shell can start.
  const shell = process.platform === 'win32' && program !== 'node';
  const child = spawn(
    program === 'node' ? process.execPath : program,
    shell ? args.map((arg) => `"${arg}"`) : args,
    {
      cwd,
      shell,
      env: { ...process.env, ...env, PATH: [...bins, process.env.PATH].join(delimiter) },
      stdio: ['ignore', 'pipe', 'pipe'],
    },
  );
  let output = '';
  for (const stream of [child.stdout, child.stderr]) {
    stream.setEncoding('utf8').on('data', (text) => (output += text));
  }
  return new Promise((done) => {
    child.on('error', (error) => done({ ok: false, output: `${error.message}\n` }));
    child.on('close', (status) => done({ ok: status === 0, output }));
  });
}

/** Gives `{ passed, failed, skipped, output }`. Whatever went wrong, `failed` is at least 1. */
export async function runSuite({ folder, command, args, files }, env) {
  const cwd = resolve(repository, folder);
  const report = join(tmpdir(), `heddle-report-${randomUUID()}.json`);
  const reporting = ['--reporter=default', '--reporter=json', `--outputFile.json=${report}`];
  const { ok, output } = await capture([...command, ...files, ...args, ...reporting], cwd, env);

  const results = existsSync(report) ? JSON.parse(readFileSync(report, 'utf8')).testResults : [];
  rmSync(report, { force: true });
  const tests = results.flatMap(({ assertionResults }) => assertionResults);
  const passed = tests.filter(({ status }) => status === 'passed').length;
  const failed = tests.filter(({ status }) => status === 'failed').length;

  // A file that cannot load, or whose `beforeAll` throws, fails without a failed test.
  const broken = results.filter(
    (file) =>
      file.status === 'failed' && !file.assertionResults.some(({ status }) => status === 'failed'),
  );
  // Vitest passes over a file that its config does not include, and says nothing.
  const ran = new Set(results.map(({ name }) => resolve(name)));
  const missed = ok ? files.filter((file) => !ran.has(resolve(cwd, file))) : [];
  const notes = missed.map((file) => `${file} did not run. Include it in the Vitest config.\n`);

  return {
    passed,
    // An unhandled error, a crash or too little coverage shows only in the exit status.
    failed: Math.max(failed + broken.length + missed.length, ok ? 0 : 1),
    skipped: tests.length - passed - failed,
    output: output + notes.join(''),
  };
}
