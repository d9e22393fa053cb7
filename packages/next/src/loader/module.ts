import MagicString from 'magic-string';
import { dirname, join, relative, sep } from 'node:path';
import { parseSync, type ParseResult, type Program } from 'oxc-parser';
import type { LoaderOptions } from './options.js';

export function isTypeScript(file: string): boolean {
  return /\.[cm]?tsx?$/.test(file);
}

export function parse(file: string, code: string): ParseResult {
  // Next allows JSX in any JavaScript file.
  const lang = isTypeScript(file) ? undefined : 'jsx';
  return parseSync(file, code, { lang, preserveParens: true });
}

/** The path by which the file `from` imports the file `to`. */
export function importPath(from: string, to: string): string {
  return `./${relative(dirname(from), to).replaceAll(sep, '/')}`.replace(/^\.\/(?=\.\.\/)/, '');
}

/** A file that the loader is rewriting. */
export class Module {
  readonly program: Program;
  readonly edits: MagicString;
  /** The same in every bundle. */
  readonly id: string;
  private readonly isEsm: boolean;
  private readonly imported = new Set<string>();

  constructor(
    readonly file: string,
    readonly code: string,
    parsed: ParseResult,
    readonly appFolder: string,
    readonly options: LoaderOptions,
  ) {
    this.program = parsed.program;
    this.edits = new MagicString(code);
    this.id = relative(appFolder, file).replaceAll(sep, '/');
    const looksCommonJs = /\.c[jt]s$/.test(file) || /\b(?:exports|require)\b/.test(code);
    this.isEsm = parsed.module.hasModuleSyntax || !looksCommonJs;
  }

  /**
   * An expression for a function of `src/inserted`. It is imported by file path, because a package
   * of the user's workspace need not depend on Heddle.
   */
  helper(from: 'server' | 'browser' | 'dev', name: string): string {
    const built = join(this.options.dist, `inserted-${from}.${this.isEsm ? 'js' : 'cjs'}`);
    const path = JSON.stringify(importPath(this.file, built));
    if (!this.isEsm) return `require(${path}).${name}`;
    const local = `__heddle_${name}`;
    // At the end, an import disturbs no directive, pragma or line number.
    if (!this.imported.has(name)) this.append(`import { ${name} as ${local} } from ${path};`);
    this.imported.add(name);
    return local;
  }

  append(statement: string): void {
    this.edits.append(`\n;${statement}`);
  }

  hasDirective(text: string): boolean {
    return this.program.body.some((node) => 'directive' in node && node.directive === text);
  }
}
