// The fixtures import the built declarations. Each line that ends in "// rejected" must be an error,
// and no other line may be. With "// rejected: words", the error must say so in its first two lines.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { COMPILERS, tsc } from './tsc.js';

const FIXTURES = join(import.meta.dirname, 'fixtures');
const ALL = readdirSync(FIXTURES);

/** An unknown name, export or module: a slip in a fixture, which must not count as a rejection. */
const SLIP = /error TS(2304|2305|2307|2552|2724):/;

const MODES = [
  {
    mode: 'standard decorators',
    flags: [],
    files: ALL.filter((file) => !file.startsWith('legacy-')),
  },
  {
    mode: 'experimentalDecorators',
    flags: ['--experimentalDecorators'],
    files: ALL.filter((file) => !file.startsWith('standard-')),
  },
];

describe.each(COMPILERS.flatMap((compiler) => MODES.map((mode) => ({ compiler, ...mode }))))(
  '$compiler with $mode',
  ({ compiler, flags, files }) => {
    let errors: string[];

    beforeAll(async () => {
      const output = await tsc(compiler, FIXTURES, [
        '--skipLibCheck',
        '--declaration',
        '--lib',
        'es2022,esnext.disposable',
        ...flags,
        ...files,
      ]);
      errors = output.split(/\r?\n(?=\S)/).filter((error) => error.includes('error TS'));
    });

    test('every error is a verdict on a fixture', () => {
      const isVerdict = (error: string) =>
        files.includes(error.split('(')[0]!) && !SLIP.test(error);
      expect(errors.filter((error) => !isVerdict(error))).toEqual([]);
    });

    test.each(files)('the compiler rejects just the marked lines of %s', (file) => {
      const lines = readFileSync(join(FIXTURES, file), 'utf8').split(/\r?\n/);
      const surprises = lines.flatMap((line, index) => {
        const found = errors.filter((error) => error.startsWith(`${file}(${index + 1},`));
        const [mark, words = ''] = /\/\/ rejected(?:: (.+))?$/.exec(line) ?? [];
        if (!mark) return found;
        if (found.length === 0) return [`accepted: ${line}`];
        return found.some((error) => error.split('\n', 2).join().includes(words)) ? [] : found;
      });
      expect(surprises).toEqual([]);
    });
  },
);
