import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { compileFunction } from 'node:vm';
import ts from 'typescript';
import type { Deletion } from './deletions.js';

const compiled = new Map<string, ReturnType<typeof compileFunction>>();

/**
 * Gives a `require` that runs the TypeScript under `folder` afresh, with one deletion made. `@/` stands for
 * the folder, and `packages` for any that are not to be the real ones.
 */
export function loaderOf(
  folder: string,
  deletion?: Deletion,
  packages: Record<string, unknown> = {},
) {
  const installed = createRequire(path.join(folder, 'index.js'));
  const loaded = new Map<string, object>();

  const requireFrom = (from: string) => (name: string) => {
    // A workspace's libraries are not built.
    if (name.startsWith('@shop/')) name = `@/libs/${name.slice('@shop/'.length)}/src/index.js`;
    if (!/^(\.|@\/)/.test(name)) return packages[name] ?? installed(name);
    const stem = path.resolve(
      name.startsWith('@/') ? folder : from,
      name.replace(/^@\/|\.js$/g, ''),
    );
    const file = [`${stem}.ts`, `${stem}.tsx`].find(existsSync)!;
    if (!loaded.has(file)) {
      loaded.set(file, {});
      const text = deletion?.file === file ? deletion.text : readFileSync(file, 'utf8');
      compile(file, text)(requireFrom(path.dirname(file)), loaded.get(file));
    }
    return loaded.get(file);
  };
  return requireFrom(folder);
}

function compile(fileName: string, text: string) {
  if (!compiled.has(text)) {
    const compilerOptions = {
      target: ts.ScriptTarget.ES2022,
      module: ts.ModuleKind.CommonJS,
      jsx: ts.JsxEmit.ReactJSX,
    };
    const { outputText } = ts.transpileModule(text, { fileName, compilerOptions });
    compiled.set(text, compileFunction(outputText, ['require', 'exports'], { filename: fileName }));
  }
  return compiled.get(text)!;
}
