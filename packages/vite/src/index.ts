import { lower, scan, type Walk } from '@heddle/lowering';
import { normalizePath, parseSync, Visitor, type Plugin } from 'vite';
import { HELPER_ID, helperFile, redirectHelpers } from './helpers.js';

const SCRIPT = /\.(?:[cm]?[jt]sx?|vue|svelte)(?:$|[?&])/;

const walk: Walk = (code, visitors) =>
  new Visitor(visitors).visit(parseSync('module.jsx', code, { preserveParens: true }).program);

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
      async handler(code, id) {
        const findings = scan(code, walk);
        if (!findings) return undefined;
        const lowered = await lower(code, id, findings);
        return { code: redirectHelpers(lowered.code), map: lowered.map };
      },
    },
  };
}
