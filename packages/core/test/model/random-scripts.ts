// Random scripts: a graph of registrations in the root, and then steps of every kind.
import fc from 'fast-check';
import { oneIn, weighted } from './choices.js';
import {
  type Form,
  isList,
  isStored,
  KEYS,
  plainRecipe,
  type Recipe,
  type Script,
  type Step,
} from './script.js';

const anyKey = fc.nat(KEYS - 1);
const index = fc.oneof(fc.nat(2), fc.nat(30));
const maybeIndex = fc.option(index, { freq: 2 });

const FIRST_FORMS = weighted({
  factory: 10,
  class: 12,
  inject: 2,
  now: 2,
  value: 2,
  alias: 4,
  maker: 1,
  declared: 1,
});
const LATER_FORMS = fc.oneof(FIRST_FORMS, FIRST_FORMS, weighted({ decorator: 1, override: 1 }));
const LIST_FORMS = weighted({ item: 4, link: 2, decorator: 1 });

/** Leaves out of a recipe what its form has no way to say. */
function trimmed(recipe: Recipe): Recipe {
  const { key, form, target } = recipe;
  const plain = plainRecipe(key, form);
  if (form === 'factory' || form === 'class' || form === 'inject') return recipe;
  if (form === 'now') return { ...recipe, lifetime: 'singleton' };
  if (form === 'override') return plain;
  if (isStored(recipe)) return { ...plain, disposer: recipe.disposer, hook: recipe.hook };
  if (form === 'alias' || form === 'link') return { ...plain, lifetime: 'transient', target };
  if (form === 'declared') return { ...plain, lifetime: 'scoped' };
  // The rest take no options. What a list's decorator gives is an array, which has no disposer.
  const hasMethod = /symbol/i.test(recipe.disposer) && !(form === 'decorator' && isList(key));
  return {
    ...recipe,
    lifetime: form === 'maker' ? 'transient' : 'singleton',
    disposer: hasMethod ? recipe.disposer : 'none',
    hook: null,
  };
}

function recipeFor(key: number, forms: fc.Arbitrary<Form>): fc.Arbitrary<Recipe> {
  // Mostly later keys, or nearly every graph would be one large cycle.
  const later = fc.integer({ min: Math.min(key + 1, KEYS - 1), max: KEYS - 1 });
  const needed = fc.oneof({ arbitrary: later, weight: 16 }, { arbitrary: anyKey, weight: 1 });
  const member = fc
    .tuple(anyKey, needed, weighted({ required: 6, optional: 1, default: 1, factory: 2 }), oneIn(6))
    .map(([lazyKey, eagerKey, kind, wantsEager]) => {
      const isEager = wantsEager && kind !== 'factory';
      return { key: isEager ? eagerKey : lazyKey, kind, isEager };
    });
  const hook = fc.record({
    needs: fc.array(fc.record({ key: anyKey, optional: oneIn(2) }), { maxLength: 1 }),
    fragile: oneIn(3),
  });
  return fc
    .record({
      key: fc.constant(key),
      form: isList(key) ? LIST_FORMS : forms,
      lifetime: weighted({
        singleton: 6,
        transient: 5,
        graph: 2,
        hierarchy: 2,
        scoped: 2,
        weak: 1,
      }),
      needs: fc.array(fc.record({ key: needed, optional: oneIn(3) }), {
        maxLength: key === KEYS - 1 ? 0 : key < 2 ? 3 : 2,
      }),
      members: fc.array(member, { maxLength: 2 }),
      target: needed,
      disposer: weighted({ none: 5, option: 3, symbol: 3, asyncSymbol: 2, borrowed: 1 }),
      fragile: oneIn(6),
      hook: fc.oneof({ arbitrary: fc.constant(null), weight: 7 }, { arbitrary: hook, weight: 1 }),
    })
    .map(trimmed);
}

const recipesOf = (forms: fc.Arbitrary<Form>) =>
  Array.from({ length: KEYS }, (_, key) => recipeFor(key, forms));

const kind = <const T extends string>(name: T) => fc.constant(name);

const STEPS: [weight: number, arbitrary: fc.Arbitrary<Step>][] = [
  [
    20,
    fc.record({
      do: weighted({ require: 8, resolve: 4, unified: 2, create: 2, has: 1, release: 1 }),
      in: index,
      key: anyKey,
    }),
  ],
  [16, fc.record({ do: kind('read'), object: index, member: fc.nat(1), in: maybeIndex })],
  [
    8,
    fc.record({
      do: weighted({
        scope: 8,
        child: 5,
        fork: 2,
        withOverrides: 2,
        dispose: 4,
        reset: 2,
        keys: 1,
        toggleWrapErrors: 1,
      }),
      in: index,
    }),
  ],
  [
    8,
    fc.record({
      do: kind('register'),
      in: index,
      recipe: fc.oneof(...recipesOf(LATER_FORMS)),
      throughUnified: oneIn(5),
    }),
  ],
  [3, fc.record({ do: weighted({ unregister: 1, restore: 1 }), registration: index })],
  [2, fc.record({ do: kind('new'), object: index, in: maybeIndex })],
  [2, fc.record({ do: kind('ask'), object: index, key: anyKey })],
  [2, fc.record({ do: kind('make'), maker: index })],
  [
    2,
    fc.record({
      do: kind('disposeInstances'),
      in: index,
      keys: fc.array(anyKey, { minLength: 1, maxLength: 2 }),
    }),
  ],
  [1, fc.record({ do: kind('outage') })],
];

const step = fc.oneof(...STEPS.map(([weight, arbitrary]) => ({ weight, arbitrary })));

export const scripts: fc.Arbitrary<Script> = fc
  .tuple(
    fc.boolean(),
    weighted({ none: 1, symbol: 1, borrowed: 1 }),
    fc.tuple(...recipesOf(FIRST_FORMS).map((recipe) => fc.option(recipe, { freq: 14 }))),
    fc.array(step, { maxLength: 90, size: 'max' }),
  )
  .map(([shared, defaultDisposer, graph, steps]) => ({
    shared,
    defaultDisposer,
    steps: [
      ...graph
        .filter((recipe) => recipe !== null)
        .reverse()
        .map((recipe) => ({ do: 'register' as const, in: 0, recipe, throughUnified: false })),
      ...steps,
    ],
  }));
