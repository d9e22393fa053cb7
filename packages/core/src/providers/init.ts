import type { DIError } from '../errors/di-error.js';
import { EXPLAINS } from '../errors/explains.js';
import { discard } from '../instances/close-instance.js';
import { nameOf } from '../keys/key.js';
import type { BuildFrame, Provider } from '../model/records.js';
import { announceConstruction } from '../model/runtime.js';
import { buildFailed, fault } from '../resolve/faults.js';
import { handled, promiseFrom } from '../support/promises.js';

/** Has `init` called with each new value, before anything is given it. */
export function withInit(provider: Provider, init: (value: unknown) => unknown): Provider {
  const { create } = provider;
  const initialising = provider.withCreate((frame, inputs) => {
    const value = create(frame, inputs);
    try {
      announceConstruction(value, frame);
      const result = init(value);
      // `(it) => it.configure()` may well return the object itself, which can be a thenable.
      const work = result !== value && promiseFrom(result);
      if (work) throw asyncInit(frame, work);
    } catch (error) {
      void discard(frame, value);
      throw buildFailed(frame, error, 'init');
    }
    return value;
  });
  initialising.needsFrame = true;
  return initialising;
}

function asyncInit(frame: BuildFrame, work: Promise<unknown>): DIError {
  // The error below is the one to report.
  void handled(work);
  const explanation =
    EXPLAINS &&
    `init of ${nameOf(frame.registration.key)} returned a promise, and nothing would wait for it. Use the start option of registerClass or registerLazy, which may be async.`;
  return fault('INVALID_ARGUMENT', frame, [], explanation);
}
