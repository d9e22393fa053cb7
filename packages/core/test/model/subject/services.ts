// The user code of a script: keys, classes, factories and hooks, which record what they are given.
import { Container, Factory, inject, Injected, type Key, type Resolver, token } from '@heddle/core';
import { restoringCurrent } from '../current.js';
import {
  DEFAULTED,
  type Event,
  isStored,
  KEYS,
  type Member,
  nameOf,
  type Need,
  plainRecipe,
  READING_HOOKS,
  type Recipe,
  type Script,
  type Shown,
  TOKEN_LIST,
} from '../script.js';

export interface Service {
  serial: number;
  /** The resolver that its factory was given. */
  resolver?: Resolver;
}
export type ServiceClass = new (...given: unknown[]) => Service;

/** What fragile user code throws. */
export const OUTAGE = new Error('outage');
/** As a constructor's argument, it asks for an object that reads nothing and cannot fail. */
export const BY_HAND = Symbol('by hand');

/** These are classes, which containers look up in another way than tokens. */
const CLASS_KEYS = [1, 5];

export class Services {
  readonly keys: Key<unknown>[];
  readonly events: Event[] = [];
  /** Serial numbers, in the order of disposal. */
  readonly disposed: number[] = [];
  /** Holding every object keeps the weak ones alive. */
  readonly objects: Service[] = [];
  readonly makers: (() => unknown)[] = [];
  hooksInStep = 0;
  outage = false;
  private defaultsMade = 0;

  constructor(
    private readonly containers: Container[],
    private readonly defaultDisposer: Script['defaultDisposer'],
  ) {
    this.keys = Array.from({ length: KEYS }, (_, key) => this.keyFor(key));
  }

  show(value: unknown): Shown {
    if (Array.isArray(value)) return value.map((item) => this.show(item));
    if (typeof value === 'function') return (this.makers.push(value as () => unknown), 'maker');
    return typeof value === 'object' ? (value as Service).serial : (value as Shown);
  }

  resolveAll(resolver: Resolver, needs: Need[]) {
    return needs.map(({ key, optional }) =>
      restoringCurrent(() =>
        optional ? resolver.resolve(this.keys[key]!) : resolver.requireResolve(this.keys[key]!),
      ),
    );
  }

  optionsFor({ disposer, hook }: Recipe) {
    const dispose = ({ serial }: Service) => void this.disposed.push(serial);
    const initCompleted = ({ serial }: Service, resolver: Resolver) => {
      const needs = this.hooksInStep++ < READING_HOOKS ? hook!.needs : [];
      const given = this.show(this.resolveAll(resolver, needs)) as Shown[];
      this.events.push({ hookOf: serial, home: this.currentIndex(), given });
      if (hook!.fragile && this.outage) throw OUTAGE;
    };
    return {
      ...(disposer === 'option' && { dispose }),
      ...(disposer === 'borrowed' && { dispose: false as const }),
      ...(hook && { initCompleted }),
    };
  }

  classFor(recipe: Recipe, id: number): ServiceClass {
    const construct = (object: Service, given: unknown[]) =>
      this.construct(object, given, recipe, id);
    class Built extends this.withMembers(recipe.members) {
      serial = -1;
      constructor(...given: unknown[]) {
        super();
        construct(this, given);
      }
    }
    const { disposed } = this;
    if (recipe.disposer === 'symbol' || recipe.disposer === 'borrowed') {
      Built.prototype[Symbol.dispose] = function (this: Service) {
        disposed.push(this.serial);
      };
    } else if (recipe.disposer === 'asyncSymbol') {
      // Reports late, so that a disposer that is not awaited shows as out of order.
      Built.prototype[Symbol.asyncDispose] = async function (this: Service) {
        for (let tick = 0; tick < 10; tick++) await Promise.resolve();
        disposed.push(this.serial);
      };
    }
    return Built;
  }

  private construct(object: Service, args: unknown[], recipe: Recipe, id: number) {
    const given = args[0] === BY_HAND ? [] : this.readInConstructor(object, args, recipe);
    object.serial = this.objects.push(object) - 1;
    const home = isStored(recipe) ? -1 : this.currentIndex();
    this.events.push({ built: id, home, given: this.show(given) as Shown[] });
  }

  private readInConstructor(object: Service, given: unknown[], recipe: Recipe) {
    for (const { key, optional } of recipe.form === 'inject' ? recipe.needs : []) {
      given.push(inject(this.keys[key]!, { optional }));
    }
    for (const [index, { isEager }] of recipe.members.entries()) {
      if (isEager) given.push(object[`member${index}`]);
    }
    if (recipe.fragile && this.outage) throw OUTAGE;
    return given;
  }

  private withMembers(members: Member[]): new () => object {
    const [first, second] = members.map((member) => this.decoratorFor(member));
    if (!first) return class {};
    class WithAccessor {
      @first accessor member0: unknown;
    }
    if (!second) return WithAccessor;
    return class WithField extends WithAccessor {
      @second member1: unknown;
    };
  }

  private decoratorFor({ key, kind }: Member) {
    if (kind === 'factory') return Factory(this.keys[key]!);
    if (kind !== 'default') return Injected(this.keys[key]!, { optional: kind === 'optional' });
    return Injected(this.keys[key]!, { default: () => `default ${this.defaultsMade++}` });
  }

  private keyFor(key: number): Key<unknown> {
    const name = nameOf(key);
    if (key === TOKEN_LIST) return token.list(name);
    if (CLASS_KEYS.includes(key)) return Object.defineProperty(class {}, 'name', { value: name });
    if (key !== DEFAULTED) return token(name);
    const recipe = { ...plainRecipe(key, 'factory'), disposer: this.defaultDisposer };
    const Class = this.classFor(recipe, -1);
    return token(name, { live: () => new Class(), ...this.optionsFor(recipe) });
  }

  private currentIndex() {
    return this.containers.indexOf(Container.current);
  }
}
