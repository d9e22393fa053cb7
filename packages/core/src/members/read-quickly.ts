import { currentFrame } from '../context/current.js';
import { findCached, homeOf, valueOf } from '../instances/cache.js';
import { addEdge } from '../instances/edges.js';
import { isDisposed, versionOf } from '../model/containers.js';
import type { ContainerState, Instance, Registration } from '../model/records.js';
import { runtime } from '../model/runtime.js';
import {
  buildInScope,
  cachedInScope,
  isPlainScope,
  isPlainScopedClass,
} from '../optimize/scoped-classes.js';
import { warmCell, warmIfPossible } from '../optimize/warm-members.js';
import { find } from '../registry/lookup.js';
import { IS_LEAN } from '../support/lean.js';
import type { Cell } from './holder.js';
import { currentScopeUnder, frameForKeeping, readCell } from './read.js';

// The usual reads of a member, by shorter ways. All else goes to `readCell`.

export function readMember(cell: Cell, owner: object | undefined): unknown {
  const { running, suspendedBuilds, warmRound } = runtime();
  if (cell.warmInRound === warmRound && !isReaderTracked()) return cell.value;
  const isIdle = running === undefined && suspendedBuilds === 0;
  return !IS_LEAN && isIdle ? readColdCell(cell, owner) : readCell(cell, owner);
}

/** Whether a build is reading, and so needs an edge to what it reads. */
export function isReaderTracked(): boolean | undefined {
  return (runtime().running ?? currentFrame())?.isTracked;
}

function readColdCell(cell: Cell, owner: object | undefined): unknown {
  const { memberRedirects, scopeSource } = runtime();
  const { member } = cell;
  const { container: home, instance: reader } = cell.holder.origin;
  const key = member.plainKey;
  const isUsual =
    memberRedirects === 0 && scopeSource === undefined && home.tree.optimization.enabled;
  if (key === undefined || !isUsual) return readCell(cell, owner);
  const version = versionOf(home);
  if (cell.status !== 'empty') {
    // One that was warm goes by the plain path, which warms it again.
    return cell.version === version && cell.warmInRound < 0 ? cell.value : readCell(cell, owner);
  }

  const registration = find(home, key);
  if (registration === undefined) return readCell(cell, owner);
  if (registration.lifetime === 'scoped' && home.scope === undefined) {
    const scope = currentScopeUnder(home);
    const ready = readyInstance(scope, find(scope, key)!);
    return ready !== undefined ? valueOf(ready) : readCell(cell, owner);
  }
  const instance =
    isPlainScopedClass(registration) && isPlainScope(home)
      ? (cachedInScope(home, registration) ??
        buildInScope(home, registration, frameForKeeping(cell, owner, undefined)))
      : readyInstance(home, registration);
  if (instance === undefined) return readCell(cell, owner);

  if (reader !== undefined) addEdge(reader, instance);
  cell.status = 'resolved';
  cell.value = valueOf(instance);
  cell.instance = instance;
  cell.version = version;
  if (member.singleton !== undefined) warmCell(member, cell);
  else if (registration.readyValue !== undefined) warmIfPossible(member, cell, [registration]);
  return cell.value;
}

/** The built instance that `resolve` would give, where nothing could make it refuse. */
function readyInstance(asker: ContainerState, registration: Registration): Instance | undefined {
  if (registration.provider.parts !== undefined) return undefined;
  let { instance } = registration;
  if (registration.readyValue === undefined) {
    const home = registration.isCached ? homeOf(asker, registration) : undefined;
    instance = home && findCached(home, registration);
    if (instance === undefined || instance.builtAt === 0 || isDisposed(home!)) return undefined;
  }
  registration.resolves++;
  return instance;
}
