import { existsSync, readdirSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { check, packages } from './project.js';

const apps = path.join(packages, '../apps');
// The benchmark makes its keys in loops, and is no application.
const names = readdirSync(apps).filter(
  (name) => name !== 'bench' && existsSync(path.join(apps, name, 'tsconfig.json')),
);

test.each(names)('apps/%s has no error', async (name) => {
  const { summary, findings } = await check(path.join(apps, name));
  expect(findings.filter(({ severity }) => severity === 'error')).toEqual([]);
  expect(summary.keys).toBeGreaterThan(0);
});
