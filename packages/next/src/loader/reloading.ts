// Under `next dev`, makes an edit to a service reach the container. Each file that gives the container
// code reports a hash of all that it imports. Each route imports the file with `defineApp`, so that
// it is evaluated again after an edit, and waits for the new bootstrap.
import { createHash } from 'node:crypto';
import { existsSync } from 'node:fs';
import { basename, join } from 'node:path';
import { Visitor } from 'oxc-parser';
import { EXTENSIONS, importGraph } from './import-graph.js';
import { importPath, type Module, parse } from './module.js';
import { ROUTE_PATH } from './options.js';
import { exportedName, importsOf } from './syntax.js';
import { tsconfigOf } from './tsconfig.js';

/** Gives the other files whose edits must run the loader on this one again. */
export function addReloading(module: Module): string[] {
  if (module.hasDirective('use client')) return [];
  return [...reportHash(module), ...awaitRestart(module)];
}

function reportHash(module: Module): string[] {
  const isApp = definesApp(module.file, module.code);
  if (!isApp && !hasDefaults(module)) return [];
  const readAt = Date.now();
  const graph = importGraph(module.file, tsconfigOf(module));
  const hash = createHash('sha256')
    .update(JSON.stringify([...graph]))
    .digest('hex');
  const version = JSON.stringify({ file: module.id, hash, readAt, isApp });
  module.append(`${module.helper('dev', 'evaluated')}(${version});`);
  return [...graph.keys()];
}

function awaitRestart(module: Module): string[] {
  if (!ROUTE_PATH.test(module.id)) return [];
  const instrumentation = ['src', '.']
    .flatMap((folder) =>
      EXTENSIONS.map((end) => join(module.appFolder, folder, `instrumentation${end}`)),
    )
    .find(existsSync);
  // Without it, every route calls `app.ready()` itself.
  if (!instrumentation) return [];

  const graph = importGraph(instrumentation, tsconfigOf(module));
  const app = [...graph].find(([file, code]) => definesApp(file, code))?.[0];
  // A file that the bootstrap imports would wait for itself.
  if (!app || graph.has(module.file)) return [instrumentation];
  module.append(`import * as __heddle_app from ${JSON.stringify(importPath(module.file, app))};`);
  // Passing it on keeps the import alive in a package that declares no side effects.
  const call = `${module.helper('dev', 'upToDate')}(__heddle_app);`;
  // Turbopack stops applying edits to a route handler that has a top-level await. A handler loads
  // before its request begins, and the request waits instead.
  module.append(basename(module.file).startsWith('route.') ? call : `await ${call}`);
  return [instrumentation, app];
}

function definesApp(file: string, code: string): boolean {
  if (!code.includes('defineApp')) return false;
  return [...importsOf(parse(file, code).program).values()].some(
    ({ declaration, name }) =>
      declaration.source.value === '@heddle/next' && (name === 'defineApp' || name === '*'),
  );
}

/**
 * A `@Service`, or a token with a default, builds its own instance, even if the file with `defineApp`
 * never imports it.
 */
function hasDefaults({ code, program }: Module): boolean {
  const importsCore = code.includes('@heddle/core');
  if (!importsCore && !code.includes('Service')) return false;
  const imports = importsOf(program);
  let found = false;
  new Visitor({
    CallExpression(node) {
      const [name] = exportedName(node.callee, imports);
      // `Service` may come through a file of the user's. Many libraries have a `token`.
      found ||=
        name === 'Service' || (importsCore && name === 'token' && node.arguments.length > 1);
    },
  }).visit(program);
  return found;
}
