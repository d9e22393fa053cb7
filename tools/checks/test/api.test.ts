import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { commandReport, libraryReports, reportName, reportsFolder } from '../src/api-report.js';
import { entriesOf, publicPackages } from '../src/repository.js';
import { scratchFolder } from '../src/scratch.js';

const CURE = 'If the change is meant, run `node tools/pnpm.mjs --filter @heddle/checks update-api`';

const entries = publicPackages.flatMap(entriesOf);
const specifiers = [...entries.map(({ specifier }) => specifier), '@heddle/cli'];
const scratch = scratchFolder();
let reports: Map<string, string>;

beforeAll(async () => {
  reports = await libraryReports(publicPackages, scratch);
  reports.set('@heddle/cli', await commandReport());
});

test.each(specifiers)('the API of %s is as recorded', async (specifier) => {
  const file = join(reportsFolder, reportName(specifier));
  await expect(reports.get(specifier), CURE).toMatchFileSnapshot(file);
});

test('no recorded entry has been removed', () => {
  expect(specifiers.map(reportName)).toEqual(expect.arrayContaining(readdirSync(reportsFolder)));
});
