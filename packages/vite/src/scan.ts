import { parseSync, Visitor } from 'vite';

// Rules out most files without parsing: an `@` after a quote is a package name, after `*` a doc tag.
const SUSPECT = /(?<!['"`]|\* ?)@|\baccessor\s/;

export interface Span {
  start: number;
  end: number;
}

export interface Findings {
  /** The bodies of brace-less arrow functions that hold a decorator, as in a mixin. */
  arrowBodies: Span[];
  /** Each `override` that Vite left on an accessor when it stripped the types. */
  leftovers: Span[];
}

/** Looks for real decorators and accessors in JavaScript, not text that looks like them. */
export function scan(code: string): Findings | undefined {
  if (!SUSPECT.test(code)) return undefined;

  const positions: number[] = [];
  const bodies: Span[] = [];
  const leftovers: Span[] = [];
  const note = ({ start }: Span): void => void positions.push(start);
  new Visitor({
    Decorator: note,
    AccessorProperty(node) {
      note(node);
      const from = node.decorators.at(-1)?.end ?? node.start;
      const at = code.slice(from, node.key.start).search(/\boverride\s+accessor\b/);
      if (at >= 0) leftovers.push({ start: from + at, end: from + at + 'override'.length });
    },
    ArrowFunctionExpression({ body }) {
      if (body.type !== 'BlockStatement') bodies.push(body);
    },
  }).visit(parseSync('module.jsx', code, { preserveParens: true }).program);

  if (positions.length === 0) return undefined;
  return {
    leftovers,
    arrowBodies: bodies.filter(({ start, end }) => positions.some((at) => start <= at && at < end)),
  };
}
