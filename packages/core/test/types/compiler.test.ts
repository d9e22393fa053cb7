// The fixtures import the built declarations. Each line that ends in "// rejected" must be an error,
// and no other line may be.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { tsc } from './tsc.js';

const FIXTURES = join(import.meta.dirname, 'fixtures');
const ALL = readdirSync(FIXTURES);

/** An unknown name, export or module: a slip in a fixture, which must not count as a rejection. */
const SLIP = /error TS(2304|2305|2307|2552|2724):/;

describe.each([
  { mode: 'standard decorators', flags: [], files: ALL },
  {
    mode: 'experimentalDecorators',
    flags: ['--experimentalDecorators'],
    files: ALL.filter((file) => !file.startsWith('standard-')),
  },
])('with $mode', ({ flags, files }) => {
  let errors: string[];

  beforeAll(async () => {
    const lib = ['--lib', 'es2022,esnext.disposable'];
    const output = await tsc(FIXTURES, '--noEmit', ...lib, ...flags, ...files);
    errors = output.split(/\r?\n/).filter((line) => line.includes('error TS'));
  });

  test('every error is a verdict on a fixture', () => {
    const isVerdict = (error: string) => files.includes(error.split('(')[0]!) && !SLIP.test(error);
    expect(errors.filter((error) => !isVerdict(error))).toEqual([]);
  });

  test.each(files)('the compiler rejects just the marked lines of %s', (file) => {
    const lines = readFileSync(join(FIXTURES, file), 'utf8').split(/\r?\n/);
    const surprises = lines.flatMap((line, index) => {
      const error = errors.find((error) => error.startsWith(`${file}(${index + 1},`));
      if (line.endsWith('// rejected')) return error ? [] : [`accepted: ${line}`];
      return error ?? [];
    });
    expect(surprises).toEqual([]);
  });
});
