// Where the check looks at text and not at a syntax tree, it must not see comments.

// A slash that follows an operator or a bracket begins a regular expression.
const SCRIPT =
  /("(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'|`(?:\\[^]|[^`\\])*`|[(,=:[!&|?]\s*\/(?![/*])(?:\\.|\[(?:\\.|[^\]\\\n])*\]|[^/\\\n[])+\/)|\/\/.*|\/\*[^]*?\*\//g;
const HASH = /("(?:\\.|[^"\\\n])*"|'[^'\n]*')|(?:^|\s)#.*/gm;

/** JavaScript, TypeScript or JSON, with a space for each comment. */
export function withoutComments(text: string): string {
  return text.replace(SCRIPT, (_, kept?: string) => kept ?? ' ');
}

/** The same for a file of any kind that may say what to run, going by its name. */
export function withoutCommentsIn(name: string, text: string): string {
  if (/\.([cm]?[jt]sx?|jsonc?)$/.test(name)) return withoutComments(text);
  return name.endsWith('.html')
    ? withoutMarkupComments(text)
    : text.replace(HASH, (_, kept?: string) => kept ?? ' ');
}

/** A page or a template, whose styles and expressions may have comments of their own. */
export function withoutMarkupComments(text: string): string {
  return text.replace(/<!--[^]*?-->|(?<=^|[\s{(;])\/\*[^]*?\*\/|^\s*\/\/.*/gm, ' ');
}
