import { join } from 'node:path';
import ts from 'typescript';
import { beforeAll, describe, expect, test } from 'vitest';
import { brokenLinks } from '../src/manual/links.js';
import { readManual, readPage } from '../src/manual/pages.js';
import { SampleProject } from '../src/manual/sample-project.js';
import { samplesOf } from '../src/manual/samples.js';
import { publicPackages, repository } from '../src/repository.js';
import { scratchFolder } from '../src/scratch.js';
import { tarballName } from '../src/tarballs.js';

const pages = readManual();

describe('the samples', () => {
  const samples = pages.flatMap(samplesOf);
  const project = new SampleProject(scratchFolder(), samples);
  let faults: string[];
  beforeAll(() => {
    faults = project.compile();
  });

  test('compile', () => {
    expect(faults).toEqual([]);
  });

  test('that are test files pass', async () => {
    // The tutorial's own test runs its files, with its own Vitest config.
    const tests = samples.filter(
      ({ name, page }) => name.endsWith('.test.ts') && page !== 'docs/guide/tutorial.md',
    );
    expect(tests).not.toEqual([]);
    expect(await project.runTests(tests)).toBeUndefined();
  });

  for (const sample of samples.filter(({ results }) => results.length > 0)) {
    test.concurrent(`${sample.page}:${sample.line} prints what it states`, async () => {
      expect(await project.run(sample)).toBeUndefined();
    });
  }
});

test('every relative link and anchor resolves', () => {
  expect(pages.flatMap(brokenLinks)).toEqual([]);
});

test('the README links to every page', () => {
  const linked = readPage('README.md').links.map(({ url }) => url);
  const docs = pages.map(({ path }) => path).filter((path) => path.startsWith('docs/'));
  expect(docs.filter((path) => !linked.includes(path))).toEqual([]);
});

test('the manual installs Heddle from git or from tarballs that exist, since none is in a registry', () => {
  const tarballs = publicPackages.map(({ manifest }) => tarballName(manifest));
  const faults = pages.flatMap(({ path, text }) =>
    text.split('\n').flatMap((line, index) => {
      const fromRegistry = /\b(npm i|npm install|add) [^#`]*@heddle\/[\w-]+(?=[\s`]|$)/.test(line);
      const named = line.match(/heddle-[\w.-]+\.tgz/g) ?? [];
      const wrong = fromRegistry || named.some((name) => !tarballs.includes(name));
      return wrong ? `${path}:${index + 1}: ${line}` : [];
    }),
  );
  expect(faults).toEqual([]);
});

test("docs/reference/errors.md lists exactly core's error codes", () => {
  const rows = readPage('docs/reference/errors.md').text.matchAll(
    /^\| `([A-Z_]+)` +\| +\S.*\| +\S.*\|$/gm,
  );
  expect([...rows].map(([, code]) => code).sort()).toEqual(errorCodes().sort());
});

function errorCodes() {
  const entry = join(repository, 'packages/core/dist/index.d.ts');
  const program = ts.createProgram([entry], { lib: ['lib.es5.d.ts'], types: [] });
  const checker = program.getTypeChecker();
  const module = checker.getSymbolAtLocation(program.getSourceFile(entry)!)!;
  const codes = checker.tryGetMemberInModuleExports('DIErrorCode', module)!;
  const { types } = checker.getDeclaredTypeOfSymbol(codes) as ts.UnionType;
  return types.map((type) => (type as ts.StringLiteralType).value);
}
