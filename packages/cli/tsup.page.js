// The build of the script and the style sheet that `heddle graph` puts inside its page.
import { appendLicences, keepAuditable } from '../../tools/build/append-licences.mjs';

export const page = {
  entry: { main: 'src/graph/page/main.ts', style: 'src/graph/page/style.css' },
  outDir: 'dist/graph-page',
  outExtension: () => ({ js: '.js' }),
  tsconfig: 'src/graph/page/tsconfig.json',
  format: 'iife',
  platform: 'browser',
  target: 'es2022',
  minify: true,
  clean: true,
  noExternal: [/./],
  // Users pass the page on, so it carries the licences.
  esbuildPlugins: [appendLicences, keepAuditable],
  esbuildOptions(options) {
    options.legalComments = 'none';
  },
};
