import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { format, resolveConfig } from 'prettier';
import { expect, test } from 'vitest';
import { fillIn } from './support/manual.js';

// To bring the page up to date: node tools/compat/run.js manual --update
test('the manual shows the outcomes and the recipes that the suite runs', async () => {
  const filepath = join(import.meta.dirname, '../../docs/tools/toolchains.md');
  const page = fillIn(await readFile(filepath, 'utf8'));
  expect(page).toContain('| Toolchain |');
  const formatted = await format(page, { ...(await resolveConfig(filepath)), filepath });
  await expect(formatted).toMatchFileSnapshot(filepath);
});
