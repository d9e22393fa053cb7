import { currentFrame } from '../context/current.js';
import { signalOf } from '../instances/signals.js';
import { nameOf } from '../keys/key.js';
import { childFrame, consumerOf } from '../model/frames.js';
import type { BuildFrame, Frame } from '../model/records.js';
import { find } from '../registry/lookup.js';
import { INSPECT } from '../support/values.js';
import type { AnyKey, FactoryResolver } from '../types/keys.js';
import type { Signal } from '../types/signal.js';
import {
  type Fallback,
  noteKeyRead,
  noteKeyReadLater,
  resolveAsync,
  resolveOptional,
} from './reads.js';
import { resolveKey } from './resolve.js';

/** The resolver that a factory or a hook is given. It knows on whose behalf it resolves. */
export class BuildResolver {
  // Not a property, which a logger would follow to every registered value.
  readonly #build: BuildFrame;
  readonly #consumer: AnyKey | undefined;

  constructor(build: BuildFrame, consumer?: AnyKey) {
    this.#build = build;
    this.#consumer = consumer;
  }

  resolve(key: AnyKey, fallback?: Fallback): unknown {
    const frame = this.frameReading(key);
    return resolveOptional(frame.container, key, frame, fallback);
  }

  requireResolve(key: AnyKey): unknown {
    const frame = this.frameReading(key);
    return resolveKey(frame.container, key, frame);
  }

  resolveAsync(key: AnyKey, fallback?: Fallback): Promise<unknown> {
    const frame = this.frameReading(key);
    return resolveAsync(frame.container, key, frame, fallback);
  }

  requireResolveAsync(key: AnyKey): Promise<unknown> {
    const frame = this.frameReading(key);
    return resolveAsync(frame.container, key, frame, 'throw');
  }

  has(key: AnyKey): boolean {
    return find(this.frameReading(key).container, key) !== undefined;
  }

  get consumer(): AnyKey | undefined {
    return this.#consumer;
  }

  get signal(): Signal {
    const { container, instance, isOwned, registration } = this.#build;
    // What may be built without end shares its container's signal, or their number would grow too.
    const hasOwnSignal = isOwned && (registration.isCached || container.scope === undefined);
    return signalOf(container, hasOwnSignal ? instance : undefined);
  }

  toJSON(): string {
    return `[Resolver of ${nameOf(this.#build.registration.key)}]`;
  }

  [INSPECT](): string {
    return this.toJSON();
  }

  /** Keeps Vue from wrapping a resolver in a proxy, which could not reach `#build`. */
  get [Symbol.toStringTag](): string {
    return 'Resolver';
  }

  /** Notes the read, and gives the frame to make it from. */
  protected frameReading(key: AnyKey): Frame {
    return frameReadingFor(this.#build, key);
  }
}

export function resolverFor(build: BuildFrame): FactoryResolver {
  return new BuildResolver(build, consumerOf(build)) as FactoryResolver;
}

export function frameReadingFor(build: BuildFrame, key: AnyKey): Frame {
  const { registration, isRunning } = build;
  if (isRunning) {
    noteKeyRead(registration, key);
    return build;
  }
  noteKeyReadLater(registration, key);
  const frame = frameAfter(build);
  if (frame.parent === undefined) frame.trail = { key: registration.key, outer: undefined };
  return frame;
}

/**
 * The frame for what an instance asks for after it is built, through a resolver or a maker that it
 * kept. The instance comes to depend on what is read, but what is newly built belongs to the
 * caller.
 */
export function frameAfter(build: BuildFrame): Frame {
  const frame = childFrame(build.container, undefined, currentFrame());
  frame.instance = build.instance;
  if (build.instance !== undefined) frame.isTracked = true;
  return frame;
}
