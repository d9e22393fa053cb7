import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { repository } from '../folders.js';

/** The declarations that an ES module import gets, however deep the export's conditions nest. */
function typesOf(target) {
  if (typeof target !== 'object' || target === null) return undefined;
  return target.types ?? typesOf(target.import ?? target.default);
}

/** For each declaration file that a package's build writes, the source that it is made from. */
async function sourcesIn(folder) {
  const { default: builds } = await import(pathToFileURL(join(folder, 'tsup.config.js')).href);
  return new Map(
    [builds]
      .flat()
      .flatMap(({ entry, outDir = 'dist' }) =>
        Object.entries(entry).map(([name, file]) => [`./${outDir}/${name}.d.ts`, file]),
      ),
  );
}

async function entriesIn(folder) {
  const file = join(folder, 'package.json');
  if (!existsSync(file)) return [];
  const manifest = JSON.parse(readFileSync(file, 'utf8'));
  if (manifest.private) return [];
  const sources = await sourcesIn(folder);
  return Object.entries(manifest.exports ?? {})
    .filter(([, target]) => typesOf(target))
    .map(([path, target]) => {
      const specifier = manifest.name + path.slice(1);
      const source = sources.get(typesOf(target));
      if (!source) throw new Error(`No entry in the tsup.config.js of ${specifier} builds it.`);
      return {
        specifier,
        packageName: manifest.name,
        description: manifest.description,
        source: join(folder, source),
        path: `/api/${specifier.replace('@heddle/', '').replaceAll('/', '-')}/`,
      };
    });
}

/** Each public entry, core's first: what a user imports, its source, and its folder on the site. */
export async function publicEntries() {
  const packages = join(repository, 'packages');
  const folders = [...new Set(['core', ...readdirSync(packages)])];
  return (await Promise.all(folders.map((name) => entriesIn(join(packages, name))))).flat();
}
