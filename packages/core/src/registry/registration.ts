import { checkFunction, checkObject, checkOneOf, invalid } from '../errors/arguments.js';
import { checkKey, nameOf } from '../keys/key.js';
import type { AnyKey } from '../keys/types.js';
import {
  Binding,
  type BindingKind,
  type InstanceOptions,
  type Lifetime,
  LIFETIMES,
  type Recipe,
  type RegistrationOptions,
} from '../model/binding.js';
import { type ContainerState, isDisposed } from '../model/container-state.js';
import { announce, install, layerFor, uninstall } from './table.js';

// The steps that every way to register has in common.

/** Removes the registration that gave it, and never a later one. */
export type Release = () => void;

export type Options = RegistrationOptions<never> | undefined;

/** Checks what a registration was given, before anything is changed. */
export function bindingFor(
  container: ContainerState,
  key: AnyKey,
  kind: BindingKind,
  make: unknown,
  options: Options,
  lifetimes: readonly Lifetime[] = LIFETIMES,
): Binding {
  checkKey(key);
  if (typeof make !== 'function')
    throw invalid(`The factory of ${nameOf(key)}`, 'a function', make);
  const lifetime = options?.lifetime ?? lifetimes[0]!;
  const binding = new Binding(layerFor(container, key), key, kind, lifetime, make as Recipe);
  // Most options hold only a lifetime or a key, and are not worth composing messages for.
  const isPlain =
    typeof options === 'object' &&
    options !== null &&
    options.initCompleted === undefined &&
    options.dispose === undefined;
  if (options !== undefined && !(isPlain && lifetimes.includes(lifetime))) {
    binding.options = checkedOptions(
      nameOf(key),
      options as RegistrationOptions<unknown>,
      lifetimes,
    );
  }
  return binding;
}

function checkedOptions(
  name: string,
  options: RegistrationOptions<unknown>,
  lifetimes: readonly Lifetime[],
): InstanceOptions<unknown> {
  checkObject(options, `The options of ${name}`);
  const { lifetime, initCompleted, dispose } = options;
  checkOneOf(lifetime ?? lifetimes[0], lifetimes, `The lifetime of ${name}`);
  if (initCompleted !== undefined) checkFunction(initCompleted, `initCompleted of ${name}`);
  if (dispose !== undefined) checkFunction(dispose, `dispose of ${name}`);
  return { initCompleted, dispose };
}

/** Installs a binding, and gives the function that takes `removable` out again. */
export function add(binding: Binding, removable = binding): Release {
  install(binding);
  binding.owner.notes?.attempt?.added.add(removable);
  announce(binding.owner);
  return releaseOf(removable);
}

function releaseOf(binding: Binding): Release {
  return () => {
    if (isDisposed(binding.owner)) return;
    uninstall(binding);
    announce(binding.owner);
  };
}

/** `recipe`, unless the user's function behind it is none: that is then what gets reported. */
export function wrapping(fn: unknown, recipe: Recipe): unknown {
  return typeof fn === 'function' ? recipe : fn;
}
