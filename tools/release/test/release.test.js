// Makes a patch release to a registry on loopback, and then uses each package as a new user would.
// The tests of the command are steps, and run in order.
import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { readPage } from '../../checks/src/manual/pages.ts';
import { samplesOf } from '../../checks/src/manual/samples.ts';
import { entriesOf } from '../../checks/src/repository.ts';
import { scratchFolder, writeFiles } from '../../checks/src/scratch.ts';
import { repository } from '../../commands.mjs';
import { publicPackages, readManifest } from '../src/packages.js';
import { makeClone } from './clone.js';
import { firstSample, fixture, locked, makeProject, TYPESCRIPT } from './project.js';
import { startRegistry } from './registry.js';

const CURRENT = readManifest(repository).version;
const NEXT = CURRENT.replace(/\d+$/, (patch) => Number(patch) + 1);
const NAMES = publicPackages().map(({ manifest }) => manifest.name);

const changeset = (header) => ({ '.changeset/fix.md': `---\n${header}\n---\n\nIt is fixed.\n` });
const blocks = (page, language) =>
  readPage(page).blocks.flatMap((block) => (block.language === language ? block.text : []));

const scratch = scratchFolder();
let registry, clone;
const release = (...args) => clone.release('--registry', registry.url, ...args);
const published = () => Promise.all(NAMES.map(registry.versions));

beforeAll(async () => {
  registry = await startRegistry(join(scratch, 'registry'));
  clone = await makeClone(join(scratch, 'home'), registry);
});
afterAll(() => registry?.close());

describe('npm run release', () => {
  async function expectNoChange(action, pattern) {
    const state = () => Promise.all([clone.git('show-ref'), clone.git('status'), published()]);
    const before = await state();
    const { failure, stdout } = await action();
    expect(failure ?? stdout).toMatch(pattern);
    expect(await state()).toEqual(before);
    return failure;
  }

  test('has no default registry', async () => {
    await expectNoChange(clone.release, /^exited with 1[^]*Say where to publish/);
  });

  test('refuses files that are not committed', async () => {
    writeFiles(clone.cwd, { 'notes.txt': '' });
    await expectNoChange(release, /^exited with 1[^]*Commit or remove:\n.*notes\.txt/);
    rmSync(join(clone.cwd, 'notes.txt'));
  });

  test('refuses a changeset for a single package', async () => {
    await clone.commit(changeset("'@heddle/core': patch"));
    await expectNoChange(release, /^exited with 1[^]*fix\.md must be the one line "heddle: patch"/);
  });

  test('refuses a release that has no frozen program', async () => {
    await clone.commit(changeset('heddle: major'));
    await expectNoChange(release, /^exited with 1[^]*\.0 has no frozen program/);
  });

  test('only says what it would publish, with --dry-run', async () => {
    await clone.commit(changeset('heddle: patch'));
    const dryRun = () => release('--dry-run');
    expect(await expectNoChange(dryRun, `would publish:\n  @heddle/core@${NEXT}`)).toBeUndefined();
  });

  test('raises the version in one file, writes the changelog, tags and publishes', async () => {
    expect((await release()).failure).toBeUndefined();

    expect(await published()).toEqual(NAMES.map(() => [NEXT]));
    expect(await clone.git('describe', '--dirty')).toBe(`v${NEXT}`);
    expect(await clone.git('diff', '--name-only', 'HEAD~')).toBe(
      '.changeset/fix.md\nCHANGELOG.md\npackage.json',
    );
    expect(readFileSync(join(clone.cwd, 'CHANGELOG.md'), 'utf8')).toContain(
      `# Changelog\n\n## ${NEXT}\n\n### Patch Changes\n\n- It is fixed.\n\n## ${CURRENT}\n`,
    );
  });

  test('finishes a release that was cut short', async () => {
    const last = NAMES.at(-1);
    await clone.npm('unpublish', last, '--force', `--@heddle:registry=${registry.url}`);
    expect(await registry.versions(last)).toEqual([]);

    expect((await release()).failure).toBeUndefined();
    expect(await published()).toEqual(NAMES.map(() => [NEXT]));
  });

  test('refuses to give a second commit the same version, with or without the tag', async () => {
    await clone.commit({ 'notes.txt': '' });
    await expectNoChange(release, /^exited with 1[^]*is the tag of another commit/);
    await clone.git('tag', '--delete', `v${NEXT}`);
    await expectNoChange(release, /^exited with 1[^]*this clone has no tag/);
  });
});

