import { lower, type Mapped, scan, type Walk } from '@heddle/lowering';
import { parseSync, type ResolvedConfig, transformWithOxc, Visitor } from 'vite';
import { redirectHelpers } from './helpers.js';

export type Language = 'js' | 'jsx' | 'ts' | 'tsx';

const walkAs =
  (lang: Language): Walk =>
  (code, visitors) =>
    new Visitor(visitors).visit(parseSync('module', code, { lang, preserveParens: true }).program);

/** Lowers JavaScript that Vite has compiled. Gives `undefined` if it has nothing to lower. */
export async function lowerCompiled(code: string, id: string): Promise<Mapped | undefined> {
  const findings = scan(code, walkAs('jsx'));
  if (!findings) return undefined;
  const lowered = await lower(code, id, findings);
  return { code: redirectHelpers(lowered.code), map: lowered.map };
}

/**
 * Does now what Vite would do later to source that holds a decorator: applies its tsconfig, which
 * removes the types and compiles experimental decorators. JSX is left for the plugins that follow.
 */
export async function compileIfDecorated(
  code: string,
  file: string,
  lang: Language,
  config: ResolvedConfig,
  { keepImports = false } = {},
): Promise<Mapped | undefined> {
  if (!scan(code, walkAs(lang))) return undefined;
  const { decorator, typescript, assumptions, define } = config.oxc || {};
  const options = {
    ...(decorator && { decorator }),
    ...(assumptions && { assumptions }),
    ...(define && { define }),
    typescript: { ...typescript, ...(keepImports && { onlyRemoveTypeImports: true }) },
    lang,
    jsx: 'preserve' as const,
    sourcemap: true,
  };
  const result = await transformWithOxc(code, file, options, undefined, config);
  return { code: result.code, map: JSON.stringify(result.map) };
}
