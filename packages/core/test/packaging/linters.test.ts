import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { CORE, pack, run } from './install.js';

describe('the tarball', { timeout: 300_000 }, () => {
  let folder: string;
  let tarball: string;

  beforeAll(async () => {
    folder = mkdtempSync(join(tmpdir(), 'heddle-pack-'));
    tarball = await pack(folder);
  });

  afterAll(() => rmSync(folder, { recursive: true, force: true }));

  // Each exits with an error, and so fails the test, when it finds a problem.
  test.each([
    ['publint', 'run', '--strict'],
    ['attw', '--no-definitely-typed'],
  ])('passes %s', async (...command) => {
    await expect(run(CORE, 'npx', '--no', '--', ...command, tarball)).resolves.toContain(
      '@heddle/core',
    );
  });
});
