import {
  configureOptimization,
  Container,
  type DIError,
  forwardRef,
  inject,
  Injected,
  stats,
  token,
} from '@heddle/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';

// A request's scoped classes are built, and their members read, by a shorter way than other things.
// Here each random app is run by both ways, whose stories have to be the same.

const COUNT = 7;
const index = fc.nat(COUNT - 1);

const service = fc.record({
  lifetime: fc.constantFrom(
    ...Array<'scoped'>(6).fill('scoped'),
    'transient',
    'singleton',
    'graph',
  ),
  deps: fc.array(index, { maxLength: 3 }),
  isForward: fc.nat(9).map((roll) => roll === 0),
  member: fc.option(index, { freq: 2 }),
  isDisposable: fc.boolean(),
  hasHook: fc.nat(9).map((roll) => roll === 0),
  // What its constructor does, and to which key.
  act: fc.oneof(
    { weight: 2, arbitrary: fc.constant('nothing') },
    fc.constantFrom('throw', 'inject', 'read', 'store', 'reset', 'dispose'),
  ),
  other: index,
});

const app = fc.record({
  services: fc.array(service, { minLength: COUNT, maxLength: COUNT }),
  stored: fc.option(index),
  wrapErrors: fc.boolean(),
  steps: fc.array(index, { minLength: 1, maxLength: 4 }),
});

type App = typeof app extends fc.Arbitrary<infer Value> ? Value : never;

async function storyOf({ services, stored, wrapErrors, steps }: App, enabled: boolean) {
  const story: unknown[] = [];
  const root = new Container();
  configureOptimization(root, { enabled });
  root.wrapErrors = wrapErrors;
  const scope = root.createScope();
  const keys = services.map((_, at) => token<{ id: string; member?: unknown }>(`K${at}`));
  let built = 0;

  for (const [at, { lifetime, deps, member, act, other, ...traits }] of services.entries()) {
    class WithMember {
      @Injected(keys[member ?? 0]!) accessor member: unknown;
    }
    class Service extends (member === null ? Object : WithMember) {
      readonly id = `K${at}#${built++}`;
      constructor(...inputs: { id: string }[]) {
        super();
        story.push([this.id, ...inputs.map(({ id }) => id)]);
        if (act === 'throw') throw new Error(this.id);
        if (act === 'inject') story.push(inject(keys[other]!).id);
        if (act === 'read') story.push(Reflect.get(this, 'member')?.id);
        if (act === 'store') scope.registerInstance(keys[other]!, { id: `stored by ${this.id}` });
        if (act === 'reset') scope.resetInstances();
        if (act === 'dispose') void scope.dispose();
      }
    }
    // Mostly on later keys, so that not every app has a cycle.
    const needed = deps.filter((dep) => dep > at || traits.isForward).map((dep) => keys[dep]!);
    root.registerClass(
      Service,
      traits.isForward ? needed.map((key) => forwardRef(() => key)) : needed,
      {
        as: keys[at]!,
        lifetime,
        ...(traits.isDisposable && { dispose: ({ id }) => story.push(`disposed ${id}`) }),
        ...(traits.hasHook && { initCompleted: ({ id }) => story.push(`completed ${id}`) }),
      },
    );
  }
  if (stored !== null) scope.registerInstance(keys[stored]!, { id: 'stored' });

  for (const step of steps) {
    try {
      let value = scope.requireResolve(keys[step]!);
      for (let hops = 0; value && hops < 3; hops++, value = value.member as typeof value) {
        story.push(value.id);
      }
    } catch (error) {
      const { code, path, message } = error as DIError;
      story.push({ code, path, message });
    }
    expect(Container.current).toBe(Container.shared);
  }
  story.push(stats(root));
  await root.dispose();
  return story;
}

test('the short way of a request gives the plain values, errors, counts and order', async () => {
  await fc.assert(
    fc.asyncProperty(app, async (each) => {
      expect(await storyOf(each, true)).toEqual(await storyOf(each, false));
    }),
    { seed: 1, numRuns: Number(process.env.HEDDLE_RUNS ?? 300) },
  );
});
