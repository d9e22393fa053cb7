// `npm run docs:build`: makes the site in dist/site, from the manual and the packages' source.
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { build } from 'vitepress';
import { referencePages, referenceSidebar } from './api/pages.js';
import { readApi } from './api/read.js';
import { apiSidebarFile, contentFolder, outputFolder, siteFolder } from './folders.js';
import { homePage } from './home.js';
import { copyManual } from './manual.js';

rmSync(contentFolder, { recursive: true, force: true });
copyManual();
const api = await readApi();
for (const [path, text] of [['index.md', homePage()], ...referencePages(api)]) {
  const file = join(contentFolder, path);
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, text);
}
writeFileSync(apiSidebarFile, JSON.stringify(referenceSidebar(api)));
await build(siteFolder);
console.log(`The site is in ${outputFolder}. \`npm run docs:preview\` serves it.`);
