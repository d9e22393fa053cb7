import { createRequire } from 'node:module';

// Lowered code imports swc's helpers instead of inlining them: a bundle then holds one copy, and
// the inline copy in swc 1.16 breaks private members. They get ids of our own, because the user's
// project may have no `@swc/helpers`, or an older one.
const PREFIX = 'virtual:heddle/';
const HELPER_IMPORT = /(import \{ _ as \w+ \} from ")@swc\/helpers\/_\//g;

export const HELPER_ID = new RegExp(`^${PREFIX}`);

/** Points the helper imports at our copy. The prefixes are of one length, so source maps hold. */
export function redirectHelpers(code: string): string {
  return code.replace(HELPER_IMPORT, `$1${PREFIX}`);
}

export function helperFile(id: string): string {
  return createRequire(import.meta.url).resolve(`@swc/helpers/esm/${id.slice(PREFIX.length)}.js`);
}
