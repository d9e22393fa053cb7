import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { heddle } from './support/heddle.js';

test('prints the version of the package', () => {
  const { version } = JSON.parse(readFileSync(new URL('../package.json', import.meta.url), 'utf8'));
  expect(heddle(['--version'])).toEqual({ status: 0, stdout: `${version}\n`, stderr: '' });
});

test.each(['--help', '-h', 'help'])('%s prints the usage', (flag) => {
  const { status, stdout } = heddle([flag]);
  expect(stdout).toContain('Usage: heddle <command>');
  expect(status).toBe(0);
});

test.each([
  [[], 'No command was given'],
  [['chekc'], 'Unknown command "chekc". Did you mean "check"?'],
  [['constructor'], 'Unknown command "constructor"'],
])('a wrong call (%j) exits with 2 and shows the usage', (args, message) => {
  const { status, stdout, stderr } = heddle(args);
  expect(stderr).toContain(message);
  expect(stderr).toContain('Usage: heddle <command>');
  expect({ status, stdout }).toEqual({ status: 2, stdout: '' });
});
