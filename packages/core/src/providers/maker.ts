import { type BuildFrame, Provider } from '../model/records.js';
import { beginBuild, finishBuild } from '../resolve/resolve.js';
import { frameAfter, resolverFor } from '../resolve/resolver.js';
import { NONE } from '../support/values.js';
import type { FactoryResolver } from '../types/keys.js';

export type Maker = (resolver: FactoryResolver, ...args: unknown[]) => unknown;

/**
 * Resolving the key gives a function. Each call of that is a build, whose one input is its
 * arguments.
 */
export function makerProvider(maker: Maker): Provider {
  return new Provider('maker', maker, NONE, (frame, [args]) =>
    args ? maker(resolverFor(frame), ...(args as unknown[])) : functionFor(frame),
  );
}

function functionFor(resolved: BuildFrame): (...args: unknown[]) => unknown {
  const { container, registration } = resolved;
  // The statistics count the calls, and not this.
  registration.builds--;
  return (...args) =>
    finishBuild(container, beginBuild(container, registration, frameAfter(resolved), false), [
      args,
    ]);
}
