// How each toolchain is set up. docs/tools/toolchains.md shows these very files and commands.

const json = (value) => JSON.stringify(value, null, 2);

const tsconfig = (options, more) =>
  json({
    compilerOptions: { target: 'ES2022', module: 'NodeNext', strict: true, ...more, ...options },
    include: ['src'],
  });

export const forBundler = (options) => tsconfig(options, { module: 'Preserve', noEmit: true });

/**
 * A recipe has `files(compilerOptions)`, a `build` command if it needs one, and `run`.
 * What runs on Node is tried on each supported version, unless `nodeVersions` says otherwise.
 */
export const tsc = {
  install: 'typescript',
  files: (options) => ({
    'tsconfig.json': tsconfig(options, { skipLibCheck: true, rootDir: 'src', outDir: 'dist' }),
  }),
  build: 'npx tsc',
  run: 'node dist/main.js',
};

export const esbuild = {
  install: 'esbuild',
  files: (options) => ({ 'tsconfig.json': forBundler(options) }),
  build: 'npx esbuild src/main.ts --bundle --format=esm --target=es2022 --outdir=dist',
  run: 'node dist/main.js',
};

export const tsx = { install: 'tsx', files: esbuild.files, run: 'npx tsx src/main.ts' };

export const swc = (decoratorVersion, externalHelpers = true) => ({
  install: '@swc/cli @swc/core @swc/helpers',
  files: (options) => ({
    '.swcrc': json({
      jsc: {
        target: 'es2022',
        externalHelpers,
        parser: { syntax: 'typescript', decorators: true },
        transform: options.experimentalDecorators
          ? {
              legacyDecorator: true,
              decoratorMetadata: options.emitDecoratorMetadata,
              useDefineForClassFields: options.useDefineForClassFields,
            }
          : { decoratorVersion },
      },
    }),
  }),
  build: 'npx swc src --out-dir dist --strip-leading-paths',
  run: 'node dist/main.js',
});

export const babel = {
  install:
    '@babel/cli@7 @babel/core@7 @babel/preset-typescript@7 @babel/plugin-proposal-decorators@7',
  files: (options) => ({
    'babel.config.json': json({
      presets: ['@babel/preset-typescript'],
      plugins: options.experimentalDecorators
        ? [
            ...(options.emitDecoratorMetadata ? ['transform-typescript-metadata'] : []),
            ['@babel/plugin-proposal-decorators', { version: 'legacy' }],
            '@babel/plugin-transform-class-properties',
          ]
        : [['@babel/plugin-proposal-decorators', { version: '2023-11' }]],
    }),
  }),
  build: 'npx babel src --extensions .ts --out-dir dist',
  run: 'node dist/main.js',
};

const PLUGIN_TARBALL = '/path/to/heddle/tarballs/heddle-vite.tgz';

const VITE_CONFIG = `import heddle from '@heddle/vite';

export default { plugins: [heddle()] };
`;

export const vite = {
  install: `vite ${PLUGIN_TARBALL}`,
  files: (options) => ({ 'tsconfig.json': forBundler(options), 'vite.config.js': VITE_CONFIG }),
  build: 'npx vite build --ssr src/main.ts',
  run: 'node dist/main.js',
};

export const vitest = {
  install: `vitest@4 vite ${PLUGIN_TARBALL}`,
  files: vite.files,
  testImports: 'vitest',
  run: 'npx vitest run',
};

/** The page is served with this policy, and opened in Chromium. */
export const POLICY = "default-src 'none'; script-src 'self'; require-trusted-types-for 'script'";

export const page = {
  install: vite.install,
  files: (options) => ({
    ...vite.files(options),
    'index.html': '<!doctype html>\n<script type="module" src="/src/main.ts"></script>\n',
  }),
  build: 'npx vite build',
  browser: true,
};

export const jest = {
  install: 'jest ts-jest typescript@6',
  commonjs: true,
  files: (options) => ({
    'tsconfig.json': tsconfig(options, { isolatedModules: true }),
    'jest.config.json': json({ preset: 'ts-jest' }),
  }),
  testImports: '@jest/globals',
  run: 'npx jest',
};

export const bun = { files: esbuild.files, run: 'bun --no-install src/main.ts' };

export const deno = {
  files: (options) => ({ 'deno.json': json({}), 'tsconfig.json': forBundler(options) }),
  run: 'deno run src/main.ts',
};

export const typeStripping = {
  files: (options) => ({
    'tsconfig.json': tsconfig(options, { noEmit: true, erasableSyntaxOnly: true }),
  }),
  run: 'node src/main.ts',
  nodeVersions: [24],
};
