// Random programs: a graph of registrations, then steps. Containers, objects and release functions
// are named by a number, which is taken modulo how many there are by then.
import type { Lifetime } from '@heddle/core';
import fc from 'fast-check';

export const KEYS = 6;
/** This key is a token with defaults. */
export const DEFAULTED = KEYS - 1;

export interface Need {
  key: number;
  optional: boolean;
}

export interface Member {
  key: number;
  kind: 'required' | 'optional' | 'factory';
}

export interface Recipe {
  key: number;
  /** `inject` is a class that calls `inject()`; `now` is `register`. An alias targets `target`. */
  form: 'factory' | 'class' | 'inject' | 'now' | 'value' | 'alias';
  lifetime: Lifetime;
  needs: Need[];
  members: Member[];
  target: number;
  disposer: 'none' | 'option' | 'symbol' | 'asyncSymbol';
  /** Throws during an outage. */
  fragile: boolean;
}

export type Step =
  | { do: 'register'; in: number; recipe: Recipe }
  | {
      do: 'resolve' | 'require' | 'unified' | 'create' | 'has' | 'release';
      in: number;
      key: number;
    }
  | { do: 'child' | 'scope' | 'fork' | 'reset' | 'dispose'; in: number }
  | { do: 'read'; object: number; member: number; in: number | null }
  | { do: 'unregister'; registration: number }
  | { do: 'outage' };

export interface Script {
  /** `Container.shared` has fast paths of its own. */
  shared: boolean;
  steps: Step[];
}

/** What a step gave: objects appear as their serial number. */
export type Outcome = { value: number | boolean | undefined } | { code: string; path: string[] };

/** One run of a factory or constructor. `home` is -1 for an upper layer of a fork. */
export interface Built {
  registration: number;
  home: number;
  needs: (number | undefined)[];
}

export const nameOf = (key: number) => `K${key}`;

/** Counts from the end, so that small numbers, which are the likeliest, mean recent things. */
export const pick = <T>(list: readonly T[], index: number) => list.at(-1 - (index % list.length));

export function weighted<const T extends string>(weights: Record<T, number>) {
  const entries = Object.entries(weights) as [T, number][];
  return fc.constantFrom(...entries.flatMap(([name, weight]) => Array<T>(weight).fill(name)));
}

export const oneIn = (count: number) => fc.nat(count - 1).map((value) => value === count - 1);

const anyKey = fc.nat(KEYS - 1);
const index = fc.oneof(fc.nat(2), fc.nat(30));

function recipeFor(key: number): fc.Arbitrary<Recipe> {
  // Mostly later keys, or nearly every graph would be one large cycle.
  const later = fc.integer({ min: Math.min(key + 1, KEYS - 1), max: KEYS - 1 });
  const needed = fc.oneof({ arbitrary: later, weight: 12 }, { arbitrary: anyKey, weight: 1 });
  const need = fc.record({ key: needed, optional: oneIn(4) });
  const member = fc.record({
    key: anyKey,
    kind: weighted({ required: 4, optional: 1, factory: 1 }),
  });
  return fc
    .record({
      form: weighted({ factory: 5, class: 6, inject: 1, now: 1, value: 1, alias: 2 }),
      lifetime: weighted({
        singleton: 4,
        transient: 5,
        graph: 2,
        hierarchy: 2,
        scoped: 2,
        weak: 1,
      }),
      needs: fc.array(need, { maxLength: key === KEYS - 1 ? 0 : 3 }),
      members: fc.array(member, { maxLength: 2 }),
      target: needed,
      disposer: weighted({ none: 3, option: 2, symbol: 1, asyncSymbol: 1 }),
      fragile: oneIn(5),
    })
    .map((recipe) => {
      const { form } = recipe;
      return {
        ...recipe,
        key,
        lifetime: ['now', 'value', 'alias'].includes(form) ? 'singleton' : recipe.lifetime,
        members: form === 'value' ? [] : recipe.members,
        needs: recipe.needs.map((need) => ({
          ...need,
          optional: need.optional && form !== 'class',
        })),
      };
    });
}

const recipes = Array.from({ length: KEYS }, (_, key) => recipeFor(key));

const step = fc.oneof(
  {
    weight: 10,
    arbitrary: fc.record({
      do: weighted({ require: 8, resolve: 4, unified: 2, create: 2, has: 1, release: 1 }),
      in: index,
      key: anyKey,
    }),
  },
  {
    weight: 8,
    arbitrary: fc.record({
      do: fc.constant('read' as const),
      object: index,
      member: fc.nat(1),
      in: fc.option(index, { freq: 2 }),
    }),
  },
  {
    weight: 4,
    arbitrary: fc.record({
      do: weighted({ scope: 5, child: 3, fork: 2, dispose: 2, reset: 1 }),
      in: index,
    }),
  },
  {
    weight: 3,
    arbitrary: fc.record({
      do: fc.constant('register' as const),
      in: index,
      recipe: fc.oneof(...recipes),
    }),
  },
  {
    weight: 1,
    arbitrary: fc.oneof(
      fc.record({ do: fc.constant('unregister' as const), registration: index }),
      fc.record({ do: fc.constant('outage' as const) }),
    ),
  },
);

export const scripts: fc.Arbitrary<Script> = fc
  .tuple(
    oneIn(3),
    fc.tuple(...recipes.map((recipe) => fc.option(recipe, { freq: 12 }))),
    fc.array(step, { maxLength: 80, size: 'max' }),
  )
  .map(([shared, graph, steps]) => ({
    shared,
    steps: [
      ...graph
        .filter((recipe) => recipe !== null)
        .reverse()
        .map((recipe) => ({ do: 'register' as const, in: 0, recipe })),
      ...steps,
    ],
  }));
