import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { format, resolveConfig } from 'prettier';
import type { Run } from '../measure/run.js';
import { chartOf } from './chart.js';
import { headlinesOf } from './headlines.js';
import { markdownReport } from './tables.js';

/** Replaces what stands between `<!-- marker -->` and `<!-- /marker -->` in a page. */
async function replaceSection(file: string, marker: string, text: string): Promise<void> {
  const page = readFileSync(file, 'utf8');
  const between = new RegExp(`(?<=<!-- ${marker} -->)[^]*(?=<!-- /${marker} -->)`);
  if (!between.test(page)) throw new Error(`${file} has no <!-- ${marker} --> section to fill.`);
  const filled = page.replace(between, () => `\n\n${text}\n\n`);
  writeFileSync(file, await format(filled, { ...(await resolveConfig(file)), filepath: file }));
}

/** Puts a full run's figures into the manual and the README of `repository`. */
export async function writeDocs(run: Run, repository: string): Promise<void> {
  const chart = "![Heddle's speed-up over the fastest peer in each row](../images/performance.svg)";
  const results = `${chart}\n\n${markdownReport(run)}`;
  await replaceSection(join(repository, 'docs/reference/performance.md'), 'results', results);
  writeFileSync(join(repository, 'docs/images/performance.svg'), chartOf(run));
  await replaceSection(join(repository, 'README.md'), 'figures', headlinesOf(run));
}
