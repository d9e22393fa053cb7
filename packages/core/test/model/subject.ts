// Plays a script on real containers, and records what can be seen from outside.
import {
  Container,
  DIError,
  Factory,
  inject,
  Injected,
  type Key,
  token,
  UnifiedDI,
} from '@heddle/core';
import { restoringCurrent } from './current.js';
import {
  type Built,
  DEFAULTED,
  KEYS,
  type Member,
  nameOf,
  type Need,
  type Outcome,
  pick,
  type Recipe,
  type Step,
} from './script.js';

interface Service {
  serial: number;
}
type ServiceClass = new (...needs: (Service | undefined)[]) => Service;

export class Subject {
  readonly built: Built[] = [];
  /** Serial numbers, in the order of disposal. */
  readonly disposed: number[] = [];
  private readonly containers: Container[];
  private readonly keys = Array.from({ length: KEYS }, (_, key) => this.keyFor(key));
  /** Holding every object keeps the weak ones alive. */
  private readonly objects: Service[] = [];
  private readonly releases: (() => void)[] = [];
  private registrations = 0;
  private outage = false;

  constructor(root: Container) {
    this.containers = [root];
  }

  /** For a `read`, `object` is a serial number and `member` an index that exists. */
  async play(step: Step): Promise<Outcome> {
    try {
      const result = await restoringCurrent(() => this.perform(step));
      return { value: typeof result === 'object' ? (result as Service).serial : (result as never) };
    } catch (error) {
      if (error instanceof DIError) return { code: error.code, path: [...error.path] };
      throw error;
    }
  }

  private perform(step: Step): unknown {
    if (step.do === 'outage') return void (this.outage = !this.outage);
    if (step.do === 'unregister') return void pick(this.releases, step.registration)?.();
    const container = pick(this.containers, step.in ?? 0)!;
    switch (step.do) {
      case 'register':
        return this.register(container, step.recipe);
      case 'resolve':
        return container.resolve(this.keys[step.key]!);
      case 'require':
        return container.requireResolve(this.keys[step.key]!);
      case 'unified': {
        const read = () => UnifiedDI.requireResolve(this.keys[step.key]!);
        return container === Container.current
          ? read()
          : container.run(() => restoringCurrent(read));
      }
      case 'create':
        return container.create(this.keys[step.key]!);
      case 'has':
        return container.has(this.keys[step.key]!);
      case 'release':
        return container.release(this.keys[step.key]!);
      case 'child':
        return void this.containers.push(container.createChild());
      case 'scope':
        return void this.containers.push(container.createScope());
      case 'fork':
        return void this.containers.push(container.fork());
      case 'reset':
        return container.resetInstances();
      case 'dispose':
        return container.dispose();
      case 'read': {
        const read = () => this.objects[step.object]![`member${step.member}`];
        return step.in === null ? read() : container.run(() => restoringCurrent(read));
      }
    }
  }

  private keyFor(key: number): Key<Service> {
    if (key === DEFAULTED) {
      return token(nameOf(key), { live: () => this.record({ serial: 0 }, -1, []) });
    }
    if (key % 3 !== 1) return token(nameOf(key));
    return Object.defineProperty(class {} as ServiceClass, 'name', { value: nameOf(key) });
  }

  private record(object: Service, registration: number, needs: (Service | undefined)[]) {
    object.serial = this.objects.push(object) - 1;
    const home = this.containers.indexOf(Container.current);
    this.built.push({ registration, home, needs: needs.map((need) => need?.serial) });
    return object;
  }

  private register(container: Container, recipe: Recipe) {
    const key = this.keys[recipe.key]!;
    const Class = this.classFor(recipe, this.registrations++);
    const dispose = ({ serial }: Service) => void this.disposed.push(serial);
    const hooks = recipe.disposer === 'option' ? { dispose } : {};
    const options = { ...hooks, lifetime: recipe.lifetime };
    const factory = (resolver) =>
      new Class(
        ...recipe.needs.map(({ key, optional }) =>
          optional ? resolver.resolve(this.keys[key]) : resolver.requireResolve(this.keys[key]),
        ),
      );
    const keep = (release: () => void) => void this.releases.push(release);
    switch (recipe.form) {
      case 'now':
        return container.register(key, factory, hooks);
      case 'value':
        return container.registerInstance(key, new Class(), hooks);
      case 'alias':
        return keep(container.alias(key, this.keys[recipe.target]!));
      case 'factory':
        return keep(container.registerLazy(key, factory, options));
      default: {
        const deps = recipe.form === 'class' ? recipe.needs.map(({ key }) => this.keys[key]!) : [];
        return keep(container.registerClass(Class, deps, { ...options, as: key }));
      }
    }
  }

  private classFor(recipe: Recipe, registration: number): ServiceClass {
    const { disposed } = this;
    const injected = ({ key, optional }: Need) => inject(this.keys[key]!, { optional });
    const construct = (object: Service, given: (Service | undefined)[]) => {
      const needs = recipe.form === 'inject' ? recipe.needs.map(injected) : given;
      if (recipe.fragile && this.outage && recipe.form !== 'value') throw new Error('outage');
      this.record(object, registration, needs);
      if (recipe.form === 'value') this.built.at(-1)!.home = -1;
    };
    class Plain {
      serial = -1;
      constructor(...needs: (Service | undefined)[]) {
        construct(this, needs);
      }
    }
    if (recipe.disposer === 'symbol') {
      Plain.prototype[Symbol.dispose] = function (this: Service) {
        disposed.push(this.serial);
      };
    } else if (recipe.disposer === 'asyncSymbol') {
      // Reports late, so that a disposer that is not awaited shows as out of order.
      Plain.prototype[Symbol.asyncDispose] = async function (this: Service) {
        for (let tick = 0; tick < 10; tick++) await Promise.resolve();
        disposed.push(this.serial);
      };
    }
    const [first, second] = recipe.members.map((member) => this.decoratorFor(member));
    if (!first) return Plain;
    class WithAccessor extends Plain {
      @first accessor member0: unknown;
    }
    if (!second) return WithAccessor;
    return class WithField extends WithAccessor {
      @second member1: unknown;
    };
  }

  private decoratorFor({ key, kind }: Member) {
    return kind === 'factory'
      ? Factory(this.keys[key]!)
      : Injected(this.keys[key]!, { optional: kind === 'optional' });
  }
}
