// Makes VitePress read the Markdown as a repository's viewer does.
import { existsSync } from 'node:fs';
import { join, posix } from 'node:path';
import { contentFolder, repository } from './folders.js';
import { sitePathOf } from './manual.js';

/** A link's address on the site, or `undefined` if it leads to source code, which the site lacks. */
function siteLink(href, page) {
  const [file, anchor] = href.split('#');
  if (!file || /^([a-z]+:|\/)/i.test(file)) return href;
  const target = posix.join(posix.dirname(page), decodeURIComponent(file));
  const found = [sitePathOf(target), posix.join(target, 'index.md')].find(
    (path) => path.endsWith('.md') && existsSync(join(contentFolder, path)),
  );
  if (found) return `/${found}${anchor ? `#${anchor}` : ''}`;
  // A link that leads nowhere is kept, so that VitePress reports it.
  return existsSync(join(repository, target)) ? undefined : href;
}

function rewriteLinks(tokens, page) {
  for (const [index, open] of tokens.entries()) {
    if (open.type !== 'link_open') continue;
    const href = siteLink(open.attrGet('href'), page);
    if (href !== undefined) {
      open.attrSet('href', href);
      continue;
    }
    const close = tokens.slice(index).find(({ type }) => type === 'link_close');
    for (const token of [open, close]) Object.assign(token, { type: 'text', content: '' });
  }
}

/** A markdown-it plugin. */
export function repositoryMarkdown(markdown) {
  markdown.core.ruler.push('repository', ({ tokens, env }) => {
    for (const { children } of tokens) {
      if (!children) continue;
      if (env.relativePath) rewriteLinks(children, env.relativePath);
      // Vue would evaluate `{{ }}` in inline code.
      for (const token of children) if (token.type === 'code_inline') token.attrSet('v-pre', '');
    }
  });
}
