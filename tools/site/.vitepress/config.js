import { slug } from 'github-slugger';
import { defineConfig } from 'vitepress';
import { publicEntries } from '../src/entries.js';
import { contentFolder, outputFolder, siteFolder } from '../src/folders.js';
import { manualSidebar } from '../src/manual.js';
import { repositoryMarkdown } from '../src/markdown.js';

export default defineConfig({
  title: 'Heddle',
  description: 'Dependency injection for TypeScript',
  srcDir: contentFolder,
  outDir: outputFolder,
  cacheDir: `${siteFolder}/dist/cache`,
  // An empty icon keeps browsers from asking for one.
  head: [['link', { rel: 'icon', href: 'data:,' }]],
  markdown: { anchor: { slugify: slug }, attrs: { disable: true }, config: repositoryMarkdown },
  // The search index is one large chunk, which loads only when someone searches.
  vite: { build: { chunkSizeWarningLimit: 2000 } },
  themeConfig: {
    search: { provider: 'local' },
    outline: [2, 3],
    nav: [
      { text: 'Manual', link: '/docs/getting-started', activeMatch: '^/docs/' },
      { text: 'API', link: '/api/core', activeMatch: '^/api/' },
      { text: 'Changelog', link: '/CHANGELOG' },
    ],
    sidebar: {
      '/api/': publicEntries().map(({ specifier, page }) => ({
        text: specifier,
        link: `/api/${page}`,
      })),
      '/': manualSidebar(),
    },
  },
});
