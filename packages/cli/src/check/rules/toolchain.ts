// What a project's compiler and bundler do with decorators.
import path from 'node:path';
import ts from 'typescript';
import { withoutComments } from '../comments.js';
import type { Finding } from '../finding.js';
import { displayPath } from '../position.js';
import type { Config } from '../project/configs.js';

export type Fault = Pick<Finding, 'message' | 'cure'> & { readonly severity?: 'warning' };

const configsOf = (tool: string): string[] =>
  ['ts', 'js', 'mts', 'mjs', 'cjs'].map((extension) => `${tool}.config.${extension}`);

export const NEXT_CURE = 'Wrap the configuration in withHeddle, from @heddle/next/config.';

/** How a Next.js app is set up. */
export interface NextSetUp {
  readonly file: string;
  readonly hasHeddle: boolean;
  /** Whether it may be compiled in some other way than by Turbopack as it comes. */
  readonly isCustom: boolean;
}

export function nextSetUpOf(config: Config): NextSetUp | undefined {
  const manifest = findBeside(config, ['package.json']);
  const scripts = read(manifest);
  // Next needs no configuration file.
  const file =
    findBeside(config, configsOf('next')) ??
    (/"next (dev|build)\b/.test(scripts) ? manifest : undefined);
  if (!file) return undefined;
  const text = file === manifest ? '' : read(file);
  const usesWebpack =
    /--webpack|"next":\s*"\D*1[0-5]\./.test(scripts) && !scripts.includes('--turbo');
  const hasBabel =
    findBeside(config, ['.babelrc', 'babel.config.json', ...configsOf('babel')]) !== undefined;
  return {
    file,
    hasHeddle: /withHeddle|@heddle\/next/.test(text),
    // An import from the project may bring the plugin with it.
    isCustom: usesWebpack || hasBabel || /loader|from ['"]\./.test(text),
  };
}

export function settingFault(config: Config, next: NextSetUp | undefined): Fault | undefined {
  const { options } = config;
  const tsconfig = displayPath(config.path);
  const emits = !options.noEmit && !options.emitDeclarationOnly;
  if (emits && options.target === ts.ScriptTarget.ESNext && definesFields(options)) {
    const syntax = options.experimentalDecorators ? 'the `accessor` keyword' : 'decorators';
    return {
      message: `With "target": "ESNext", tsc leaves ${syntax} in its output, which Node and browsers cannot parse.`,
      cure: `Set "target" to "ES2022", or another year, in ${tsconfig}.`,
    };
  }
  if (emits || next?.hasHeddle) return undefined;
  if (next) {
    return {
      ...(next.isCustom && { severity: 'warning' }),
      message: `Next.js compiles no standard decorators and no \`accessor\`, and ${displayPath(next.file)} does not call withHeddle.`,
      cure: NEXT_CURE,
    };
  }

  const viteConfig = findBeside(config, configsOf('vite'));
  if (viteConfig) {
    const text = read(viteConfig);
    // Plugins may also come from a shared file, which is why this is no error.
    if (options.experimentalDecorators || /@heddle\/vite|swc|babel/i.test(text)) return undefined;
    return {
      severity: 'warning',
      message: `Vite leaves decorators in its output, and ${displayPath(viteConfig)} names no plugin that compiles them.`,
      cure: 'Add the plugin of @heddle/vite.',
    };
  }
  if (!options.erasableSyntaxOnly || options.moduleResolution === ts.ModuleResolutionKind.Bundler)
    return undefined;
  return {
    severity: 'warning',
    message: `${tsconfig} is set up for Node's type stripping, which cannot parse decorators.`,
    cure: 'Use inject() and injectLazy(), or compile with tsc or esbuild.',
  };
}

function read(file: string | undefined): string {
  return withoutComments((file && ts.sys.readFile(file)) ?? '');
}

export function definesFields({ useDefineForClassFields, target }: ts.CompilerOptions): boolean {
  // From TypeScript 6, the default target is the latest standard.
  return useDefineForClassFields ?? (target === undefined || target >= ts.ScriptTarget.ES2022);
}

export function findBeside(config: Config, names: readonly string[]): string | undefined {
  return names
    .map((name) => `${path.dirname(config.path)}/${name}`)
    .find((file) => ts.sys.fileExists(file));
}
