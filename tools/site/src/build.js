// `npm run docs:build`: makes the site in dist/site, from the manual and the built packages.
import { rmSync } from 'node:fs';
import { build } from 'vitepress';
import { writeApiReference } from './api-reference.js';
import { contentFolder, outputFolder, siteFolder } from './folders.js';
import { copyManual } from './manual.js';

rmSync(contentFolder, { recursive: true, force: true });
copyManual();
await writeApiReference();
await build(siteFolder);
console.log(`The site is in ${outputFolder}. \`npm run docs:preview\` serves it.`);
