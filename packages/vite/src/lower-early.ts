import type { Plugin, ResolvedConfig } from 'vite';
import { lowerForSvelte } from './frameworks/svelte-runes.js';
import { compileIfDecorated, type Language, lowerCompiled } from './lower-script.js';

const ANY_SCRIPT = /^[^?]*\.[cm]?[jt]sx?(?:$|\?)/;
const SVELTE_MODULE = /^[^?]*\.svelte\.(?:[^./?]+\.)*[jt]s(?:$|\?)/;

/**
 * Some plugins parse files before our usual turn, with a parser that refuses decorators. For the
 * files that they read, this gives the plugins that compile and lower before every other.
 */
export function earlyLowering(config: ResolvedConfig): Plugin[] {
  const has = (name: string): boolean => config.plugins.some((plugin) => plugin.name === name);
  // React Compiler runs in Babel, on any file.
  const files = has('@rolldown/plugin-babel')
    ? ANY_SCRIPT
    : has('vite-plugin-svelte') && SVELTE_MODULE;
  if (!files) return [];

  const filter = { id: files, code: /\bclass\b/ };
  // As two plugins, the steps have their source maps joined by Vite.
  return [
    {
      name: 'heddle:compile-early',
      transform: {
        order: 'pre',
        filter,
        handler(code, id) {
          const file = id.replace(/\?.*/s, '');
          return compileIfDecorated(code, file, languageOf(file), config);
        },
      },
    },
    {
      name: 'heddle:lower-early',
      transform: {
        order: 'pre',
        filter,
        handler: (code, id) => (SVELTE_MODULE.test(id) ? lowerForSvelte : lowerCompiled)(code, id),
      },
    },
  ];
}

function languageOf(file: string): Language {
  if (file.endsWith('.tsx')) return 'tsx';
  return file.endsWith('ts') ? 'ts' : 'jsx';
}
