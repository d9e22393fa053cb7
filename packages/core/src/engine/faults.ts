import { messageOf } from '../errors/arguments.js';
import { DIError, type DIErrorCode, shortened, withKey, withPath } from '../errors/di-error.js';
import { nameOf } from '../keys/key.js';
import type { AnyKey } from '../keys/types.js';
import { type Binding, hasParts, notesOf } from '../model/binding.js';
import type { ContainerState } from '../model/container-state.js';
import type { Build, Frame } from '../model/frame.js';
import { runtime } from '../model/runtime.js';
import { visibleBindings } from './lookup.js';

export const MAX_DEPTH = 256;

/** The frame and its parents, innermost first. */
function chainOf(frame: Frame | undefined): Frame[] {
  const chain: Frame[] = [];
  for (; frame; frame = frame.parent) chain.push(frame);
  return chain;
}

/** The names of the keys from the outermost resolve down to `frame`. */
export function pathOf(frame: Frame | undefined): string[] {
  const path: string[] = [];
  for (; frame; frame = frame.parent) {
    const { binding, parent } = frame;
    if (binding && (parent?.binding === binding || !isPartOf(parent, binding.key))) {
      path.push((notesOf(binding).name ??= nameOf(binding.key)));
    }
    const trail = frame.notes?.trail;
    for (let at = trail?.length ?? 0; at > 0;) path.push(trail![--at]!);
  }
  return path.reverse();
}

/** A decorator and what it wraps, or a list and its contributions, are one key to the user. */
function isPartOf(frame: Frame | undefined, key: AnyKey): boolean {
  const outer = frame?.binding;
  return !!outer && outer.key === key && hasParts(outer);
}

/** An error met in `frame`, on the way to the keys of `rest`. */
export function fault(
  code: DIErrorCode,
  frame: Frame | undefined,
  rest: readonly AnyKey[],
  message: string,
  details?: { cause: unknown },
): DIError {
  const member = chainOf(frame).find(({ notes }) => notes?.member)?.notes!.member;
  return new DIError(code, member ? `${message}\n  Member: ${member}` : message, {
    ...details,
    path: [
      ...pathOf(frame),
      ...(code !== 'CYCLE' && isPartOf(frame, rest[0]!) ? [] : rest.map(nameOf)),
    ],
  });
}

/** What a failed build throws. A user's error is wrapped where it arises, and so only once. */
export function buildFailed(build: Build, error: unknown, step = 'The factory'): DIError {
  if (error instanceof DIError) {
    return error.path.length > 0 ? error : withPath(error, pathOf(build));
  }
  const { storage, scopeSource } = runtime();
  const askers = [scopeSource?.current()?.state, storage?.getStore()?.container];
  askers.push(...chainOf(build).map(({ container }) => container));
  if (askers.some((each) => each?.passesThrough?.(error))) return error as DIError;
  const message = `${step} of ${nameOf(build.binding.key)} failed: ${messageOf(error)}`;
  return fault('FACTORY_FAILED', build, [], message, { cause: error });
}

export function notRegistered(container: ContainerState, key: AnyKey, frame?: Frame): DIError {
  const name = nameOf(key);
  const names = visibleBindings(container).map((binding) => nameOf(binding.key));
  const near = names.find((other) => isNear(name.toLowerCase(), other.toLowerCase()));
  const hint = names.includes(name)
    ? ' Another key of the same name is: keys count by identity, so import that one or use token.for.'
    : near
      ? ` Did you mean ${near}?`
      : '';
  const cure = 'Register it before it is read, or read it as optional.';
  return fault('NOT_REGISTERED', frame, [key], `${name} is not registered.${hint} ${cure}`);
}

/** Whether two names differ in one short stretch only, as after a slip in typing. */
function isNear(a: string, b: string): boolean {
  const shorter = Math.min(a.length, b.length);
  let same = 0;
  while (same < shorter && a[same] === b[same]) same++;
  for (let end = 1; same < shorter && a.at(-end) === b.at(-end); end++) same++;
  const different = Math.max(a.length, b.length) - same;
  return different <= 2 && same > different;
}

export function notSupplied({ key }: Binding, frame: Frame | undefined): DIError {
  const message = `${nameOf(key)} is declared as scoped, but this scope has not registered it. Call scope.registerInstance first, or read it as optional.`;
  return fault('NOT_REGISTERED', frame, [key], message);
}

/** For a scoped key wanted outside any scope: by a longer-lived holder, or just too early. */
export function noScope({ key }: Binding, frame: Frame | undefined): DIError {
  const name = nameOf(key);
  const captive = (holder: string, cure: string): DIError =>
    fault(
      'CAPTIVE',
      frame,
      [key],
      `${holder} would keep the scoped ${name} after its scope ends. ${cure}`,
    );
  let member: string | undefined;
  let isBuilding = false;
  for (const { binding, running, notes, kept } of chainOf(frame)) {
    if (binding && binding.isSingleton && running) {
      const holder = nameOf(binding.key);
      return captive(
        `The singleton ${holder}`,
        `Make ${holder} scoped, or read ${name} later through @Injected.`,
      );
    }
    // A member keeps what is built for it, if it is a cached instance's or a scope is at hand.
    if (isBuilding && notes?.member && (kept || runtime().storage?.getStore()?.container.scope)) {
      member ??= notes.member;
    }
    if (!running) break;
    if (binding && binding.kind !== 'alias') isBuilding = true;
  }
  if (member)
    return captive(member, 'Use @Factory there, which builds in the current scope on every read.');
  const cure =
    runtime().scopeSource?.refusal() ??
    'Resolve it from container.createScope(), or inside scope.run().';
  const message = `${name} is scoped, and there is no scope. ${cure}`;
  return fault('NO_SCOPE', frame, [key], message);
}

export function cycle(frame: Frame | undefined, rest: readonly AnyKey[]): DIError {
  return fault('CYCLE', frame, rest, cycleMessage(rest.at(-1)!));
}

export function cycleMessage(key: AnyKey): string {
  return `${nameOf(key)} depends on itself. Break the cycle with an @Injected member or initCompleted.`;
}

export function tooDeep({ key }: Binding, frame: Frame | undefined): DIError {
  const path = [...pathOf(frame), nameOf(key)];
  const message = `Dependencies nest deeper than ${MAX_DEPTH}. Look for a factory that recurses without end, or resolve the inner keys first.`;
  return new DIError('TOO_DEEP', message, { path: shortened(path) });
}

export function notReady({ key }: Binding, frame: Frame | undefined): DIError {
  const message = `${nameOf(key)} is async and not ready. Await resolveAsync, or use registerAsync in a bootstrap that finishes first.`;
  return withKey(fault('NOT_READY', frame, [key], message), key);
}

export function disposed(key: AnyKey | undefined, frame?: Frame): DIError {
  const message = `Cannot use ${key ? nameOf(key) : 'it'}: the container is disposed. Finish its work before dispose(), or use a new one.`;
  return fault('DISPOSED', frame, key ? [key] : [], message);
}
