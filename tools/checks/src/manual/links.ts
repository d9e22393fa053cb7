import { readdirSync, statSync } from 'node:fs';
import { join, posix } from 'node:path';
import { repository } from '../repository.js';
import { readPage, type Page } from './pages.js';

export function isRelative(url: string): boolean {
  return !/^([a-z][a-z\d+.-]*:|\/\/)/i.test(url);
}

/** A message for each relative link of a page that leads nowhere. */
export function brokenLinks(page: Page): string[] {
  return page.links
    .filter(({ url }) => isRelative(url))
    .flatMap(({ url, line }) => {
      const fault = faultOf(page, url);
      return fault ? `${page.path}:${line}: ${url}: ${fault}` : [];
    });
}

function faultOf(page: Page, url: string): string | undefined {
  const [file, anchor] = url.split('#').map(decodeURIComponent);
  const target = file ? posix.join(posix.dirname(page.path), file) : page.path;
  if (!exists(target)) return 'there is no such file';
  if (!anchor || !target.endsWith('.md')) return undefined;
  return readPage(target).anchors.has(anchor) ? undefined : 'there is no such heading';
}

/** Letter case counts, as it does on GitHub, whatever this file system thinks. */
function exists(path: string): boolean {
  let folder = repository;
  for (const name of path.split('/').filter((part) => part !== '' && part !== '.')) {
    if (!statSync(folder).isDirectory() || !readdirSync(folder).includes(name)) return false;
    folder = join(folder, name);
  }
  return true;
}
