import { withoutMarkupComments } from '../comments.js';

/** The endings of component files, whose scripts are read. */
export const COMPONENT_ENDINGS = ['.vue', '.svelte', '.astro'];

const COMPONENT = /\.(vue|svelte|astro)$/;
const SCRIPT_OF_COMPONENT = /(\.(vue|svelte|astro))\.script\.ts$/;
// A quoted attribute may hold a ">", as Vue's `generic` does.
const COMMENT_OR_SCRIPT =
  /<!--[^]*?-->|(<script(?=[\s>/])((?:"[^"]*"|'[^']*'|[^"'>])*?))(?:\/>|>([^]*?)<\/script\s*>)/g;
const FRONT_MATTER = /^(\s*---)([^]*?)\n---/;

/** A component's scripts, as one text in which all else is blank, so that positions hold. */
export interface Scripts {
  readonly text: string;
  readonly hasJsx: boolean;
  /** What is not script: the template and the styles. */
  readonly markup: string;
}

export function isComponent(file: string): boolean {
  return COMPONENT.test(file);
}

/** The compiler reads only files with endings that it knows, so a component goes by another name. */
export function compilerNameOf(file: string): string {
  return isComponent(file) ? `${file}.script.ts` : file;
}

export function realNameOf(compilerName: string): string {
  return compilerName.replace(SCRIPT_OF_COMPONENT, '$1');
}

export function scriptsOf(file: string, source: string): Scripts {
  let text = '';
  let markup = '';
  let hasJsx = false;
  const keep = (start: number, code: string): void => {
    const skipped = source.slice(text.length, start);
    markup += skipped;
    // The semicolon ends a last statement that has none, before the next script begins.
    text += `${skipped.slice(0, -1).replace(/[^\r\n]/g, ' ')};${code}`;
  };

  const [, fence, frontMatter] = (file.endsWith('.astro') && FRONT_MATTER.exec(source)) || [];
  if (fence && frontMatter) keep(fence.length, frontMatter);

  const imports: string[] = [];
  for (const { index, 1: opening, 2: attributes = '', 3: code } of source.matchAll(
    COMMENT_OR_SCRIPT,
  )) {
    if (!opening || index < text.length) continue;
    const attribute = (name: string): string | undefined =>
      new RegExp(`\\s${name}\\s*=\\s*["']?([^"'\\s]*)`).exec(attributes)?.[1];
    if (!/script|module/.test(attribute('type') ?? 'module')) continue;
    hasJsx ||= /^[jt]sx$/.test(attribute('lang') ?? '');
    const src = attribute('src');
    if (src?.startsWith('.')) imports.push(`import ${JSON.stringify(src)};`);
    if (code) keep(index + opening.length + 1, code);
  }
  markup += source.slice(text.length);
  return {
    text: [text, ';export {};', ...imports].join('\n'),
    hasJsx,
    markup: withoutMarkupComments(markup),
  };
}
