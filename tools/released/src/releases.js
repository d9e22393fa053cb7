import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';

export const FIXTURES = join(import.meta.dirname, '../fixtures');
export const PACKAGES = join(import.meta.dirname, '../../../packages');

export const readJson = (...path) => JSON.parse(readFileSync(join(...path), 'utf8'));

/** The releases that have a program, oldest first. */
export function frozenReleases() {
  return readdirSync(FIXTURES).sort((a, b) => a.localeCompare(b, 'en', { numeric: true }));
}

/** The release that the packages are at, such as `0.3`. A patch adds no export. */
export function currentRelease() {
  return readJson(PACKAGES, '../package.json').version.split('.', 2).join('.');
}

/** The source files of a release's program, relative to `FIXTURES`. */
export function filesOf(release) {
  return readdirSync(join(FIXTURES, release))
    .filter((name) => /\.tsx?$/.test(name))
    .map((name) => `${release}/${name}`);
}

/**
 * The exports of a release that its program does not import. The compiler refuses an import that
 * is not used, so the program uses all the others.
 */
export function unusedExports(release) {
  const imported = new Set(filesOf(release).flatMap(importsOf));
  return Object.entries(readJson(FIXTURES, release, 'exports.json'))
    .flatMap(([entry, names]) => names.map((name) => `${name} from ${entry}`))
    .filter((name) => !imported.has(name));
}

function importsOf(file) {
  const text = readFileSync(join(FIXTURES, file), 'utf8');
  const { statements } = ts.createSourceFile(file, text, ts.ScriptTarget.Latest);
  return statements.filter(ts.isImportDeclaration).flatMap(({ importClause, moduleSpecifier }) => {
    const named = importClause?.namedBindings?.elements ?? [];
    const names = named.map(({ propertyName, name }) => (propertyName ?? name).text);
    if (importClause?.name) names.push('default');
    return names.map((name) => `${name} from ${moduleSpecifier.text}`);
  });
}
