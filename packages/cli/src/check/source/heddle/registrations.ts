// The calls that register keys, and the builds that they set up.
import ts from 'typescript';
import { LIFETIMES, type NodeLifetime } from '../../../lifetimes.js';
import { BUILDING, SOME_ROOT, UNKNOWN_CONTAINER } from '../../containers.js';
import { classNameOf } from '../../syntax.js';
import type { Key, Registration } from '../../wiring.js';
import { elementsOf } from '../language/lists.js';
import { CONTRIBUTES_KEY, type Registers } from '../model/api-table.js';
import { conditionsOver } from '../model/conditions.js';
import type { Machine } from '../model/machine.js';
import type { Context } from '../model/contexts.js';
import {
  argumentAt,
  exactly,
  identityOf,
  isAbsent,
  isOpaque,
  keyOf,
  NOTHING,
  present,
  textOf,
  union,
  UNKNOWN,
  valueOf,
  type AbstractValue,
  type Arguments,
  type Handle,
  type ValueSet,
} from '../model/values.js';
import { ApiCall, type Given } from './api-call.js';
import { makers } from './family-names.js';
import { keysOfConstructor } from './reflection.js';
import { native, recordUses } from './uses.js';

export function register(call: ApiCall, given: Registers, handle: Handle): void {
  const givesKey =
    given.role === 'adds' && call.argument([1]).candidates.some(({ kind }) => kind === 'object');
  const form = givesKey ? CONTRIBUTES_KEY : given;
  const choices = form.key.map((argument) => call.argument(argument));
  const written = choices.find((value) => !isAbsent(value)) ?? NOTHING;
  const classes = form.constructs && call.argument(form.constructs);

  if (!classes) {
    const keys = call.each(written, form.shape).flatMap((value) => call.keys(value, 'registers'));
    return registerKeys(call, form, handle, keys);
  }
  // Each class that the argument may be is registered under itself, unless another key is named.
  const fallsBack =
    written === choices.at(-1) || present(written).length < written.candidates.length;
  for (const candidate of present(classes)) {
    const one = {
      ...classes,
      candidates: [candidate],
      unsure: classes.unsure || present(classes).length > 1,
    };
    const keys = [...(written === choices.at(-1) ? [] : [written]), ...(fallsBack ? [one] : [])];
    registerKeys(
      call,
      form,
      handle,
      keys.flatMap((value) => call.keys(value, 'registers')),
      one,
    );
  }
}

/** `@Service(deps, options)`, or the same as a call. */
export function classDecorator(call: ApiCall, form: Registers): ValueSet {
  const { m, node, args } = call;
  return native(
    call,
    (applied, site) => {
      const made = argumentAt(applied, 0);
      const whole = new ApiCall(m, { ...args, items: [made, ...args.items] }, node);
      register(whole, form, m.interner.handle(SOME_ROOT));
      whole.runOthers();
      if (ts.isDecorator(site) && ts.isClassLike(site.parent))
        m.record({
          kind: 'member',
          member: { decorator: site, name: classNameOf(site.parent), owner: site.parent },
        });
      return made;
    },
    args.items.map(identityOf).join(),
  );
}

/** `made` is the one class to construct, if the form takes one. */
export function registerKeys(
  call: ApiCall,
  form: Registers,
  handle: Handle,
  keys: readonly Given[],
  made?: ValueSet,
): void {
  const { m, node } = call;
  const { container = UNKNOWN_CONTAINER, module } = handle;
  // With no key that is known, nothing is seen to ask for it, and yet something may.
  const link =
    keys.length > 0 ? ({ kind: 'build' } as const) : ({ timing: 'later', gate: true } as const);
  const tag = `build ${handle.id} ${made?.candidates[0]?.id} ${form.factories?.[0]?.join()}`;
  const isAmbiguous = !form.shape && keys.length > 1;

  const { build, instance } = m.within(
    node,
    tag,
    { ...link, current: m.interner.handle(BUILDING) },
    () => ({
      build: m.context,
      instance: m.within(node, '', { timing: isAmbiguous ? 'maybe' : 'now' }, () =>
        followBuild(call, form, made),
      ),
    }),
  );
  const shared = {
    call: node,
    role: form.role ?? 'provides',
    lifetime: lifetimeOf(call, form),
    async: form.async ?? false,
    eager: form.eager ?? false,
    starts: form.starts ?? (form.options !== undefined && hasStart(call, form.options)),
    container: container === BUILDING ? UNKNOWN_CONTAINER : container,
    ambient: call.ambient,
    module,
    implementation: made?.candidates[0] ? keyOf(made.candidates[0]) : classOf(instance),
    asyncHook: asyncHookOf(call, form),
    order: build.id,
  } satisfies Partial<Registration>;
  for (const { key, node: at, unsure } of keys) {
    const isUnconditional = !unsure && isSure(m.context, node);
    m.record({
      kind: 'registration',
      build,
      registration: { ...shared, key, node: at, isUnconditional },
    });
  }
}

