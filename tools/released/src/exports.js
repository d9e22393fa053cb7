import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { PACKAGES, readJson } from './releases.js';

/** The names, of values and of types, that each entry of each published package exports today. */
export function currentExports() {
  const entries = readdirSync(PACKAGES).flatMap((name) => entriesOf(join(PACKAGES, name)));
  const options = { module: ts.ModuleKind.NodeNext, types: [] };
  const program = ts.createProgram(
    entries.map(({ types }) => types),
    options,
  );
  const checker = program.getTypeChecker();

  return Object.fromEntries(
    entries.map(({ specifier, types }) => {
      const file = program.getSourceFile(types);
      if (!file) throw new Error(`${specifier} has no declarations. Run "npm run build" first.`);
      const symbols = checker.getExportsOfModule(checker.getSymbolAtLocation(file));
      return [specifier, symbols.map(({ name }) => name).sort()];
    }),
  );
}

function entriesOf(folder) {
  if (!existsSync(join(folder, 'package.json'))) return [];
  const manifest = readJson(folder, 'package.json');
  if (manifest.private) return [];
  return Object.entries(manifest.exports ?? {})
    .filter(([, target]) => typeof target !== 'string')
    .map(([path, target]) => ({
      specifier: manifest.name + path.slice(1),
      types: join(folder, (target.import ?? target).types),
    }));
}
