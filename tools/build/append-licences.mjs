// Two esbuild plugins for a package that has other people's libraries built into it.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

/** Ends a bundle with the licence of every library in it. */
export const appendLicences = {
  name: 'append-licences',
  setup(build) {
    build.onEnd(({ metafile, outputFiles }) => {
      if (!metafile) return;
      const notices = bundledFolders(metafile).map((folder) => {
        const file = readdirSync(folder).find((name) => /^licen[cs]e/i.test(name));
        const name = folder.split('node_modules/').at(-1);
        return `${name}\n\n${readFileSync(join(folder, file), 'utf8')}`;
      });
      const script = outputFiles.find(({ path }) => /\.c?js$/.test(path));
      script.contents = Buffer.from(`${script.text}/*\n${notices.join('\n')}*/\n`);
    });
  },
};

/**
 * Fails the build unless the package also depends on every library in the bundle, since `npm audit`
 * sees only what is installed. The version must be exact, or the audit would judge a newer one.
 */
export const keepAuditable = {
  name: 'keep-auditable',
  setup(build) {
    build.onEnd(({ metafile }) => {
      if (!metafile) return;
      const { dependencies = {} } = manifestIn('.');
      const unlisted = bundledFolders(metafile)
        .map(manifestIn)
        .filter(({ name, version }) => dependencies[name] !== version)
        .map(({ name, version }) => `"${name}": "${version}"`);
      if (unlisted.length === 0) return;
      const text = `npm audit cannot see all of this bundle. Put ${unlisted.join(', ')} in the package's dependencies.`;
      return { errors: [{ text }] };
    });
  },
};

function bundledFolders({ inputs }) {
  const folders = Object.keys(inputs).flatMap(
    (file) => file.match(/.*node_modules\/(?:@[^/]+\/)?[^/]+/) ?? [],
  );
  return [...new Set(folders)];
}

function manifestIn(folder) {
  return JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
}
