import { existsSync, readdirSync, statSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { OUTPUT, project, readFixture } from './project.js';

// The fixture is format 1 as released. Add to it, but do not change what it has.
test.each(['shop.yaml', 'shop.csv'])('%s in format 1 gives the kept module', (manifest) => {
  const { generate, read } = project();
  expect(generate(manifest, '-o', OUTPUT)).toEqual({
    status: 0,
    stdout: `Wrote ${OUTPUT}.\n`,
    stderr: '',
  });
  expect(read(OUTPUT)).toBe(readFixture(OUTPUT).replace('shop.yaml', manifest));
});

test('without -o the module is printed, with paths from the manifest', () => {
  expect(project().generate('shop.yaml').stdout).toContain(
    "import { Clock } from './src/clock.js';",
  );
});

test('--check tells a missing, current and stale file apart, and writes nothing', () => {
  const { generate, read, write, folder } = project();
  const check = () => generate('shop.yaml', '-o', OUTPUT, '--check');
  expect(check().status).toBe(1);
  expect(existsSync(join(folder, OUTPUT))).toBe(false);

  generate('shop.yaml', '-o', OUTPUT);
  write(OUTPUT, read(OUTPUT).replaceAll('\n', '\r\n'));
  expect(check().status).toBe(0);

  const before = read(OUTPUT);
  write('shop.yaml', read('shop.yaml').replace('weak', 'singleton'));
  expect(check()).toMatchObject({ status: 1, stderr: expect.stringContaining('out of date') });
  expect(read(OUTPUT)).toBe(before);

  generate('shop.yaml', '-o', OUTPUT);
  expect(check().status).toBe(0);
  expect(readdirSync(join(folder, 'src/wiring'))).toEqual(['shop.ts']);
});

test('neither a bad row nor an unchanged manifest touches the output', () => {
  const { generate, read, write, folder } = project();
  generate('shop.yaml', '-o', OUTPUT);
  utimesSync(join(folder, OUTPUT), 1000, 1000);
  expect(generate('shop.yaml', '-o', OUTPUT).stdout).toContain('up to date');
  write('shop.yaml', read('shop.yaml').replace('weak', 'week'));
  expect(generate('shop.yaml', '-o', OUTPUT).status).toBe(1);
  expect(generate('shop.yaml', '--check').status).toBe(1);
  expect(statSync(join(folder, OUTPUT)).mtimeMs).toBe(1_000_000);
});

test.each([
  [[], 'Give one manifest'],
  [['shop.yaml', 'shop.csv'], 'Give one manifest'],
  [['shop.yaml', '--force'], '--force'],
  [['absent.yaml'], 'absent.yaml: There is no such file'],
  [['src/clock.ts'], 'must end in one of'],
  [['shop.yaml', '-o', 'shop.yaml'], 'ends in .ts'],
  [['shop.yaml', '-o', 'src/clock.ts'], 'was not written by heddle generate'],
  [['shop.yaml', '-o', 'src/clock.ts/shop.ts'], 'cannot be written'],
])('the wrong call %j exits with 2 and changes nothing', (args, message) => {
  const { generate, read } = project();
  expect(generate(...args)).toEqual({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining(message),
  });
  for (const name of ['shop.yaml', 'src/clock.ts']) expect(read(name)).toBe(readFixture(name));
});
