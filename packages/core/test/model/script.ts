// A script is a program that both the oracle and real containers can play. Containers, objects,
// makers and release functions are named by a number, which `pick` takes modulo how many there are.
import type { Lifetime } from '@heddle/core';

export const KEYS = 8;
/** A plain token that only takes contributions. */
export const LIST = 2;
/** Made by `token.list`, so it is empty, not absent, without contributions. */
export const TOKEN_LIST = 4;
/** A token with defaults. */
export const DEFAULTED = KEYS - 1;

/** Later hooks of one step read nothing, or transients' hooks could build each other for ever. */
export const READING_HOOKS = 3;

export interface Need {
  key: number;
  optional: boolean;
}

export interface Member {
  key: number;
  kind: 'required' | 'optional' | 'default' | 'factory';
  /** The constructor reads it too. */
  isEager: boolean;
}

export type Form =
  | 'factory' // registerLazy
  | 'class' // registerClass with deps
  | 'inject' // registerClass, and the constructor calls inject()
  | 'now' // register
  | 'value' // registerInstance
  | 'override' // override(), a value too
  | 'alias'
  | 'maker'
  | 'declared' // declareScoped
  | 'decorator'
  | 'item' // contribute with a factory
  | 'link'; // contribute({ key })

export interface Recipe {
  key: number;
  form: Form;
  lifetime: Lifetime;
  needs: Need[];
  members: Member[];
  /** The key that an alias or a link gives. */
  target: number;
  /** `borrowed` has `Symbol.dispose`, and is registered with `dispose: false`. */
  disposer: 'none' | 'option' | 'symbol' | 'asyncSymbol' | 'borrowed';
  /** Throws during an outage. */
  fragile: boolean;
  /** Its `initCompleted`. */
  hook: { needs: Need[]; fragile: boolean } | null;
}

export type Step =
  | { do: 'register'; in: number; recipe: Recipe; throughUnified: boolean }
  | {
      do: 'resolve' | 'require' | 'unified' | 'create' | 'has' | 'release';
      in: number;
      key: number;
    }
  | { do: 'disposeInstances'; in: number; keys: number[] }
  | {
      /** `withOverrides` adds its fork to the containers. Disposing that fork ends the body. */
      do: 'child' | 'scope' | 'fork' | 'withOverrides' | 'reset' | 'dispose' | 'keys';
      in: number;
    }
  /** Turns `wrapErrors` of that container's root on or off. */
  | { do: 'toggleWrapErrors'; in: number }
  /** Reads a member, inside the `run` of a container if one is named. */
  | { do: 'read'; object: number; member: number; in: number | null }
  /** Makes another object of the same class by a plain `new`. */
  | { do: 'new'; object: number; in: number | null }
  /** Resolves through the resolver that an object's factory was given. */
  | { do: 'ask'; object: number; key: number }
  | { do: 'make'; maker: number }
  /** Calls a release function, or the `restore` of an override. */
  | { do: 'unregister' | 'restore'; registration: number }
  | { do: 'outage' };

export interface Script {
  /** `Container.shared` has fast paths of its own. */
  shared: boolean;
  /** Of what the token with defaults gives. */
  defaultDisposer: 'none' | 'symbol' | 'borrowed';
  steps: Step[];
}

/** A value as it is compared: an object is its serial number, a maker or a default is a word. */
export type Shown = number | string | boolean | undefined | Shown[];

/** The code `UNWRAPPED` stands for a factory's own error. */
export type Outcome = { value: Shown } | { code: string; path: string[] };

/**
 * A run of user code, with the container that was current and the values that it was given.
 * `home` is -1 for a stored value, and for an upper layer of a fork.
 */
export type Event = { home: number; given: Shown[] } & ({ built: number } | { hookOf: number });

export const nameOf = (key: number) => `K${key}`;

export const isList = (key: number) => key === LIST || key === TOKEN_LIST;

export const isStored = ({ form }: Recipe) => form === 'value' || form === 'override';

/** Counts from the end, so that small numbers, which are the likeliest, mean recent things. */
export const pick = <T>(list: readonly T[], index: number) => list.at(-1 - (index % list.length));

/** The recipe of a registration that says no more than its key and form. */
export const plainRecipe = (key: number, form: Form): Recipe => ({
  key,
  form,
  lifetime: 'singleton',
  needs: [],
  members: [],
  target: 0,
  disposer: 'none',
  fragile: false,
  hook: null,
});
