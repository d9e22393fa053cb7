import { ambientContainer } from '../context/current.js';
import { messageOf } from '../errors/arguments.js';
import {
  briefly,
  DIError,
  type DIErrorCode,
  explained,
  shortened,
  withKey,
  withPath,
} from '../errors/di-error.js';
import { EXPLAINS } from '../errors/explains.js';
import { nameOf } from '../keys/key.js';
import { chainOf, isPartOf, pathOf } from '../model/frames.js';
import { memberLabel } from '../model/member.js';
import type { BuildFrame, ContainerState, Frame, Registration } from '../model/records.js';
import { runtime } from '../model/runtime.js';
import { visibleRegistrations } from '../registry/table.js';
import { lastOf } from '../support/values.js';
import type { AnyKey } from '../types/keys.js';

// The errors of a resolve. Their paths are gathered from the frames, and only when one is thrown.

export const MAX_DEPTH = 256;

/** An error met in `frame`, on the way to the keys of `rest`. */
export function fault(
  code: DIErrorCode,
  frame: Frame | undefined,
  rest: readonly AnyKey[],
  explanation: string | false,
  details?: { cause: unknown },
): DIError {
  const isNamed = code !== 'CYCLE' && isPartOf(frame, rest[0]!);
  const path = [...pathOf(frame), ...(isNamed ? [] : rest.map(nameOf))];
  const cause = details ? `: ${messageOf(details.cause)}` : '';
  const message = explanation || briefly(code, (lastOf(path) ?? 'the container') + cause);
  const read = chainOf(frame).find((each) => each.read)?.read;
  const member = read ? `\n  Member: ${memberLabel(read.member, read.owner)}` : '';
  return new DIError(code, message + member, { ...details, path });
}

/** What a failed build throws. A user's error is wrapped where it arises, and so only once. */
export function buildFailed(frame: BuildFrame, error: unknown, step?: string): DIError {
  if (error instanceof DIError) {
    return error.path.length > 0 ? error : withPath(error, pathOf(frame));
  }
  const explanation =
    EXPLAINS &&
    `${step ?? 'The factory'} of ${nameOf(frame.registration.key)} failed: ${messageOf(error)}`;
  return fault('FACTORY_FAILED', frame, [], explanation, { cause: error });
}

export function notRegistered(container: ContainerState, key: AnyKey, frame?: Frame): DIError {
  return fault('NOT_REGISTERED', frame, [key], EXPLAINS && explainAbsence(container, key));
}

function explainAbsence(container: ContainerState, key: AnyKey): string {
  const name = nameOf(key);
  const names = visibleRegistrations(container).map((registration) => nameOf(registration.key));
  if (names.includes(name)) {
    return `${name} is not registered. Another key of the same name is: keys count by identity, so import that one or use token.for. If its module was reloaded, as by a test's resetModules, call resetForTesting() and bootstrap again.`;
  }
  const orService = typeof key === 'function' ? ' or give it @Service()' : '';
  const near = names.find((other) => isNear(name.toLowerCase(), other.toLowerCase()));
  return `${name} is not registered.${near ? ` Did you mean ${near}?` : ''} Register it before it is read${orService}, check that the module that registers it is imported and added, or read it as optional.`;
}

/** Whether two names differ in one short stretch only, as after a slip in typing. */
function isNear(a: string, b: string): boolean {
  const shorter = Math.min(a.length, b.length);
  let same = 0;
  while (same < shorter && a[same] === b[same]) same++;
  for (let end = 1; same < shorter && a[a.length - end] === b[b.length - end]; end++) same++;
  const different = Math.max(a.length, b.length) - same;
  return different <= 2 && same > different;
}

export function notSupplied({ key }: Registration, frame: Frame | undefined): DIError {
  const explanation =
    EXPLAINS &&
    `${nameOf(key)} is declared as scoped, but this scope has not registered it. Call scope.registerInstance first, or read it as optional.`;
  return fault('NOT_REGISTERED', frame, [key], explanation);
}

