import type { Mapped } from '@heddle/lowering';
import type { ResolvedConfig } from 'vite';
import { suffixHelperImports } from '../helpers.js';
import { compileIfDecorated } from '../lower-script.js';
import { lowerForSvelte } from './svelte-runes.js';

interface Script {
  content: string;
  attributes: Record<string, string | boolean>;
  filename?: string;
}

interface Preprocessor {
  name: string;
  script(script: Script): Promise<Mapped | undefined>;
}

/** The part of `@sveltejs/vite-plugin-svelte`'s `api` that we use. */
interface SvelteApi {
  options?: { preprocess?: Preprocessor | Preprocessor[] };
}

/** Svelte's compiler refuses decorators, so a component's scripts are lowered by preprocessors. */
export function lowerDecoratorsInSvelte(config: ResolvedConfig): void {
  const plugin = config.plugins.find(({ name }) => name === 'vite-plugin-svelte:config');
  const options = (plugin?.api as SvelteApi | undefined)?.options;
  if (!options) return;

  // As two preprocessors, the steps have their source maps joined by Svelte.
  const ours: Preprocessor[] = [
    {
      name: 'heddle:compile',
      async script({ content, attributes, filename = '' }) {
        if (attributes.lang !== 'ts') return undefined;
        // An import that the script does not use may be used by the markup.
        return compileIfDecorated(content, filename, 'ts', config, { keepImports: true });
      },
    },
    {
      name: 'heddle:lower',
      async script({ content, attributes, filename = '' }) {
        const lowered = await lowerForSvelte(content, filename);
        // Svelte merges the imports of a component's two scripts, and refuses a name that both have.
        const suffix = attributes.module || attributes.context ? 'module' : 'instance';
        return lowered && { ...lowered, code: suffixHelperImports(lowered.code, suffix) };
      },
    },
  ];
  const theirs = [options.preprocess ?? []]
    .flat()
    .filter(({ name }) => !name?.startsWith('heddle:'));
  options.preprocess = [...theirs, ...ours];
}
