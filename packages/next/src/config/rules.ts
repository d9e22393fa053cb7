import type { NextConfig } from 'next';
import { join } from 'node:path';
import {
  BROWSER_TEXT,
  type LoaderOptions,
  PACKAGE_TEXT,
  ROUTE_PATH,
  SERVER_TEXT,
} from '../loader/options.js';

type Turbopack = NonNullable<NextConfig['turbopack']>;
type Rule = Exclude<NonNullable<Turbopack['rules']>[string], unknown[]>;
type Condition = NonNullable<Rule['condition']>;
type Webpack = NonNullable<NextConfig['webpack']>;

export type Paths = Pick<LoaderOptions, 'dist' | 'tsconfig'>;

const SCRIPT_GLOB = '*.{ts,tsx,mts,cts,js,jsx,mjs,cjs}';
const SCRIPT_PATH = /\.(?:[jt]sx?|[cm][jt]s)$/;

function loader(
  paths: Paths,
  target: LoaderOptions['target'],
  reloads: boolean,
): { loader: string; options: LoaderOptions } {
  return { loader: join(paths.dist, 'loader.cjs'), options: { ...paths, target, reloads } };
}

export function turbopackWithLoader(turbopack: Turbopack | undefined, paths: Paths): Turbopack {
  // Each file that a rule matches is sent to a Node process, so rules match as few as they can.
  const files = (...own: Condition[]): Condition => ({
    any: [
      { all: [{ not: 'foreign' }, { any: own }] },
      { all: ['foreign', { content: PACKAGE_TEXT }] },
    ],
  });
  const reloading: Condition = { all: ['development', 'node'] };
  const ours: Rule[] = [
    {
      condition: { all: ['browser', files({ content: BROWSER_TEXT })] },
      loaders: [loader(paths, 'browser', false)],
    },
    {
      condition: { all: [{ not: 'browser' }, { not: reloading }, files({ content: SERVER_TEXT })] },
      loaders: [loader(paths, 'server', false)],
    },
    {
      condition: {
        all: [{ not: 'browser' }, reloading, files({ content: SERVER_TEXT }, { path: ROUTE_PATH })],
      },
      loaders: [loader(paths, 'server', true)],
    },
  ];
  const { [SCRIPT_GLOB]: theirs = [], ...others } = turbopack?.rules ?? {};
  return { ...turbopack, rules: { [SCRIPT_GLOB]: [...ours, ...[theirs].flat()], ...others } };
}

export function webpackWithLoader(theirs: NextConfig['webpack'], paths: Paths): Webpack {
  return (config: { module: { rules: unknown[] } }, context): unknown => {
    const { isServer, dev, nextRuntime } = context;
    config.module.rules.push({
      test: SCRIPT_PATH,
      exclude: /[\\/]node_modules[\\/]next[\\/]/,
      // `import text from './file.ts?raw'` wants the file as it is written.
      resourceQuery: { not: /\braw\b/ },
      enforce: 'pre',
      use: [loader(paths, isServer ? 'server' : 'browser', dev && nextRuntime === 'nodejs')],
    });
    return theirs ? theirs(config, context) : config;
  };
}
