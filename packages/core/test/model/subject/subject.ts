// Plays the steps of a script on real containers, through the public API alone.
import {
  Container,
  DIError,
  optional,
  registeredKeys,
  type Resolver,
  UnifiedDI,
} from '@heddle/core';
import { override, type Override, withOverrides } from '@heddle/core/testing';
import { gate } from '../../support/timing.js';
import { restoringCurrent } from '../current.js';
import { isList, type Outcome, pick, type Recipe, type Script, type Step } from '../script.js';
import { BY_HAND, OUTAGE, type ServiceClass, Services } from './services.js';

export class Subject {
  readonly services: Services;
  private readonly containers: Container[];
  private readonly releases: (() => void)[] = [];
  private readonly overrides: Override[] = [];
  /** For each fork of a `withOverrides`, what ends the body and waits for the call. */
  private readonly bodies = new Map<Container, () => Promise<void>>();
  private registrations = 0;

  constructor(root: Container, defaultDisposer: Script['defaultDisposer']) {
    this.containers = [root];
    this.services = new Services(this.containers, defaultDisposer);
  }

  /** Takes a step that `fit` has given. */
  async play(step: Step): Promise<Outcome> {
    this.services.hooksInStep = 0;
    try {
      return { value: this.services.show(await restoringCurrent(() => this.perform(step))) };
    } catch (error) {
      if (error instanceof DIError) return { code: error.code, path: [...error.path] };
      if (error === OUTAGE) return { code: 'UNWRAPPED', path: [] };
      throw error;
    }
  }

  /** Ends the overrides and the bodies that a script has left open. */
  async close() {
    for (const each of this.overrides) each.restore();
    await Promise.allSettled([...this.bodies.values()].map((end) => end()));
  }

  private perform(step: Step): unknown {
    const { services } = this;
    switch (step.do) {
      case 'outage':
        return void (services.outage = !services.outage);
      case 'unregister':
        return void pick(this.releases, step.registration)?.();
      case 'restore':
        return this.overrides.splice(step.registration, 1)[0]!.restore();
      case 'make':
        return services.makers[step.maker]!();
      case 'ask':
        return services.objects[step.object]!.resolver!.requireResolve(services.keys[step.key]!);
      case 'read':
        return this.inside(step.in, () => services.objects[step.object]![`member${step.member}`]);
      case 'new': {
        const Class = services.objects[step.object]!.constructor as ServiceClass;
        return this.inside(step.in, () => new Class(BY_HAND));
      }
      default:
        return this.performIn(pick(this.containers, step.in)!, step);
    }
  }

  private performIn(container: Container, step: Step): unknown {
    const { keys } = this.services;
    switch (step.do) {
      case 'register':
        return step.throughUnified || step.recipe.form === 'override'
          ? this.inside(step.in, () => this.register(UnifiedDI as never, step.recipe))
          : this.register(container, step.recipe);
      case 'resolve':
        return container.resolve(keys[step.key]!);
      case 'require':
        return container.requireResolve(keys[step.key]!);
      case 'unified': {
        const index = container === Container.current ? null : step.in;
        return this.inside(index, () => UnifiedDI.requireResolve(keys[step.key]!));
      }
      case 'create':
        return container.create(keys[step.key]!);
      case 'has':
        return container.has(keys[step.key]!);
      case 'keys':
        return registeredKeys(container)
          .map(({ name }) => name)
          .sort();
      case 'release':
        return container.release(keys[step.key]!);
      case 'child':
        return void this.containers.push(container.createChild());
      case 'scope':
        return void this.containers.push(container.createScope());
      case 'fork':
        return void this.containers.push(container.fork());
      case 'withOverrides':
        return this.beginOverrides(container);
      case 'toggleWrapErrors':
        return void (container.root.wrapErrors = !container.root.wrapErrors);
      case 'reset':
        return container.resetInstances();
      case 'disposeInstances':
        return container.disposeInstances(step.keys.map((key) => keys[key]!));
      case 'dispose':
        return this.bodies.get(container)?.() ?? container.dispose();
    }
  }

  private inside(index: number | null, call: () => unknown) {
    return index === null
      ? call()
      : pick(this.containers, index)!.run(() => restoringCurrent(call));
  }

  private async beginOverrides(source: Container) {
    const [started, ended] = [gate<Container>(), gate()];
    const body = (fork: Container) => (started.open(fork), ended.promise);
    const done = source.run(() => withOverrides(() => {}, body));
    done.catch(started.fail);
    const fork = await started.promise;
    this.containers.push(fork);
    this.bodies.set(fork, () => (ended.open(), done));
  }

  private register(container: Container, recipe: Recipe) {
    const { services } = this;
    const [key, target] = [services.keys[recipe.key] as never, services.keys[recipe.target]!];
    const Class = services.classFor(recipe, this.registrations++);
    const eagerOptions = services.optionsFor(recipe);
    const options = { ...eagerOptions, lifetime: recipe.lifetime };
    const factory = (resolver: Resolver, ...inner: unknown[]) =>
      Object.assign(new Class(...inner, ...services.resolveAll(resolver, recipe.needs)), {
        resolver,
      });
    const wrap = (inner: unknown[], resolver: Resolver) =>
      isList(recipe.key) ? [...inner, factory(resolver, inner)] : factory(resolver, inner);
    const keep = (release: () => void) => void this.releases.push(release);

    switch (recipe.form) {
      case 'now':
        return container.register(key, factory, eagerOptions);
      case 'value':
        return container.registerInstance(key, new Class(), eagerOptions);
      case 'override':
        return void this.overrides.push(override(key, new Class()));
      case 'factory':
        return keep(container.registerLazy(key, factory, options));
      case 'inject':
        return keep(container.registerClass(Class, [], { ...options, as: key }));
      case 'class': {
        const deps = recipe.needs.map((need) =>
          need.optional ? optional(services.keys[need.key]!) : services.keys[need.key]!,
        );
        return keep(container.registerClass(Class, deps, { ...options, as: key }));
      }
      case 'alias':
        return keep(container.alias(key, target));
      case 'maker':
        return keep(container.registerMaker(key, factory));
      case 'declared':
        return keep(container.declareScoped(key));
      case 'decorator':
        return keep(container.decorate(key, wrap));
      case 'item':
        return keep(container.contribute(key, factory));
      case 'link':
        return keep(container.contribute(key, { key: target }));
    }
  }
}
