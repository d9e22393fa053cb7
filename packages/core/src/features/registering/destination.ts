import { EXPLAINS } from '../../errors/explains.js';
import { originalOf } from '../../keys/copies.js';
import { isKey, nameOf } from '../../keys/key.js';
import { lineage } from '../../model/containers.js';
import { warnOnce } from '../../model/log.js';
import type { ContainerState } from '../../model/records.js';
import { runtime } from '../../model/runtime.js';
import { find } from '../../registry/lookup.js';
import { withAliasTargets } from '../../registry/sources.js';
import { fault, scopeRefused } from '../../resolve/faults.js';
import type { AnyKey } from '../../types/keys.js';
import type { WRITE_METHODS } from './write-methods.js';

// `UnifiedDI` names no container, so this file decides which one each of its writes goes to. One
// user's value must not land in the root, where every other user would read it.

export type WriteMethod = (typeof WRITE_METHODS)[number];

interface Options {
  readonly as?: AnyKey;
  readonly lifetime?: string;
}

/** The methods that make or store a value at once, and so may well store the caller's own. */
const STORES_VALUE: readonly WriteMethod[] = [
  'register',
  'registerInstance',
  'registerAsync',
  'registerIf',
];

/** Makes a call of `UnifiedDI`, by passing to `write` the container that is to get it. */
export function writeToDestination(
  current: ContainerState,
  method: WriteMethod,
  args: readonly unknown[],
  write: (destination: ContainerState) => unknown,
): unknown {
  const { root, scope } = current;
  const inRequest = isInRequest(current);
  if (inRequest && method === 'releaseAll') warnOfReleaseAll(root);
  const options = args[2] as Options | undefined;
  const given = (method === 'registerClass' && options?.as) || args[0];
  // The method itself reports a bad key.
  if (!isKey(given)) return write(root);
  const key = originalOf(given);

  const registersScoped = options?.lifetime === 'scoped';
  if (method !== 'declareScoped' && belongsToScope(current, key, registersScoped)) {
    if (!scope) throw noScopeToWriteTo(key);
    // A child of the scope may have the key itself, and would hide what the scope is given.
    const { owner } = find(current, key)!;
    return write(owner.depth > scope.depth ? owner : scope);
  }
  const mayLeak = inRequest && (STORES_VALUE.includes(method) || isReplacing(root, key, method));
  const result = write(root);
  if (mayLeak) warnOfSharedWrite(root, key, method);
  return result;
}

/** Inside a framework's cache there is a request, though its scope is hidden. */
function isInRequest({ scope }: ContainerState): boolean {
  return scope !== undefined || !!runtime().scopeSource?.refusal(undefined);
}

function isReplacing(root: ContainerState, key: AnyKey, method: WriteMethod): boolean {
  const kind = find(root, key)?.provider.kind;
  if (method === 'declareScoped' && kind === 'declared') return false;
  return kind !== undefined && !(method === 'contribute' && kind === 'default');
}

/** Whether each scope has its own value for the key, or for what the key is an alias of. */
function belongsToScope(current: ContainerState, key: AnyKey, registersScoped: boolean): boolean {
  const registration = find(current, key);
  if (!registration) return false;
  const isInScope = isInRequest(current);
  // While an app is being wired, outside any scope, it may replace an alias like any other key.
  const chain = isInScope ? withAliasTargets(current, registration) : [registration];
  return chain.some(
    (each) =>
      each.owner.scope !== undefined ||
      isDeclared(current, each.key) ||
      // A module that is loaded during a request registers its scoped services for everybody.
      (isInScope && each.lifetime === 'scoped' && !registersScoped),
  );
}

function isDeclared(current: ContainerState, key: AnyKey): boolean {
  return lineage(current).some(
    ({ registrations }) => registrations?.get(key)?.provider.kind === 'declared',
  );
}

function noScopeToWriteTo(key: AnyKey): Error {
  const refusal = runtime().scopeSource?.refusal(undefined);
  if (refusal) return scopeRefused(key, undefined, refusal);
  const message =
    EXPLAINS &&
    `${nameOf(key)} is declared as scoped, and there is no scope to register it in. Do so inside scope.run().`;
  return fault('NO_SCOPE', undefined, [key], message);
}

function warnOfSharedWrite(root: ContainerState, key: AnyKey, method: WriteMethod): void {
  const name = nameOf(key);
  warnOnce(
    root,
    key,
    `UnifiedDI.${method} changed ${name} for every user, though it was called inside a scope. If each scope has its own, call declareScoped(${name}) at start-up. If all are to share it, use Container.shared.${method}.`,
  );
}

function warnOfReleaseAll(root: ContainerState): void {
  warnOnce(
    root,
    root,
    "UnifiedDI.releaseAll removed every user's registrations, though it was called inside a scope. For the scope's own, use Container.current.releaseAll. For all, use Container.shared.releaseAll.",
  );
}
