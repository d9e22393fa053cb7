// Running modules in a container.
import { remember } from '../../collections.js';
import type { Container } from '../../containers.js';
import { nameOf, wrapped } from '../../syntax.js';
import type { Module } from '../../wiring.js';
import type { Machine } from '../model/machine.js';
import {
  exactly,
  keyOf,
  present,
  textOf,
  valueOf,
  type AbstractClass,
  type AbstractObject,
  type ValueSet,
} from '../model/values.js';
import type { ApiCall } from './api-call.js';

const allModules = (): Map<AbstractObject | AbstractClass, Module> => new Map();

/**
 * Follows the `register` and `loaded` of each module, after those of the modules that it depends on. One
 * that is not known needs nothing: whatever it is has gone out of sight, and was followed from there.
 */
export function addModules(call: ApiCall, values: readonly ValueSet[], container: Container): void {
  const { m, node } = call;
  const added = new Map<Module, boolean>();

  const add = (value: ValueSet, isSure: boolean): Module[] =>
    present(value).flatMap((candidate, _, all) => {
      if (candidate.kind === 'namespace') m.escape(valueOf(candidate), node);
      if (candidate.kind !== 'object' && candidate.kind !== 'class') return [];
      const module = moduleOf(m, candidate);
      const sure = isSure && all.length === 1 && !value.unsure;
      if (added.get(module) || added.get(module) === sure) return module;
      added.set(module, sure);

      const self = valueOf(candidate);
      describe(call, module, self, (dependency) => add(dependency, sure));
      const handle = m.interner.handle(container, module);
      m.within(
        node,
        `module ${handle.id} ${sure}`,
        { timing: sure ? 'now' : 'maybe', current: handle },
        () => {
          call.run(call.option(self, 'register'), exactly(valueOf(handle)), {}, self);
          call.run(
            call.option(self, 'loaded'),
            exactly(valueOf(m.interner.handle(container))),
            {},
            self,
          );
        },
      );
      return module;
    });
  for (const value of values) add(value, true);
}

function moduleOf(m: Machine, object: AbstractObject | AbstractClass): Module {
  return remember(m.table(allModules), object, () => ({
    name: nameOf(wrapped(object.node).parent ?? object.node) ?? '(unnamed)',
    node: object.node,
    dependsOn: new Set(),
    replaces: new Set(),
    isPartial: false,
  }));
}

function describe(
  call: ApiCall,
  module: Module,
  self: ValueSet,
  add: (dependency: ValueSet) => Module[],
): void {
  const [name] = call.option(self, 'name').candidates;
  module.name = (name && textOf(valueOf(name))) ?? module.name;
  for (const value of call.each(call.option(self, 'dependsOn'), 'list')) {
    const found = add(value);
    for (const dependency of found) module.dependsOn.add(dependency);
    module.isPartial ||= found.length < present(value).length;
  }
  for (const candidate of call.each(call.option(self, 'replaces'), 'list').flatMap(present)) {
    const key = keyOf(candidate);
    if (key) module.replaces.add(key);
    else module.isPartial = true;
  }
}
