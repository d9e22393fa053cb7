import { cpSync, existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { contentFolder, repository } from './folders.js';

export const readme = () => readFileSync(join(repository, 'README.md'), 'utf8');

/** A README is the index of its folder on the site, except at the top, where the home page is. */
export function sitePathOf(path) {
  return path === 'README.md' ? 'overview.md' : path.replace(/\/README\.md$/, '/index.md');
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
  const topPages = ['README.md', 'CHANGELOG.md', 'CONTRIBUTING.md', 'SECURITY.md'].filter((name) =>
    existsSync(join(repository, name)),
  );
  for (const path of [...topPages, 'docs', ...readmesAndImages]) {
    cpSync(join(repository, path), join(contentFolder, sitePathOf(path)), { recursive: true });
  }
}

/** The README's table of pages, where a first cell that has text starts a group. */
export function manualGroups() {
  const [, manual = ''] = readme().split(/^## Manual\r?$/m);
  const groups = [];
  for (const [, group, text, path] of manual.matchAll(/^\|([^|]*)\| \[(.+?)\]\((.+?)\)/gm)) {
    if (group.trim()) groups.push({ text: group.trim(), collapsed: false, items: [] });
    groups.at(-1).items.push({ text, link: `/${sitePathOf(path)}` });
  }
  if (groups.length === 0) throw new Error('README.md needs a table of pages under "## Manual".');
  return groups;
}
