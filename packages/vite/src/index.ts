import type { Plugin } from 'vite';
import { helperHooks } from './helpers.js';
import { earlyLowering } from './lower-early.js';
import { lowerCompiled } from './lower-script.js';
import { lowerDecoratorsInSvelte } from './frameworks/svelte.js';
import { acceptDecoratorsInVue } from './frameworks/vue.js';

const SCRIPT = /\.(?:[cm]?[jt]sx?|vue|svelte)(?:$|[?&])/;

/**
 * Makes standard decorators and `accessor` work in Vite's dev server, its builds and Vitest, beside
 * the plugins of React, Vue and Svelte and in any order. Experimental decorators are left to Vite.
 *
 * @example
 * ```ts
 * export default defineConfig({ plugins: [heddle()] });
 * ```
 */
export function heddle(): Plugin {
  return {
    ...lowering(),
    // A build bundles each web worker apart, without the main list of plugins.
    config: () => ({ worker: { plugins: () => [lowering()] } }),
    configResolved: {
      // Before Svelte's plugin reads its list of preprocessors.
      order: 'pre',
      handler(config) {
        acceptDecoratorsInVue(config);
        lowerDecoratorsInSvelte(config);
      },
    },
  };
}

export default heddle;

function lowering(): Plugin {
  const hooks: Plugin = {
    name: 'heddle:decorators',
    ...helperHooks,
    transform: { filter: { id: SCRIPT, code: /\bclass\b/ }, handler: lowerCompiled },
  };
  return {
    ...hooks,
    // By now Vite has applied the file's tsconfig: types, JSX and experimental decorators are gone.
    // Whatever decorators remain are standard ones, so we never read a tsconfig or disagree on one.
    enforce: 'post',
    applyToEnvironment: (environment) => [hooks, ...earlyLowering(environment.getTopLevelConfig())],
  };
}
