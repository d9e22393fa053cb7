import { runIn } from '../context/current.js';
import { withdraw } from '../instances/cache.js';
import { dependentsOf } from '../instances/graph.js';
import { nameOf } from '../keys/key.js';
import { chainOf, childFrame, originOf } from '../model/frames.js';
import { logError, warnOnce } from '../model/log.js';
import type { BuildFrame, Frame, Instance, Provider } from '../model/records.js';
import { addBuildListener, featureState, runtime } from '../model/runtime.js';
import { beginStep, duringStep } from '../model/steps.js';
import { buildFailed } from '../resolve/faults.js';
import { noteKeyReadLater } from '../resolve/reads.js';
import { BuildResolver } from '../resolve/resolver.js';
import { promiseFrom } from '../support/promises.js';
import type { AnyKey, Resolver } from '../types/keys.js';

export type CompletionHook = (value: unknown, resolver: Resolver) => unknown;

interface Call {
  readonly hook: CompletionHook;
  readonly build: BuildFrame;
  readonly value: unknown;
}

/** The hooks that wait for one outermost resolve to end. */
interface Batch {
  readonly calls: Call[];
  /** The instances that may have been built on those of the hooks. */
  readonly built: Instance[];
  readonly failures: unknown[];
}

/** Has `hook` called for each value, when the outermost resolve ends and a cycle can be closed. */
export function withInitCompleted(provider: Provider, hook: CompletionHook): Provider {
  const { create } = provider;
  const hooked = provider.withCreate((build, inputs) => {
    const value = create(build, inputs);
    // The hook resolves in the build's graph and with its path, after its parents have ended.
    originOf(build);
    const batch = currentBatch();
    batch.calls.push({ hook, build, value });
    batch.built.push(
      ...chainOf(build).flatMap(({ instance }) => (instance?.builtAt === 0 ? instance : [])),
    );
    return value;
  });
  hooked.needsFrame = true;
  return hooked;
}

function currentBatch(): Batch {
  const state = runtime();
  const batches = featureState<object, Batch>('hookBatch');
  if (state.afterOutermost) return batches.get(state.afterOutermost)!;

  const batch: Batch = { calls: [], built: [], failures: [] };
  const stopListening = addBuildListener({
    started: ({ instance }) => void (instance && batch.built.push(instance)),
  });
  state.afterOutermost = () => {
    runCalls(batch);
    stopListening();
    state.afterOutermost = undefined;
    return batch.failures;
  };
  batches.set(state.afterOutermost, batch);
  return batch;
}

/** Depth first, so that hooks which build each other without end soon meet the depth limit. */
function runCalls(batch: Batch): void {
  for (const call of batch.calls.splice(0)) {
    const { instance } = call.build;
    if (instance && (instance.builtAt === 0 || instance.status === 'withdrawn')) continue;
    try {
      callHook(call);
    } catch (error) {
      const failure = buildFailed(call.build, error, 'initCompleted');
      batch.failures.push(failure);
      const isEndless = failure.code === 'TOO_DEEP';
      if (isEndless) batch.calls.length = 0;
      for (const spoilt of dependentsOf(batch.built, (each) => each === instance || isEndless)) {
        withdraw(spoilt);
      }
    }
    runCalls(batch);
  }
}

function callHook({ hook, build, value }: Call): void {
  const state = runtime();
  const { container, registration } = build;
  const name = nameOf(registration.key);
  const step = registration.isCached ? beginStep(container, 'initCompleted', name) : undefined;
  const frame = childFrame(container, undefined, build);
  state.running = frame;
  try {
    const resolver = new HookResolver(build, frame) as unknown as Resolver;
    const result = duringStep(container, step, () => runIn(container, () => hook(value, resolver)));
    const work = result !== value && promiseFrom(result);
    if (!work) return;
    // Nothing waits for an async hook, so its failure has nowhere to go but the log.
    work.catch((error) => logError('initCompleted', error));
    warnOnce(
      container,
      hook,
      `initCompleted of ${name} is async, and nothing waits for it. Use the start option, or do the work in registerAsync.`,
    );
  } finally {
    frame.isRunning = false;
    state.running = undefined;
  }
}

/** While the hook runs, what it resolves belongs to the instance as if its factory had asked. */
class HookResolver extends BuildResolver {
  readonly #frame: Frame;

  constructor(build: BuildFrame, frame: Frame) {
    super(build);
    this.#frame = frame;
  }

  protected override frameReading(key: AnyKey): Frame {
    const frame = this.#frame;
    if (!frame.isRunning) return super.frameReading(key);
    noteKeyReadLater(frame.parent!.registration!, key);
    return frame;
  }
}
