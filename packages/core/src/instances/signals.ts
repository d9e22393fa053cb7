import { type DIError, explained } from '../errors/di-error.js';
import { EXPLAINS } from '../errors/explains.js';
import { isClosing } from '../model/containers.js';
import type { ContainerState, Instance } from '../model/records.js';
import { host } from '../support/host.js';
import type { HookContext } from '../types/options.js';
import type { Controller, Signal } from '../types/signal.js';
import { addSignal, detachIfIdle } from './busy-containers.js';

// A signal is made only when it is asked for, as most factories never do.

/** The signal of a container, or of one instance in it. */
export function signalOf(container: ContainerState, instance?: Instance): Signal {
  const known = container.signals?.get(instance);
  if (known) return known.signal;
  const controller = new host.AbortController();
  const reason = instance?.abortReason ?? (hasBegunToStop(container) && [stoppingReason()]);
  if (reason) controller.abort(reason[0]);
  else addSignal(container, instance, controller);
  return controller.signal;
}

/** A request goes on while the app around it is stopping, so a scope looks no further up. */
export function hasBegunToStop(container: ContainerState): boolean {
  const { isStopping, parent, scope } = container;
  if (isStopping || isClosing(container)) return true;
  return parent !== undefined && scope !== container && hasBegunToStop(parent);
}

function stoppingReason(): DIError {
  return explained('DISPOSED', EXPLAINS && 'The container is stopping.', 'the container');
}

/** Tells the instance's factory that its work is no longer wanted. */
export function abortInstance(instance: Instance, reason: unknown): void {
  const { container } = instance;
  instance.abortReason ??= [reason];
  const controller = container.signals?.get(instance);
  if (controller === undefined) return;
  container.signals!.delete(instance);
  detachIfIdle(container);
  controller.abort(reason);
}

/** Aborts every signal that the container has handed out. */
export function abortSignals(container: ContainerState): void {
  container.isStopping = true;
  const { signals } = container;
  if (signals === undefined) return;
  container.signals = undefined;
  detachIfIdle(container);
  const reason = stoppingReason();
  for (const controller of signals.values()) controller.abort(reason);
}

/** The second argument of a hook. `holder` gets the controller if the hook asks for its signal. */
export function hookContextFor(holder: { controller?: Controller }): HookContext {
  return new LazyContext(holder);
}

/**
 * All of these share one getter. A getter for each would be put among the engine's long-lived objects,
 * and would keep its whole request alive until a full collection.
 */
class LazyContext implements HookContext {
  declare readonly signal: Signal;
  readonly #holder: { controller?: Controller };

  constructor(holder: { controller?: Controller }) {
    this.#holder = holder;
    // An own property, so that a spread of the context has it too.
    Object.defineProperty(this, 'signal', LAZY_SIGNAL);
  }

  controller(): Controller {
    return controllerOf(this.#holder);
  }
}

const LAZY_SIGNAL = {
  enumerable: true,
  get(this: LazyContext): Signal {
    return this.controller().signal;
  },
};

export function controllerOf(holder: { controller?: Controller }): Controller {
  return (holder.controller ??= new host.AbortController());
}
