// The build for the `browser` and `production` conditions, as a bundler delivers it.
import { build } from 'esbuild';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { CORE, run } from './install.js';

const APP = readFileSync(join(CORE, 'test/packaging/fixtures/browser-app.ts'), 'utf8');
const folder = mkdtempSync(join(tmpdir(), 'heddle-production-'));
afterAll(() => rmSync(folder, { recursive: true }));

async function bundle(name: string, contents: string, conditions: string[]) {
  const outfile = join(folder, `${name}.mjs`);
  await build({
    stdin: { contents, loader: 'ts', resolveDir: CORE },
    bundle: true,
    format: 'esm',
    platform: 'browser',
    target: 'es2022',
    conditions,
    outfile,
    // The repository's own `paths` must not lead the bundler to the source.
    tsconfigRaw: {},
  });
  return outfile;
}

const node = async (...args: string[]) => JSON.parse(await run(folder, process.execPath, ...args));
const withoutMessages = (output) => ({
  ...output,
  faults: output.faults.map((fault) => ({ ...fault, message: undefined })),
});

test('an app gives the same results, and short messages that still say where to look', async () => {
  const full = await node(await bundle('full', APP, []));
  const lean = await node(await bundle('lean', APP, ['production']));
  expect(full.results).toEqual([true, 50, 'Ada', 'first', 'first', 'second', 'second']);
  expect(full.closed.slice(0, 2)).toContain('Ada');
  expect(withoutMessages(lean)).toEqual(withoutMessages(full));

  const messages: string[] = lean.faults.map(({ message }) => message);
  for (const [index, message] of messages.entries()) {
    expect(message).toMatch(new RegExp(`^${full.faults[index].code}.*docs/errors\\.md`));
    expect(message).not.toContain('secret');
  }
  expect(messages[0]).toMatch(/Member: Page\.user\s+Path: Page → User/);
  expect(messages[1]).toContain('JSON');
});

test('it has plans and timings', async () => {
  const program = `
    import { asyncPerformanceStats, Container, optimizedTypes, token } from '@heddle/core';
    class Draft {}
    const root = new Container();
    root.registerClass(Draft, [], { lifetime: 'transient' });
    for (let count = 0; count < 20; count++) root.resolve(Draft);
    await root.registerAsync(token('Url'), async () => 'url');
    const timed = asyncPerformanceStats(root).factories.map(({ name }) => name);
    console.log(JSON.stringify([optimizedTypes(root), timed]));`;
  expect(await node(await bundle('plans', program, ['production']))).toEqual([['Draft'], ['Url']]);
});

test('a bundle for production shares its containers with one that is not', async () => {
  await bundle('small', `export { Container, token } from '@heddle/core';`, ['production']);
  await bundle('whole', `export * from '@heddle/core';`, []);
  const program = `
    import * as small from './small.mjs';
    import * as whole from './whole.mjs';
    const Port = small.token('Port');
    class Server { constructor(port) { this.port = port; } }
    small.Container.shared.registerClass(Server, [Port], { lifetime: 'transient' });
    const ports = [80, 443].map((port) => {
      small.Container.shared.registerInstance(Port, port);
      for (let count = 0; count < 20; count++) whole.UnifiedDI.resolve(Server);
      return [small, whole].map(({ Container }) => Container.shared.resolve(Server).port);
    });
    console.log(JSON.stringify(ports));`;
  expect(await node('--input-type=module', '--eval', program)).toEqual([
    [80, 80],
    [443, 443],
  ]);
});

test('generated plans work in it', async () => {
  const program = `
    import { configureOptimization, Container, token } from '@heddle/core';
    const [root, Port] = [new Container(), token('Port')];
    let act = () => {};
    class Socket { constructor() { act(); } }
    class Server { constructor(socket, port) { this.port = port; } }
    root.registerInstance(Port, 80);
    root.registerClass(Socket, [], { lifetime: 'transient' });
    root.registerClass(Server, [Socket, Port], { lifetime: 'transient' });
    configureOptimization(root, { threshold: 1 });
    const results = [root.enableStaticOptimization()];
    for (const next of [() => JSON.parse('{'), () => root.registerInstance(Port, 443)]) {
      act = () => {};
      for (let count = 0; count < 3; count++) root.resolve(Server);
      act = next;
      try { results.push(root.resolve(Server).port); } catch ({ path }) { results.push(path); }
    }
    console.log(JSON.stringify(results));`;
  const results = await node(await bundle('generated', program, ['production']));
  expect(results).toEqual([true, ['Server', 'Socket'], 443]);
});
