import { cpSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { contentFolder, repository } from './folders.js';

/** A README is the index of its folder on the site. */
export function sitePathOf(path) {
  return path.replace(/(^|\/)README\.md$/, '$1index.md');
}

function pathsIn(folder) {
  return readdirSync(join(repository, folder)).map((name) => `${folder}/${name}`);
}

/** Copies the Markdown and its images, keeping the repository's layout so that links still hold. */
export function copyManual() {
  const readmesAndImages = ['apps', 'packages', 'tools']
    .flatMap(pathsIn)
    .filter((path) => statSync(join(repository, path)).isDirectory())
    .flatMap(pathsIn)
    .filter((path) => /\/README\.md$|\.(png|svg|jpe?g|gif)$/.test(path));
  for (const path of [
    'README.md',
    'CHANGELOG.md',
    'CONTRIBUTING.md',
    'docs',
    ...readmesAndImages,
  ]) {
    cpSync(join(repository, path), join(contentFolder, sitePathOf(path)), { recursive: true });
  }
}

/** The sidebar is the README's table of pages, where a first cell that has text starts a group. */
export function manualSidebar() {
  const [, manual] = readFileSync(join(repository, 'README.md'), 'utf8').split(/^## Manual\r?$/m);
  const groups = [];
  for (const [, group, text, path] of manual.matchAll(/^\|([^|]*)\| \[(.+?)\]\((.+?)\)/gm)) {
    if (group.trim()) groups.push({ text: group.trim(), collapsed: false, items: [] });
    groups.at(-1).items.push({ text, link: `/${path}` });
  }
  return groups;
}
