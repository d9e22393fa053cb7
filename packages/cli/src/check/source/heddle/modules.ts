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
  type ClassAtom,
  type ObjectAtom,
  type Value,
} from '../model/values.js';
import type { ApiCall } from './api-call.js';

const allModules = (): Map<ObjectAtom | ClassAtom, Module> => new Map();

/**
 * Follows the `register` and `loaded` of each module, after those of the modules that it depends on. One
 * that is not known needs nothing: whatever it is has gone out of sight, and was followed from there.
 */
export function addModules(call: ApiCall, values: readonly Value[], container: Container): void {
  const { m, node } = call;
  const added = new Map<Module, boolean>();

  const add = (value: Value, isSure: boolean): Module[] =>
    present(value).flatMap((atom, _, all) => {
      if (atom.kind === 'namespace') m.escape(valueOf(atom), node);
      if (atom.kind !== 'object' && atom.kind !== 'class') return [];
      const module = moduleOf(m, atom);
      const sure = isSure && all.length === 1 && !value.unsure;
      if (added.get(module) || added.get(module) === sure) return module;
      added.set(module, sure);

      const self = valueOf(atom);
      describe(call, module, self, (dependency) => add(dependency, sure));
      const handle = m.atoms.handle(container, module);
      m.within(
        node,
        `module ${handle.id} ${sure}`,
        { timing: sure ? 'now' : 'maybe', current: handle },
        () => {
          call.run(call.option(self, 'register'), exactly(valueOf(handle)), {}, self);
          call.run(
            call.option(self, 'loaded'),
            exactly(valueOf(m.atoms.handle(container))),
            {},
            self,
          );
        },
      );
      return module;
    });
  for (const value of values) add(value, true);
}

function moduleOf(m: Machine, object: ObjectAtom | ClassAtom): Module {
  return remember(m.table(allModules), object, () => ({
    name: nameOf(wrapped(object.node).parent) ?? '(unnamed)',
    node: object.node,
    dependsOn: new Set(),
    replaces: new Set(),
    isPartial: false,
  }));
}

function describe(
  call: ApiCall,
  module: Module,
  self: Value,
  add: (dependency: Value) => Module[],
): void {
  const [name] = call.option(self, 'name').atoms;
  module.name = (name && textOf(valueOf(name))) ?? module.name;
  for (const value of call.each(call.option(self, 'dependsOn'), 'list')) {
    const found = add(value);
    for (const dependency of found) module.dependsOn.add(dependency);
    module.isPartial ||= found.length < present(value).length;
  }
  for (const atom of call.each(call.option(self, 'replaces'), 'list').flatMap(present)) {
    const key = keyOf(atom);
    if (key) module.replaces.add(key);
    else module.isPartial = true;
  }
}
