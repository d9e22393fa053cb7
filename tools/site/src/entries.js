import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { repository } from './folders.js';

/** The declarations that an ES module import gets, however deep the export's conditions nest. */
function typesOf(target) {
  if (typeof target !== 'object' || target === null) return undefined;
  return target.types ?? typesOf(target.import ?? target.default);
}

/** Each public entry, core's first: what a user imports, its built declarations, and its page. */
export function publicEntries() {
  const packages = join(repository, 'packages');
  return [...new Set(['core', ...readdirSync(packages)])].flatMap((folder) => {
    const file = join(packages, folder, 'package.json');
    if (!existsSync(file)) return [];
    const manifest = JSON.parse(readFileSync(file, 'utf8'));
    if (manifest.private) return [];
    return Object.entries(manifest.exports ?? {})
      .filter(([, target]) => typesOf(target))
      .map(([path, target]) => {
        const specifier = manifest.name + path.slice(1);
        const page = specifier.replace('@heddle/', '').replaceAll('/', '-');
        return { specifier, types: join(packages, folder, typesOf(target)), page };
      });
  });
}
