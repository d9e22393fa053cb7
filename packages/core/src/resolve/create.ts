import { EXPLAINS } from '../errors/explains.js';
import { nameOf } from '../keys/key.js';
import { isDisposed } from '../model/containers.js';
import type { ContainerState, Frame, Registration } from '../model/records.js';
import { behindAliases, partsOf, sourcesOf } from '../registry/sources.js';
import type { AnyKey } from '../types/keys.js';
import { disposed, fault } from './faults.js';
import { beginBuild, build, findRequired, finishBuild, resolve } from './resolve.js';

/** Runs the factory of a key again, whatever its lifetime. */
export function create(asker: ContainerState, key: AnyKey, parent: Frame | undefined): unknown {
  const found = findRequired(asker, key, parent);
  const registration = behindAliases(asker, found);
  // No build is begun for the aliases on the way, so nothing else would check them.
  if (registration !== found && sourcesOf(asker, found).some(({ owner }) => isDisposed(owner))) {
    throw disposed(key, parent);
  }
  if (registration.provider.kind === 'value') {
    const explanation =
      EXPLAINS &&
      `${nameOf(registration.key)} is a stored value, with no factory to run again. Resolve it, or register a factory.`;
    throw fault('NO_FACTORY', parent, [key], explanation);
  }
  return rebuild(asker, registration, parent);
}

function rebuild(
  asker: ContainerState,
  registration: Registration,
  parent: Frame | undefined,
): unknown {
  const { key, provider } = registration;
  if (provider.kind === 'value' || provider.kind === 'declared') {
    return resolve(asker, registration, parent);
  }
  if (provider.start) {
    const explanation =
      EXPLAINS &&
      (provider.unstarted
        ? `${nameOf(key)} has a start option, and nothing would stop a second instance. Resolve it in place of create or @Factory.`
        : `${nameOf(key)} has an async factory, which create and @Factory cannot wait for. Make it transient, and await resolveAsync.`);
    throw fault('NOT_READY', parent, [key], explanation);
  }
  registration.resolves++;
  if (provider.kind !== 'decorator') return build(asker, asker, registration, parent, false);
  const frame = beginBuild(asker, registration, parent, false);
  return finishBuild(asker, frame, () =>
    partsOf(registration).map((inner) => rebuild(asker, inner, frame)),
  );
}