/** For a scoped key wanted outside any scope: by something that lives longer, or just too early. */
export function noScope({ key }: Registration, frame: Frame | undefined): DIError {
  const captor = captorIn(frame);
  if (captor) return fault('CAPTIVE', frame, [key], EXPLAINS && explainCaptive(captor, key));
  const refusal = runtime().scopeSource?.refusal(undefined);
  if (refusal) return scopeRefused(key, frame, refusal);
  const explanation =
    EXPLAINS &&
    `${nameOf(key)} is scoped, and there is no scope. ` +
      (frame?.read
        ? 'An object that outlives scopes reads it from the current one, so call its method inside scope.run().'
        : 'Resolve it from container.createScope(), or inside scope.run().');
  return fault('NO_SCOPE', frame, [key], explanation);
}

/** The frame of the singleton, or of the member, that would keep what `frame` is asking for. */
function captorIn(frame: Frame | undefined): Frame | undefined {
  let memberFrame: Frame | undefined;
  let isBuilding = false;
  for (const each of chainOf(frame)) {
    const { registration, isRunning, read, isOwned } = each;
    if (!isRunning) break;
    if (registration?.isSingleton) return each;
    // A member keeps what is built for it. That matters if it is a cached instance's, or a scope is
    // at hand.
    if (isBuilding && read && (isOwned || ambientContainer()?.scope)) memberFrame ??= each;
    if (registration && registration.provider.kind !== 'alias') isBuilding = true;
  }
  return memberFrame;
}

function explainCaptive({ registration, read }: Frame, key: AnyKey): string {
  const problem = `would keep the scoped ${nameOf(key)} after its scope ends.`;
  if (read) {
    return `${memberLabel(read.member, read.owner)} ${problem} Use @Factory there, which builds in the current scope on every read.`;
  }
  const holder = nameOf(registration!.key);
  return `The singleton ${holder} ${problem} Make ${holder} scoped, or read ${nameOf(key)} later through @Injected.`;
}

export function scopeRefused(key: AnyKey, frame: Frame | undefined, reason: string): DIError {
  return fault('NO_SCOPE', frame, [key], `${nameOf(key)} belongs to a scope. ${reason}`);
}

export function cycle(frame: Frame | undefined, rest: readonly AnyKey[]): DIError {
  return fault('CYCLE', frame, rest, EXPLAINS && explainCycle(lastOf(rest)!));
}

export function explainCycle(key: AnyKey): string {
  return `${nameOf(key)} depends on itself. Break the cycle with an @Injected member or initCompleted.`;
}

export function tooDeep({ key }: Registration, frame: Frame | undefined): DIError {
  const explanation =
    EXPLAINS &&
    `Dependencies nest deeper than ${MAX_DEPTH}. Look for a factory that recurses without end, or resolve the inner keys first.`;
  const path = shortened([...pathOf(frame), nameOf(key)]);
  return explained('TOO_DEEP', explanation, nameOf(key), { path });
}

export function notReady({ key, provider }: Registration, frame: Frame | undefined): DIError {
  const explanation =
    EXPLAINS &&
    (provider.unstarted
      ? `${nameOf(key)} has not finished starting. Await resolveAsync, name it in a deps list, or read it after the bootstrap.`
      : `${nameOf(key)} is async and not ready, and a member or a synchronous read cannot wait. Await resolveAsync(${nameOf(key)}) first, or use registerAsync in a bootstrap that finishes first.`);
  return withKey(fault('NOT_READY', frame, [key], explanation), key);
}

export function disposed(key: AnyKey | undefined, frame?: Frame): DIError {
  const explanation =
    EXPLAINS &&
    `Cannot use ${key ? nameOf(key) : 'it'}: the container is disposed. Finish its work before dispose(), or use a new one. To use Container.shared again, as after a hot reload, await Container.reset().`;
  return fault('DISPOSED', frame, key ? [key] : [], explanation);
}
