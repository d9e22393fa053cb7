import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import type { Plugin } from 'vite';

// Lowered code imports swc's helpers instead of inlining them: a bundle then holds one copy, and
// the inline copy in swc 1.16 breaks private members. The user's project may have no `@swc/helpers`,
// or an older one, so we serve our own copy.
//
// A library build usually marks every bare import, or all of `node_modules`, as external. It tests
// both the import and what that resolves to, so both begin with a dot, and neither is a real path.
const SPECIFIER = './heddle-swc/_/';
const MODULE = '.heddle-swc/';

const SWC_IMPORT = /(import \{ _ as \w+ \} from ")@swc\/helpers\/_\//g;
const OUR_IMPORT = /import \{ _ as (\w+) \} from ("\.\/heddle-swc\/_\/\w+");/g;
const SIBLING_IMPORT = /(from ")\.\/(\w+)\.js"/g;

/** Points the helper imports at our copy. The prefixes are of one length, so source maps hold. */
export function redirectHelpers(code: string): string {
  return code.replace(SWC_IMPORT, `$1${SPECIFIER}`);
}

/** Imports each helper under a longer name, and binds its usual name on the same line. */
export function suffixHelperImports(code: string, suffix: string): string {
  return code.replace(OUR_IMPORT, `import { _ as $1_${suffix} } from $2; const $1 = $1_${suffix};`);
}

/** The hooks that serve the helpers. */
export const helperHooks: Pick<Plugin, 'resolveId' | 'load'> = {
  resolveId: {
    order: 'pre',
    filter: { id: /^\.\/heddle-swc\/_\/\w+$/ },
    handler(id) {
      // The dev server has no such list, and makes a URL for a virtual module only if it has this mark.
      const mark = this.environment?.mode === 'dev' ? '\0' : '';
      return `${mark}${MODULE}${id.slice(SPECIFIER.length)}.js`;
    },
  },
  load: {
    filter: { id: /^.?\.heddle-swc\/\w+\.js$/ },
    async handler(id) {
      const name = `@swc/helpers/esm/${id.split(MODULE)[1]}`;
      const code = await readFile(createRequire(import.meta.url).resolve(name), 'utf8');
      return code.replace(SIBLING_IMPORT, `$1${SPECIFIER}$2"`);
    },
  },
};
