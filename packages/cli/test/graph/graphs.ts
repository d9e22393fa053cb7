import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll } from 'vitest';

/** A graph saved in format 1. Every later release must read it, so it never changes. */
export const FORMAT_1 = fileURLToPath(new URL('fixtures/format-1.json', import.meta.url));

/** A folder that is removed after the tests of the calling file. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'heddle-graph-'));
  afterAll(() => rmSync(folder, { recursive: true }));
  let count = 0;
  return {
    folder,
    /** Writes text or bytes as they are, and anything else as JSON. */
    save: (content: unknown) => {
      const file = join(folder, `saved-${++count}.json`);
      const raw = typeof content === 'string' || Buffer.isBuffer(content);
      writeFileSync(file, raw ? content : JSON.stringify(content, null, 2));
      return file;
    },
  };
}

/** Names that are syntax in one of the formats, each with the text that a reader should see. */
export const AWKWARD_NAMES = [
  ...[
    'say "hi"',
    "it's",
    '"]; evil [label="x',
    '"] --> evil["x',
    'back\\slash\\',
    '\\N \\G \\l \\n',
    '<b>bold</b>',
    '<img src=x onerror=alert(1)>',
    '</script><script>alert(1)</script>',
    '<!-- <script>',
    'Map<string, List<T>>',
    '&amp; &lt; &#65; &',
    '#quot; #35;',
    '`**markdown**`',
    '_a_ *b* [c](d)',
    '1. item',
    '$$x^2$$ $& $1',
    'fa:fa-car',
    '%%{init: {}}%%',
    'direction TB',
    'style n0 fill:#f00;',
    'end',
    '{a|b}',
    '__proto__',
    'constructor',
    'Größe 日本語 🧵',
    '',
  ].map((name) => ({ name, shown: name })),
  { name: 'two\nlines\r', shown: 'two\\u000alines\\u000d' },
  { name: '\0\u001b[31m\u0085', shown: '\\u0000\\u001b[31m\\u0085' },
  { name: 'half \ud83d', shown: 'half \\ud83d' },
];

/** One node for each awkward name, in a chain. */
export function awkwardGraph() {
  const nodes = AWKWARD_NAMES.map(({ name }) => ({ id: name, name }));
  const edges = nodes
    .slice(1)
    .map(({ id }, i) => ({ from: nodes[i]!.id, to: id, lazy: i % 2 > 0 }));
  return { nodes, edges };
}

/** Features of `featureSize` services each, which share a few basics and sometimes use one another. */
export function largeGraph(size: number, featureSize: number) {
  let seed = 1;
  const below = (limit: number) => (seed = (seed * 16807) % 2147483647) % limit;
  const lifetimes = ['singleton', 'singleton', 'singleton', 'scoped', 'transient', 'value'];
  const nodes = Array.from({ length: size }, (_, i) => ({
    id: `Service${i}`,
    name: `Service${i}`,
    lifetime: lifetimes[below(lifetimes.length)],
  }));
  const edges = nodes.flatMap(({ id }, i) => {
    const place = i % featureSize;
    if (place === 0) return [];
    const sibling = () => i - 1 - below(place);
    const targets = [sibling(), sibling(), below(below(4) ? Math.min(i, 8) : i)];
    return [...new Set(targets)].map((to) => ({ from: id, to: `Service${to}`, lazy: !below(5) }));
  });
  return { nodes, edges };
}

const AREAS = `orders billing catalogue search shipping accounts reviews pricing stock mail reports
  audit coupons returns tax media carts invoices partners support wishlists fraud exports imports
  payments sessions alerts tenants`.split(/\s+/);
const ROLES = `Config Client Repository Cache Validator Mapper Policy Service Handlers Scheduler
  Exporter Controller`.split(/\s+/);

/** A large graph as the source gives it: each feature is a module, in a folder of its own. */
export function projectGraph(size: number, featureSize: number) {
  const { nodes, edges } = largeGraph(size, featureSize);
  const numbered = (words: string[], n: number) =>
    words[n % words.length]! + (n < words.length ? '' : Math.floor(n / words.length) + 1);
  return {
    edges,
    nodes: nodes.map(({ id, lifetime }, i) => {
      const module = numbered(AREAS, Math.floor(i / featureSize));
      const role = numbered(ROLES, i % featureSize);
      const name = module[0]!.toUpperCase() + module.slice(1) + role;
      const kind = role === 'Handlers' ? { list: true } : { lifetime };
      const behind = role === 'Repository' && { class: `Sql${name}` };
      return { id, name, module, folder: `src/features/${module}`, ...kind, ...behind };
    }),
  };
}
