import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const repository = fileURLToPath(new URL('../../..', import.meta.url));
export const siteFolder = join(repository, 'tools/site');

/** The Markdown that VitePress reads: a copy of the manual, and the generated API reference. */
export const contentFolder = join(siteFolder, 'dist/content');
export const apiSidebarFile = join(contentFolder, 'api-sidebar.json');
export const outputFolder = join(siteFolder, 'dist/site');
