import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { expect, test } from 'vitest';

// The linter's rule passes over imports of types, which tangle a design just as much.

const PACKAGES = fileURLToPath(new URL('../../../packages', import.meta.url));

const sources = readdirSync(PACKAGES, { withFileTypes: true })
  .filter((entry) => entry.isDirectory() && readdirSync(join(PACKAGES, entry.name)).includes('src'))
  .flatMap(({ name }) =>
    readdirSync(join(PACKAGES, name, 'src'), { recursive: true, encoding: 'utf8' })
      .filter((file) => /\.tsx?$/.test(file))
      .map((file) => join(PACKAGES, name, 'src', file)),
  );

function importsOf(file: string) {
  return ts
    .preProcessFile(readFileSync(file, 'utf8'))
    .importedFiles.filter(({ fileName }) => fileName.startsWith('.'))
    .map(({ fileName }) => join(dirname(file), fileName.replace(/\.js$/, '')))
    .flatMap((stem) => [`${stem}.ts`, `${stem}.tsx`].filter((each) => sources.includes(each)));
}

function cyclesAmong(files: string[], next: (file: string) => string[]) {
  const cycles: string[][] = [];
  const done = new Set<string>();
  const visit = (file: string, path: string[]) => {
    if (path.includes(file)) cycles.push([...path.slice(path.indexOf(file)), file]);
    else if (!done.has(file)) for (const other of next(file)) visit(other, [...path, file]);
    done.add(file);
  };
  for (const file of files) visit(file, []);
  return cycles;
}

test('the search finds a cycle', () => {
  expect(cyclesAmong(['a'], (file) => [file === 'a' ? 'b' : 'a'])).toEqual([['a', 'b', 'a']]);
});

test('no package has an import cycle, of types either', () => {
  expect(sources.flatMap(importsOf).length).toBeGreaterThan(sources.length);
  const cycles = cyclesAmong(sources, importsOf);
  expect(cycles.map((cycle) => cycle.map((file) => relative(PACKAGES, file)))).toEqual([]);
});
