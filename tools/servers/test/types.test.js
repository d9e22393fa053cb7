import { spawnSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { fixtures } from './support/runtimes.js';

const { resolve } = createRequire(import.meta.url);

describe.each(['typescript-5.4', 'typescript', 'typescript-7'])('%s', (compiler) => {
  test.each(['node', 'workers'])('accepts the right uses for %s, and no others', (folder) => {
    const tsc = join(resolve(`${compiler}/package.json`), '../bin/tsc');
    const args = [tsc, '--project', join(fixtures, 'types', folder)];
    const { stdout, status } = spawnSync(process.execPath, args, { encoding: 'utf8' });
    expect(stdout).toBe('');
    expect(status).toBe(0);
  });
});
