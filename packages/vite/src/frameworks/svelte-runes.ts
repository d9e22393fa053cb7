import type { Mapped } from '@heddle/lowering';
import MagicString from 'magic-string';
import { parseSync, Visitor } from 'vite';
import { lowerCompiled } from '../lower-script.js';

/** Lowers a script that Svelte compiles next. */
export async function lowerForSvelte(code: string, id: string): Promise<Mapped | undefined> {
  const lowered = await lowerCompiled(code, id);
  return lowered && { ...lowered, code: separateRunes(lowered.code) };
}

/**
 * swc runs a decorator's initializers inside the next field: `count = (_init(this), $state(0))`.
 * Svelte takes a rune only as the whole of a field's value, so the calls get a field of their own.
 * No line moves, so the source map still leads to the right ones.
 */
function separateRunes(code: string): string {
  const edited = new MagicString(code);
  new Visitor({
    PropertyDefinition({ start, value }) {
      if (value?.type !== 'ParenthesizedExpression') return;
      if (value.expression.type !== 'SequenceExpression') return;
      const calls = value.expression.expressions.map((each) => code.slice(each.start, each.end));
      const last = calls.pop()!;
      if (!/^\$(?:state|derived)\b/.test(last)) return;
      edited.appendLeft(start, `#initializers${start} = (${calls.join(', ')}); `);
      edited.update(value.start, value.end, last);
    },
  }).visit(parseSync('module.js', code, { preserveParens: true }).program);
  return edited.toString();
}
