import { normalizePath, type Plugin } from 'vite';
import { HELPER_ID, helperFile } from './helpers.js';
import { lower } from './lower.js';
import { scan } from './scan.js';

const SCRIPT = /\.(?:[cm]?[jt]sx?|vue|svelte)(?:$|[?&])/;

/**
 * Makes standard decorators and `accessor` work in Vite's dev server, its builds and Vitest.
 * Files compiled with `experimentalDecorators` are left to Vite.
 */
export function heddle(): Plugin {
  return {
    ...lowering(),
    // A build bundles each web worker apart, without the main list of plugins.
    config: () => ({ worker: { plugins: () => [lowering()] } }),
  };
}

export default heddle;

function lowering(): Plugin {
  return {
    name: 'heddle:decorators',
    // By now Vite has applied the file's tsconfig: types, JSX and experimental decorators are gone.
    // Whatever decorators remain are standard ones, so we never read a tsconfig or disagree on one.
    enforce: 'post',
    resolveId: {
      order: 'pre',
      filter: { id: HELPER_ID },
      handler: (id) => normalizePath(helperFile(id)),
    },
    transform: {
      filter: { id: SCRIPT, code: /\bclass\b/ },
      handler(code, id) {
        const findings = scan(code);
        return findings && lower(code, id, findings);
      },
    },
  };
}
