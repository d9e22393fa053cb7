import { configureOptimization, Container, optimizedTypes, token } from '@heddle/core';
import { afterEach, expect, test, vi } from 'vitest';
import { plans } from '../../support/containers.js';

const Name = token<string>('Name');
class Leaf {
  constructor(readonly name: string) {}
}
class Branch {
  constructor(readonly leaf: Leaf) {}
}
class Apart {}

function app() {
  const container = new Container();
  container.registerInstance(Name, 'first');
  container.registerClass(Leaf, [Name], { lifetime: 'transient' });
  container.registerClass(Branch, [Leaf], { lifetime: 'transient' });
  container.registerClass(Apart, [], { lifetime: 'transient' });
  const use = (times = 100) => {
    for (let i = 0; i < times; i++) [container.resolve(Branch), container.resolve(Apart)].pop();
    return optimizedTypes(container).sort();
  };
  return { container, use };
}

/** Records the source of every function made from strings. */
function spyOnGeneration() {
  const sources: string[] = [];
  const record = (args: unknown[]) => (sources.push(args.join()), args as string[]);
  vi.stubGlobal(
    'Function',
    new Proxy(Function, {
      construct: (target, args) => new target(...record(args)),
      apply: (target, _this, args) => target(...record(args)),
    }),
  );
  return sources;
}

afterEach(() => void vi.unstubAllGlobals());

test('by default hot transients get plans, and no code is made from strings', () => {
  const sources = spyOnGeneration();
  const { use } = app();
  expect(use(1)).toEqual([]);
  expect(use()).toEqual(['Apart', 'Branch', 'Leaf']);
  expect(sources).toEqual([]);
});

test('the threshold says when, and enabled whether', () => {
  const { container, use } = app();
  configureOptimization(container, { threshold: 5 });
  expect(use(4)).toEqual([]);
  expect(use(1)).toHaveLength(3);
  configureOptimization(container, { enabled: false });
  expect(use()).toEqual([]);
  configureOptimization(container, { enabled: true });
  expect(use(5)).toHaveLength(3);
});

test('a later registration drops the plans that it affects, which then come back', () => {
  const { container, use } = app();
  use();
  container.registerInstance(token('Unrelated'), 1);
  expect(use(0)).toHaveLength(3);
  container.registerInstance(Name, 'second');
  expect(use(0)).toEqual(['Apart']);
  expect(use()).toHaveLength(3);
  expect(container.requireResolve(Branch).leaf.name).toBe('second');
});

test("enableStaticOptimization says whether it may generate, and generates no user's text", () => {
  const sources = spyOnGeneration();
  const { container, use } = app();
  const Odd = token<Leaf>('"); odd("');
  container.registerClass(Leaf, [Name], { as: Odd, lifetime: 'transient' });
  const isAllowed = plans !== 'forbidden';
  use();
  expect(container.enableStaticOptimization()).toBe(isAllowed);
  if (!isAllowed) expect(use(0)).toHaveLength(3);
  for (let i = 0; i < 100; i++) expect(container.resolve(Odd)).toEqual({ name: 'first' });
  expect(use()).toHaveLength(4);
  expect(sources.length > 1).toBe(isAllowed);
  expect(sources.join()).not.toMatch(/odd|first|Leaf|Branch|Name/);
});
