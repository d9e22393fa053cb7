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

  test('passes publint', async () => {
    const report = await run(CORE, 'npx', '--no', '--', 'publint', 'run', '--strict', tarball);
    expect(report).toContain('All good');
  });

  test('passes @arethetypeswrong/cli', async () => {
    const report = await run(CORE, 'npx', '--no', '--', 'attw', '--no-definitely-typed', tarball);
    expect(report).toContain('No problems found');
  });
});
