import { existsSync, realpathSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { type Node, Visitor } from 'oxc-parser';
import type { Module } from './module.js';
import { dottedName, exportedName, importsOf } from './syntax.js';

/**
 * Gives an id to the imports that this file may use as keys, such as a driver's `Pool`. Installed
 * packages are bundled several times too, and are too many to rewrite where they declare a class.
 * In a browser bundle, this gives names to all such imports.
 */
export function identifyImportedKeys(module: Module): void {
  const imports = importsOf(module.program);
  const { target } = module.options;

  for (const [written, node] of passedNames(module)) {
    const [local, ...members] = dottedName(node);
    const declaration = imports.get(local!)?.declaration;
    const specifier = declaration?.source.value;
    if (!declaration || !specifier || specifier.startsWith('@heddle/core')) continue;

    const exported = exportedName(node, imports);
    const name = exported.at(-1) === 'default' ? local : (exported.at(-1) ?? local);
    const args = [`() => ${written}`, JSON.stringify(name)];
    if (target === 'server') {
      const folder = installedFolder(specifier, dirname(module.file));
      if (!folder) continue;
      // `pg.Pool` and `import { Pool }` are the same class.
      const path = exported[0] === 'default' && members.length > 0 ? members : exported;
      args.push(
        JSON.stringify(`${relative(module.appFolder, folder)}:${specifier}#${path.join('.')}`),
      );
    }
    const helper = module.helper(target, 'possibleKey');
    module.edits.appendLeft(declaration.end, `;${helper}(${args.join(', ')});`);
  }
}

/** The capitalised names that stand where a key can: as an argument, in a list, or as a property. */
function passedNames({ program }: Module): Map<string, Node> {
  const names = new Map<string, Node>();
  const note = (node: Node | null): void => {
    const parts = node ? dottedName(node) : [];
    if (node && parts.length <= 2 && /^[A-Z]/.test(parts.at(-1) ?? ''))
      names.set(parts.join('.'), node);
  };
  new Visitor({
    CallExpression: (node) => node.arguments.forEach(note),
    ArrayExpression: (node) => node.elements.forEach(note),
    Property: (node) => note(node.value),
    ArrowFunctionExpression: (node) => note(node.body),
  }).visit(program);
  return names;
}

/** Where the package of `specifier` is installed. Two versions of a package have two folders. */
function installedFolder(specifier: string, from: string): string | undefined {
  const name = /^(?:@[^/]+\/)?[\w-][^/:]*(?=\/|$)/.exec(specifier)?.[0];
  if (!name) return undefined;
  const folder = join(from, 'node_modules', name);
  if (existsSync(folder)) return realpathSync(folder);
  return dirname(from) === from ? undefined : installedFolder(specifier, dirname(from));
}
