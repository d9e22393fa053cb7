import { runDetached } from '../context/current.js';
import { DIError } from '../errors/di-error.js';
import { discard } from '../instances/close-instance.js';
import { hasBegunToStop, signalOf } from '../instances/signals.js';
import { logError } from '../model/log.js';
import { type BuildFrame, type Disposer, Provider, type Registration } from '../model/records.js';
import { announceConstruction } from '../model/runtime.js';
import { endStep } from '../model/steps.js';
import { find } from '../registry/lookup.js';
import { withOwnParts } from '../registry/sources.js';
import { noteStart } from '../resolve/async-timings.js';
import { buildFailed, disposed, notReady } from '../resolve/faults.js';
import { buildAsync, resolveOrWait } from '../resolve/resolve-async.js';
import { findDependency } from '../resolve/resolve.js';
import { handled, promiseFrom } from '../support/promises.js';
import { type Box, unbox } from '../support/values.js';
import type { HookContext } from '../types/options.js';

type Eventually<T> = T | Promise<T>;

/**
 * For a service with a `start` option. Its build is that of an async factory, which constructs the
 * service and then starts it, so nobody is given the service before that has finished.
 */
export function withStart(unstarted: Provider, hook: Disposer): Provider {
  const { kind, source, dependencies } = unstarted;
  const buildAndStart = (frame: BuildFrame): Eventually<Box> =>
    andThen(construct(frame, unstarted), ([value]) => startService(frame, value, hook));
  const create: Provider['create'] = (_frame, [box]) => unbox(box as Box);
  const provider = new Provider(kind, source, dependencies, create, undefined, buildAndStart);
  provider.unstarted = unstarted;
  provider.buildNow = buildNow;
  return provider;
}

function andThen<T, R>(value: Eventually<T>, next: (value: T) => Eventually<R>): Eventually<R> {
  return value instanceof Promise ? value.then(next) : next(value);
}

/** Where there is no async storage, the build's context has to be entered anew after each wait. */
function inBuild<T>({ instance, registration }: BuildFrame, fn: () => T): T {
  const { context, isAbandoned } = instance!.pending!;
  if (isAbandoned || hasBegunToStop(instance!.container)) throw disposed(registration.key);
  return runDetached(context!, fn);
}

function construct(frame: BuildFrame, provider: Provider): Eventually<Box> {
  const inputs = provider.dependencies.map((dependency): Eventually<Box> => {
    const found = findDependency(frame, dependency);
    const input: Eventually<Box> = found
      ? resolveOrWait(frame.container, found, frame)
      : [undefined];
    return input instanceof Promise ? handled(input) : input;
  });
  const mustWait = inputs.some((input) => input instanceof Promise);
  const create = (boxes: Box[], waitedFor: Set<Registration>): Eventually<Box> => {
    try {
      return [inBuild(frame, () => provider.create(frame, boxes.map(unbox)))];
    } catch (error) {
      // A factory cannot wait, nor can a constructor that calls `inject`. If it has met another
      // service that is still starting, it runs again once that has started.
      const key = error instanceof DIError && error.code === 'NOT_READY' && error.key;
      const other = key && find(frame.container, key);
      if (!other || !startsService(other) || waitedFor.has(other)) throw error;
      waitedFor.add(other);
      return andThen(resolveOrWait(frame.container, other, frame), () => create(boxes, waitedFor));
    }
  };
  const boxes = mustWait ? Promise.all(inputs as Promise<Box>[]) : (inputs as Box[]);
  return andThen(boxes, (ready) => create(ready, new Set()));
}

export function startsService(registration: Registration): boolean {
  return withOwnParts(registration).some(({ provider }) => provider.unstarted);
}

function startService(frame: BuildFrame, value: unknown, hook: Disposer): Eventually<Box> {
  const { container, instance } = frame;
  const fail = (error: unknown): Eventually<never> => {
    const failure = buildFailed(frame, error, 'The start hook');
    endStep(container, frame.step, [error]);
    return andThen(discard(frame, value), () => {
      throw failure;
    });
  };
  const context: HookContext = {
    get signal() {
      return signalOf(container, instance);
    },
  };
  try {
    announceConstruction(value, frame);
    endStep(container, frame.step);
    noteStart(frame, 'start');
    const work = inBuild(frame, () => {
      const result = hook(value, context);
      // A hook that returns the service has finished, even if that happens to be a thenable.
      return result === value ? undefined : promiseFrom(result);
    });
    return work ? work.then((): Box => [value], fail) : [value];
  } catch (error) {
    return fail(error);
  }
}

function buildNow(frame: BuildFrame): unknown {
  const { registration, parent } = frame;
  const result = buildAsync(frame);
  if (!(result instanceof Promise)) return result[0];
  // The service goes on starting, for whoever waits for it later.
  const build = frame.instance!.pending!;
  result.catch((error: unknown) => build.outcome ?? logError(`Starting ${build.name}`, error));
  throw notReady(registration, parent);
}
