// The build of the script and the style sheet that `heddle graph` puts inside its page.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

/** Users pass the page on, so it carries the licence of every library in it. */
const appendLicences = {
  name: 'append-licences',
  setup(build) {
    build.onEnd(({ metafile, outputFiles }) => {
      if (!metafile) return;
      const folders = Object.keys(metafile.inputs).flatMap(
        (file) => file.match(/.*node_modules\/(?:@[^/]+\/)?[^/]+/) ?? [],
      );
      const notices = [...new Set(folders)].map((folder) => {
        const file = readdirSync(folder).find((name) => /^licen[cs]e/i.test(name));
        const name = folder.split('node_modules/').at(-1);
        return `${name}\n\n${readFileSync(join(folder, file), 'utf8')}`;
      });
      const script = outputFiles.find(({ path }) => path.endsWith('.js'));
      script.contents = Buffer.from(`${script.text}/*\n${notices.join('\n')}*/\n`);
    });
  },
};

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
  esbuildPlugins: [appendLicences],
  esbuildOptions(options) {
    options.legalComments = 'none';
  },
};
