import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

/** An esbuild plugin that ends a bundle with the licence of every library in it. */
export const appendLicences = {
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
      const script = outputFiles.find(({ path }) => /\.c?js$/.test(path));
      script.contents = Buffer.from(`${script.text}/*\n${notices.join('\n')}*/\n`);
    });
  },
};
