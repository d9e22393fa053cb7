import { execFile } from 'node:child_process';
import { mkdir, mkdtemp, rm, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { build, createServer, createServerModuleRunner, type InlineConfig } from 'vite';
import { onTestFinished } from 'vitest';
import heddle from '../src/index.js';

// Projects live in this package, so that they find its React, Vue and Vitest.
const scratch = join(import.meta.dirname, 'fixtures');

/** The source of a decorator that doubles a member's first value. */
export const double = `export const double = (_, { kind }) =>
  kind === 'accessor' ? { init: (n) => n * 2 } : (n) => n * 2;`;

/** Writes a project that lasts for one test. Objects are written as JSON. */
export async function project(files: Record<string, string | object>) {
  await mkdir(scratch, { recursive: true });
  const root = await mkdtemp(join(scratch, 'project-'));
  onTestFinished(() => rm(root, { recursive: true, force: true }));
  const defaults = {
    'package.json': { type: 'module' },
    'tsconfig.json': { compilerOptions: { target: 'ES2022', jsx: 'react-jsx' } },
  };
  for (const [name, content] of Object.entries({ ...defaults, ...files })) {
    await mkdir(dirname(join(root, name)), { recursive: true });
    await writeFile(
      join(root, name),
      typeof content === 'string' ? content : JSON.stringify(content),
    );
  }
  return root;
}

export function configFor(root: string, extra: InlineConfig = {}): InlineConfig {
  return {
    root,
    configFile: false,
    logLevel: 'silent',
    cacheDir: join(root, '.vite'),
    plugins: [heddle()],
    ...extra,
  };
}

export async function devServer(root: string, extra?: InlineConfig) {
  const server = await createServer({
    ...configFor(root, extra),
    server: { middlewareMode: true, ws: false, watch: null },
    optimizeDeps: { noDiscovery: true },
  });
  onTestFinished(() => server.close());
  return server;
}

export function node(root: string, ...args: string[]) {
  return promisify(execFile)(process.execPath, args, { cwd: root });
}

/** Each gives what `main.ts` exports as `result`. */
export const modes = {
  async dev(root: string, extra?: InlineConfig) {
    const server = await devServer(root, extra);
    const runner = createServerModuleRunner(server.environments.ssr, {
      hmr: false,
      sourcemapInterceptor: 'prepareStackTrace',
    });
    try {
      return (await runner.import('/main.ts')).result;
    } finally {
      await runner.close();
    }
  },

  async build(root: string, extra?: InlineConfig) {
    await build({ ...configFor(root, extra), build: { ssr: 'main.ts', sourcemap: true } });
    const print = `console.log(JSON.stringify((await import('./dist/main.js')).result))`;
    const { stdout } = await node(root, '--enable-source-maps', '--input-type=module', '-e', print);
    return JSON.parse(stdout);
  },
};
