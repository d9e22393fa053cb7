import GithubSlugger from 'github-slugger';
import { fromMarkdown } from 'mdast-util-from-markdown';
import { toString } from 'mdast-util-to-string';
import { readdirSync, readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { visit } from 'unist-util-visit';
import { repository } from '../repository.js';

export interface Block {
  language: string;
  /** The page's line that holds the first line of `text`. */
  line: number;
  text: string;
}

export interface Page {
  /** From the top of the repository, with forward slashes. */
  path: string;
  text: string;
  blocks: Block[];
  links: { url: string; line: number }[];
  anchors: Set<string>;
}

export function readPage(path: string): Page {
  const text = readFileSync(join(repository, path), 'utf8').replaceAll('\r\n', '\n');
  const page: Page = { path, text, blocks: [], links: [], anchors: new Set() };
  const slugger = new GithubSlugger();

  visit(fromMarkdown(text), (node) => {
    const line = node.position!.start.line;
    if (node.type === 'code') {
      page.blocks.push({ language: node.lang ?? '', line: line + 1, text: node.value });
    } else if (node.type === 'heading') {
      page.anchors.add(slugger.slug(toString(node)));
    } else if ('url' in node) {
      page.links.push({ url: node.url, line });
    }
  });
  return page;
}

/** Every page under docs/, every README, and the other pages at the top of the repository. */
export function readManual(): Page[] {
  return findPages('.').map(readPage);
}

const PAGE = /(^|\/)README\.md$|^(docs\/.*|CHANGELOG|CONTRIBUTING|SECURITY)\.md$/;
const NOT_OURS = /^(\..*|node_modules|dist|coverage|fixtures)$/;

function findPages(folder: string): string[] {
  return readdirSync(join(repository, folder), { withFileTypes: true }).flatMap((entry) => {
    const path = posix.join(folder, entry.name);
    if (entry.isDirectory()) return NOT_OURS.test(entry.name) ? [] : findPages(path);
    return PAGE.test(path) ? [path] : [];
  });
}
