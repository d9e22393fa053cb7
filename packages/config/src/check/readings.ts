import type { Entry } from '../layers/entry.js';
import { toScalar } from '../schema/convert.js';
import { Shape } from '../schema/shape.js';

/** What a scalar can be taken for where `shape` applies, likeliest first. */
export function readingsOf(entry: Entry, shape: Shape): unknown[] {
  const { value } = entry;
  return [
    ...new Set(typeof value === 'string' ? ofText(value, entry, shape) : ofTyped(entry, shape)),
  ];
}

function ofText(text: string, entry: Entry, shape: Shape): unknown[] {
  if (shape.isUntyped) return entry.isUntyped ? [withoutSchema(text, entry), text] : [text];
  const converted = toScalar(text, shape);
  if (shape.refuses('string')) return [converted];
  if (shape.isOpaque) return [text, converted === text ? withoutSchema(text, entry) : converted];
  // Where both fit, the text "false" would count as true.
  const meansBoolean = entry.isUntyped && shape.takes('boolean') && shape.fits(converted);
  const keepsSpelling = typeof converted !== 'number' || String(converted) === text;
  return meansBoolean && keepsSpelling ? [converted, text] : [text, converted];
}

/** With no type to go by, text takes that of the value which it replaces. */
function withoutSchema(text: string, { under }: Entry): unknown {
  let typed = under;
  while (typed?.isVariable) typed = typed.under;
  const earlier = typed?.value;
  if (typeof earlier === 'boolean') return toScalar(text, Shape.ofType('boolean'));
  if (typeof earlier === 'number' && text === String(Number(text))) {
    return toScalar(text, Shape.ofType('number'));
  }
  return typeof earlier !== 'string' && /^(?:true|false)$/i.test(text) ? /^t/i.test(text) : text;
}

function ofTyped({ value, spelling }: Entry, shape: Shape): unknown[] {
  // JSON and YAML have no way to write a bigint.
  if (shape.takes('bigint') && !shape.takes('number') && Number.isSafeInteger(value)) {
    const big = BigInt(value as number);
    return shape.isOpaque ? [value, big] : [big];
  }
  if (spelling === undefined || value === null || shape.isUntyped) return [value];
  if (shape.isOpaque) return [value, spelling];
  if (!shape.takes('string')) return [value];
  if (!shape.fits(value)) return [shape.refuses('string') ? toScalar(spelling, shape) : spelling];
  // Where both fit, `8080` is a number, but `01234` and `1.10` say more than their numbers do.
  const losesZeros = typeof value === 'number' && /^[-+]?0\d|\.\d*0$/.test(spelling);
  return losesZeros && shape.fits(spelling) ? [spelling, value] : [value, spelling];
}
