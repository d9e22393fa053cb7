import { readFileSync } from 'node:fs';
import { slug } from 'github-slugger';
import { defineConfig } from 'vitepress';
import { apiSidebarFile, contentFolder, outputFolder, siteFolder } from '../src/folders.js';
import { manualGroups } from '../src/manual.js';
import { repositoryMarkdown } from '../src/markdown.js';

const manual = manualGroups();

export default defineConfig({
  title: 'Heddle',
  description: 'Dependency injection for TypeScript',
  srcDir: contentFolder,
  outDir: outputFolder,
  cacheDir: `${siteFolder}/dist/cache`,
  // The sidebars are then loaded once, and not with every page.
  metaChunk: true,
  // An empty icon keeps browsers from asking for one.
  head: [['link', { rel: 'icon', href: 'data:,' }]],
  markdown: { anchor: { slugify: slug }, attrs: { disable: true }, config: repositoryMarkdown },
  // The search index is one large chunk, which loads only when someone searches.
  vite: { build: { chunkSizeWarningLimit: 2000 } },
  themeConfig: {
    search: { provider: 'local' },
    outline: [2, 3],
    nav: [
      { text: 'Manual', link: manual[0].items[0].link, activeMatch: '^/docs/' },
      { text: 'API', link: '/api/', activeMatch: '^/api/' },
      { text: 'Changelog', link: '/CHANGELOG' },
    ],
    sidebar: {
      '/api/': JSON.parse(readFileSync(apiSidebarFile, 'utf8')),
      '/': [{ text: 'Overview', link: '/overview' }, ...manual],
    },
  },
});