/** Follows all that the container runs for a registration, and gives the instance. */
function followBuild(call: ApiCall, form: Registers, made: ValueSet | undefined): ValueSet {
  const { m, node } = call;
  const { factories = [], maker, stores, options } = form;
  const resolver = valueOf(m.current);
  const inputs = followInputs(call, form, made);

  const results = factories.map((factory) => {
    const args = form.role === 'wraps' ? exactly(UNKNOWN, resolver) : exactly(resolver);
    return runFactory(call, call.argument(factory), args, factories.length > 1 ? 'maybe' : 'now');
  });
  for (const candidate of made?.candidates ?? [])
    results.push(construct(call, candidate, inputs, made ?? NOTHING));
  const instance = union(results);
  for (const candidate of instance.candidates)
    if (candidate.kind === 'object') m.record({ kind: 'adoption', id: candidate.id });

  if (maker)
    m.table(makers).set(m.context, { key: call.argument([0]), maker: call.argument(maker) });
  const product = maker
    ? runFactory(call, call.argument(maker), { items: [resolver], extra: [UNKNOWN] }, 'later')
    : NOTHING;
  const hook = (name: string): ValueSet =>
    options === undefined ? NOTHING : call.argument([options, name]);
  // `init` is a part of the build, so a member that it reads is not lazy.
  const built = instance.candidates.length > 0 ? instance : UNKNOWN;
  call.run(hook('init'), exactly(built));
  call.run(hook('start'), exactly(built, UNKNOWN), { timing: 'later' });
  call.run(hook('initCompleted'), exactly(UNKNOWN, resolver), { timing: 'later' });
  const whole = union([instance, stores ? call.argument(stores) : NOTHING]);
  m.escape(union([whole, product]), node);
  return whole;
}

/** Records the keys that the container resolves itself, and gives them as a constructor's arguments. */
function followInputs(call: ApiCall, { inputs }: Registers, made: ValueSet | undefined): Arguments {
  if (!inputs) return exactly();
  const { m, node } = call;
  const written = call.argument(inputs.keys);
  const [candidate] = made?.candidates ?? [];
  let keys = exactly(written);
  if (inputs.shape === 'list') keys = elementsOf(m, written, node);
  if (inputs.shape === 'constructor')
    keys = exactly(...(candidate ? keysOfConstructor(m, candidate, written.at) : []));

  for (const value of [...keys.items, ...keys.extra]) {
    recordUses(call, value, 'now', { container: BUILDING, manner: 'input' });
  }
  return { items: keys.items.map(() => UNKNOWN), extra: keys.extra.length > 0 ? [UNKNOWN] : [] };
}

function construct(
  call: ApiCall,
  candidate: AbstractValue,
  args: Arguments,
  written: ValueSet,
): ValueSet {
  const { m, node } = call;
  if (candidate.kind === 'unknown') noteUnfollowed(call, written, 'class');
  return candidate.kind === 'class' ? m.construct(valueOf(candidate), args, node) : NOTHING;
}

function runFactory(
  call: ApiCall,
  factory: ValueSet,
  args: Arguments,
  timing: 'now' | 'maybe' | 'later',
): ValueSet {
  if (factory.candidates.some(isOpaque)) noteUnfollowed(call, factory, 'factory');
  return call.run(factory, args, { timing });
}

function noteUnfollowed(call: ApiCall, value: ValueSet, what: string): void {
  call.note(
    value,
    (text) =>
      `The ${what} ${text} cannot be followed, so cycles and lifetimes through it are not checked.`,
    `Write the ${what} here, or name one that this project declares.`,
  );
}

function lifetimeOf(
  call: ApiCall,
  { lifetime, options, eager }: Registers,
): NodeLifetime | undefined {
  if (options === undefined || eager) return lifetime;
  const value = call.argument([options, 'lifetime']);
  if (isAbsent(value)) return lifetime;
  const named = value.candidates.length === 1 && LIFETIMES.find((name) => name === textOf(value));
  if (named) return named;
  call.note(
    value.candidates.length > 1 ? call.argument([options]) : value,
    (text) =>
      `The lifetime in ${text} is computed, so captive lifetimes through it are not checked.`,
    'Write the lifetime as a string.',
  );
  return undefined;
}

function hasStart(call: ApiCall, options: number): boolean {
  return (
    !call.argument([options]).candidates.every(isOpaque) &&
    present(call.argument([options, 'start'])).length > 0
  );
}

function classOf({ candidates: [only, other] }: ValueSet): Key | undefined {
  return !other && only?.kind === 'object' ? only.instanceOf?.key : undefined;
}

function asyncHookOf(call: ApiCall, { options }: Registers): ts.Node | undefined {
  if (options === undefined) return undefined;
  const { candidates, at } = call.argument([options, 'initCompleted']);
  return candidates.some(
    (candidate) => candidate.kind === 'function' && givesPromise(call.m, candidate.node),
  )
    ? at
    : undefined;
}

function givesPromise({ project: { checker } }: Machine, node: ts.SignatureDeclaration): boolean {
  const signature = checker.getSignatureFromDeclaration(node);
  return signature?.getReturnType().getNonNullableType().getProperty('then') !== undefined;
}

/** Whether `node` runs whenever the function that holds it does. */
function isSure(context: Context, node: ts.Node): boolean {
  if (conditionsOver(node, context.root).length > 0) return false;
  const { origin } = context;
  if (context.run || !origin) return true;
  const isEntered = origin.context.edges.some(
    ({ to, timing = 'now' }) => to === context && timing === 'now',
  );
  return isEntered && isSure(origin.context, origin.node);
}
