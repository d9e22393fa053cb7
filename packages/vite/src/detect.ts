import { parseSync, Visitor } from 'vite';

// Rules out most files without parsing: an `@` after a quote is a package name, after `*` a doc tag.
const SUSPECT = /(?<!['"`]|\* ?)@|\baccessor\s/;

/** Whether JavaScript holds a decorator or an `accessor`, and not just text that looks like one. */
export function needsLowering(code: string): boolean {
  if (!SUSPECT.test(code)) return false;

  let found = false;
  const mark = (): void => {
    found = true;
  };
  const { program } = parseSync('module.jsx', code);
  new Visitor({ Decorator: mark, AccessorProperty: mark }).visit(program);
  return found;
}
