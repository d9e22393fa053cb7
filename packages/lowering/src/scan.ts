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

export interface Visitors {
  Decorator(node: Span): void;
  AccessorProperty(node: Span & { decorators: Span[]; key: Span }): void;
  ArrowFunctionExpression(node: { body: Span & { type: string } }): void;
}

/** Parses `code` with oxc, under `preserveParens`, and visits it. Vite has its own copy of oxc. */
export type Walk = (code: string, visitors: Visitors) => void;

/** Looks for real decorators and accessors in JavaScript, not text that looks like them. */
export function scan(code: string, walk: Walk): Findings | undefined {
  if (!SUSPECT.test(code)) return undefined;

  const positions: number[] = [];
  const bodies: Span[] = [];
  const leftovers: Span[] = [];
  const note = ({ start }: Span): void => void positions.push(start);
  walk(code, {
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
  });

  if (positions.length === 0) return undefined;
  return {
    leftovers,
    arrowBodies: bodies.filter(({ start, end }) => positions.some((at) => start <= at && at < end)),
  };
}
