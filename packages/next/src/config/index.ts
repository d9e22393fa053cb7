import type { NextConfig } from 'next';
import { checkNext } from './check-next.js';
import { turbopackWithLoader, webpackWithLoader } from './rules.js';

const dist = import.meta.dirname;

/**
 * Makes decorators compile under Turbopack and webpack, and makes each class and token one key in
 * all of the server's bundles.
 *
 * @param config - Your Next.js config, which is returned with what Heddle needs added.
 *
 * @example
 * ```ts
 * // next.config.ts
 * export default withHeddle({ reactStrictMode: true });
 * ```
 */
export function withHeddle(config?: NextConfig): NextConfig;
/**
 * For a config that is a function of the phase.
 *
 * @param config - Your Next.js config, which is returned with what Heddle needs added.
 */
export function withHeddle<Args extends unknown[]>(
  config: (...args: Args) => NextConfig | Promise<NextConfig>,
): (...args: Args) => Promise<NextConfig>;
/**
 * For a config that another plugin gives as a promise.
 *
 * @param config - Your Next.js config, which is returned with what Heddle needs added.
 */
export function withHeddle(config: Promise<NextConfig>): Promise<NextConfig>;
export function withHeddle(config: unknown = {}): unknown {
  if (typeof config === 'function') {
    const make = config as (...args: unknown[]) => Promise<NextConfig>;
    return async (...args: unknown[]) => extend(await make(...args));
  }
  return config instanceof Promise ? config.then(extend) : extend(config as NextConfig);
}

function extend(config: NextConfig): NextConfig {
  if (typeof config !== 'object' || config === null || Array.isArray(config)) {
    throw new TypeError(
      'withHeddle needs a Next.js config: an object, or a function or promise that gives one.',
    );
  }
  checkNext(dist);
  const paths = { dist, tsconfig: config.typescript?.tsconfigPath ?? 'tsconfig.json' };
  return {
    ...config,
    turbopack: turbopackWithLoader(config.turbopack, paths),
    webpack: webpackWithLoader(config.webpack, paths),
  };
}