const WITHOUT_LOGGER = fixture('report.ts').replace(/.*registerInstance\(Logger.*/, '');

/** For each package, what its user installs beside it, and a first use. npm adds required peers. */
const USES = {
  '@heddle/core': {
    beside: [...TYPESCRIPT, ...locked('reflect-metadata')],
    async use({ runFirstSample, read }) {
      await runFirstSample('README.md');
      await runFirstSample('packages/core/README.md');
      expect(read('node_modules/@heddle/core/docs/errors.md')).toContain('NOT_REGISTERED');
    },
  },

  '@heddle/cli': {
    beside: ['@heddle/core', ...TYPESCRIPT],
    async use({ npx, node, read, write }) {
      expect(await npx('heddle --version')).toBe(`${NEXT}\n`);

      write({ 'main.ts': WITHOUT_LOGGER });
      await npx('tsc');
      await expect(node('dist/main.js')).rejects.toThrow(/Report\.logger[^]*INVALID_GRAPH/);
      await expect(npx('heddle check')).rejects.toThrow(
        /exited with 1[^]*NOT_REGISTERED: Report\.logger/,
      );

      const manifests = 'docs/tools/manifests.md';
      const named = (name) => samplesOf(readPage(manifests)).find((one) => one.name === name).text;
      write({
        'main.ts': fixture('report.ts'),
        'services.yaml': blocks(manifests, 'yaml')[0],
        'clock.ts': named('clock.ts'),
        'logging.ts': named('logging.ts'),
        'src/server.ts': "import '../main.js';",
        'src/worker.ts': "import '../main.js';",
        'saved.json': blocks('docs/tools/graphs.md', 'json')[0],
        'apps/api/tsconfig.json':
          '{ "extends": "../../tsconfig.json", "files": ["../../main.ts"] }',
      });
      const lines = blocks('packages/cli/README.md', 'sh')
        .flatMap((text) => text.split('\n'))
        .flatMap((line) => /^npx (heddle[^#]*)/.exec(line)?.[1].trim() ?? []);
      let printed = '';
      for (const line of lines) printed += await npx(line);

      expect(printed).toContain('0 errors');
      expect(printed).toMatch(/flowchart[^]*Mailer/);
      expect(read('graph.html')).toContain('Report');
      expect(read('src/services.ts')).toContain(named('shop.ts').split('\n\n')[1]);
      await npx('tsc --noEmit');
    },
  },

  '@heddle/config': {
    beside: [...TYPESCRIPT, ...locked('zod')],
    use: ({ runFirstSample }) => runFirstSample('packages/config/README.md'),
  },

  '@heddle/eslint-plugin': {
    beside: ['@heddle/core', 'typescript-eslint@8'],
    async use({ npx, node, write }) {
      const [config] = blocks('packages/eslint-plugin/README.md', 'js');
      write({ 'eslint.config.js': config, 'main.ts': WITHOUT_LOGGER });
      await expect(npx('eslint main.ts')).rejects.toThrow(/NOT_REGISTERED[^]*heddle\/errors/);
      expect(await node('-p', "require('@heddle/eslint-plugin').meta.version")).toBe(`${NEXT}\n`);
    },
  },

  '@heddle/http': {
    beside: [...TYPESCRIPT, ...locked('fastify')],
    use: ({ runFirstSample }) => runFirstSample('packages/http/README.md'),
  },

  // The part `next` builds whole apps. Here it is enough that the installed files find each other.
  '@heddle/next': {
    beside: locked('next', 'react', 'react-dom'),
    async use({ node, write }) {
      write({ 'main.js': fixture('next-app.js') });
      expect(await node('main.js')).toBe('Hello\n');
    },
  },

  '@heddle/react': {
    beside: [
      ...['@heddle/vite', ...TYPESCRIPT],
      ...locked('react', 'react-dom', '@types/react', '@types/react-dom', 'vite', 'happy-dom'),
    ],
    async use({ npx, node, write }) {
      write({
        'page.tsx': firstSample('packages/react/README.md').text,
        'vite.config.js': firstSample('packages/vite/README.md').text,
        'show-page.mjs': fixture('show-page.mjs'),
      });
      await npx('tsc --noEmit');
      await npx('vite build --ssr page.tsx --outDir page');
      expect(await node('show-page.mjs')).toBe('<h1>Hello</h1>\n');
    },
  },

  '@heddle/vite': {
    beside: ['@heddle/core', ...locked('vite')],
    async use({ npx, node, write }) {
      write({
        'vite.config.ts': firstSample('packages/vite/README.md').text,
        'report.ts': fixture('report.ts'),
      });
      await npx('vite build --ssr report.ts --outDir server');
      expect(await node('server/report.js')).toBe('Sent\n');
    },
  },

  '@heddle/vue': {
    beside: [...TYPESCRIPT, ...locked('vue')],
    use: ({ runFirstSample }) => runFirstSample('packages/vue/README.md'),
  },
};

describe('installed by name into an empty folder', () => {
  for (const one of publicPackages()) {
    const { name } = one.manifest;

    test(`${name} loads through import and require, and works`, async () => {
      expect(USES, 'Add a use of the new package').toHaveProperty([name]);
      const { beside, use } = USES[name];
      const cwd = join(scratch, 'projects', name.split('/')[1]);
      onTestFinished(() => rmSync(cwd, { recursive: true, force: true }), 60_000);
      const project = await makeProject(cwd, registry, [name, ...beside]);

      const specifiers = entriesOf(one).map(({ specifier }) => specifier);
      project.write({ 'entries.cjs': fixture('entries.cjs') });
      const loaded = JSON.parse(await project.node('entries.cjs', ...specifiers));
      expect(loaded).toHaveLength(specifiers.length);
      for (const [specifier, imported, required] of loaded) {
        expect(imported, specifier).not.toEqual([]);
        expect(required, specifier).toEqual(imported);
      }

      await use(project);
    });
  }
});
