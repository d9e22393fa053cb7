// Does for a call of Heddle's API what its row in the table says.
import type ts from 'typescript';
import { rootOf, SHARED, SOME_SCOPE, UNKNOWN_CONTAINER, type Container } from '../../containers.js';
import { entriesOf, writeField } from '../language/objects.js';
import type { Api, Hands, Table } from '../model/api-table.js';
import type { Machine } from '../model/machine.js';
import {
  AbstractObject,
  identityOf,
  isAbsent,
  isOpaque,
  keyOf,
  NOTHING,
  present,
  truthOf,
  UNDEFINED,
  union,
  UNKNOWN,
  valueOf,
  type AbstractOf,
  type Arguments,
  type Handle,
  type ValueSet,
} from '../model/values.js';
import { ApiCall } from './api-call.js';
import { makeKey } from './keys.js';
import { addModules } from './modules.js';
import { classDecorator, register, registerKeys } from './registrations.js';
import { serverModule } from './serve.js';
import { ask, native, parameterDecorator, recordUses } from './uses.js';

export function callApi(
  m: Machine,
  { api, receiver }: AbstractOf<'api'>,
  args: Arguments,
  node: ts.Node,
): ValueSet {
  const call = new ApiCall(
    m,
    args,
    node,
    receiver && !receiver.container ? m.current.container : undefined,
  );
  const named = api.container === 'any' ? UNKNOWN : api.container && call.argument(api.container);
  const handles = named ? handlesIn(m, named) : [receiver ?? m.current];
  const follow = (handle: Handle): ValueSet => {
    const result = perform(call, api, handle, !named && !receiver?.container);
    if (!api.adds && api.makesKey !== 'setting' && !api.decoratesClass && !api.makesServer)
      call.runOthers();
    return result;
  };
  const [only, other] = handles;
  if (only && !other && !api.test) return follow(only);
  const link = api.test ? ({ kind: 'test' } as const) : ({ timing: 'maybe' } as const);
  return union(
    handles.map((handle) => m.within(node, `in ${handle.id}`, link, () => follow(handle))),
  );
}

function handlesIn(m: Machine, value: ValueSet): Handle[] {
  return present(value).map((candidate) => {
    const handle = candidate.kind === 'object' ? candidate.container : candidate;
    return handle?.kind === 'container' ? handle : m.interner.handle(UNKNOWN_CONTAINER);
  });
}

function perform(call: ApiCall, api: Api, handle: Handle, isAmbient: boolean): ValueSet {
  const { m, node, args } = call;
  if (api.is === 'class') return newContainer(call, { place: 'root' });
  if (api.makesKey) return makeKey(call, api.makesKey);
  if (api.namesParameter) return parameterDecorator(call);
  if (api.decoratesClass) return classDecorator(call, api.decoratesClass);
  if (api.makesServer) return serverModule(call);
  if (api.isInertDecorator) return native(call, () => UNDEFINED);

  // `UnifiedDI` reads from the current container, and writes to that one's root. Which of its writes
  // stay in a scope is known only once all keys are: see requests.ts.
  const container = handle.container ?? m.current.container ?? UNKNOWN_CONTAINER;
  const root = rootOf(container);
  const target = handle.container
    ? handle
    : m.interner.handle(root, root === container ? m.current.module : undefined);

  if (api.serves) m.record({ kind: 'server', framework: api.serves });
  if (api.keeps) m.escape(call.argument(api.keeps), node, { runsIn: SOME_SCOPE });
  if (api.registers) register(call, api.registers, target);
  if (api.adds)
    addModules(call, call.each(call.argument(api.adds.modules), api.adds.shape), container);
  if (api.releases) release(call, api.releases);
  if (api.validates === true || (api.validates && truthOf(call.argument(api.validates)))) {
    m.record({
      kind: 'validation',
      container: validated(call, api, container),
    });
  }
  if (api.validates && api.validates !== true) {
    const lists = call.argument(api.validates);
    const candidates = lists.candidates.filter(({ kind }) => kind === 'list');
    for (const key of call.each({ ...lists, candidates }, 'list')) {
      recordUses(call, key, 'later', {
        container: validated(call, api, container),
        manner: 'input',
      });
    }
  }
  // A view of `UnifiedDI` reads from the container that is current at each read.
  const reader = api.gives === 'view' && !handle.container ? UNKNOWN_CONTAINER : container;
  const asked = api.asks ? ask(call, api.asks, reader, isAmbient) : UNKNOWN;
  const results = (api.hands ?? []).map((hands) => hand(call, hands, handle));

  if (api.methods) return objectWith(call, api.methods);
  switch (api.gives) {
    case 'same':
      return valueOf(handle);
    case 'first':
      return args.items[0] ?? UNKNOWN;
    case 'result':
      return union(results);
    case 'child':
      return newContainer(call, {
        place: container.place === 'root' ? 'child' : container.place,
        parent: container,
      });
    case 'scope':
      return newContainer(call, { place: 'scope', parent: container });
    case 'request':
      // With a function to run there, it gives that one's result.
      return results.length > 0 && args.items.length > 0
        ? union(results)
        : valueOf(m.interner.handle(SOME_SCOPE));
    case 'bound':
      return bind(call, handle.container ? handle : m.current);
    case 'fork':
      return newContainer(call, {
        place: container.place,
        parent: container.parent,
        original: container,
      });
    case 'view':
      return makeView(call, target);
    default:
      // What is registered at once is handed back, and may be used there.
      if (api.registers?.eager && api.registers.stores) return call.argument(api.registers.stores);
      if (api.test) results.forEach((result) => m.escape(result, node));
      return asked;
  }
}

/** The container that the call's `validate` option is about. */
function validated(call: ApiCall, { hands: [first] = [] }: Api, own: Container): Container {
  if (first?.container !== 'shared') return own;
  const [named] = first.unless ? handlesIn(call.m, call.argument(first.unless)) : [];
  return named?.container ?? SHARED;
}

function release(call: ApiCall, what: NonNullable<Api['releases']>): void {
  const { m, node, ambient } = call;
  const given = call.argument([0]);
  for (const key of what === 'all' ? [undefined] : present(given).map(keyOf)) {
    m.record({ kind: 'release', key });
    if (ambient && (key || what === 'all'))
      m.record({ kind: 'removal', key, node: (key && given.at) ?? node, ambient });
  }
}

/** A function that calls the argument with `current` as the current container. */
function bind(call: ApiCall, current: Handle): ValueSet {
  const { m } = call;
  const callback = call.argument([0]);
  call.skip(callback);
  const tag = `bound ${current.id} ${identityOf(callback)}`;
  return native(
    call,
    (args, site) =>
      m.within(site, tag, { current, runsIn: current.container }, () =>
        m.call(callback, args, site, UNKNOWN),
      ),
    tag,
  );
}

function newContainer({ m, node }: ApiCall, shape: Container): ValueSet {
  const parent = shape.original ?? shape.parent;
  // A container that a loop or a recursion makes from itself would have no end of ancestors.
  for (let above = parent; above; above = above.original ?? above.parent) {
    if (above.node === node && above.parent?.node === node)
      return valueOf(m.interner.handle(UNKNOWN_CONTAINER));
  }
  const tag = `container ${parent ? m.interner.handle(parent).id : ''}`;
  return valueOf(m.context.once(node, tag, () => m.interner.handle({ ...shape, node })));
}

function hand(call: ApiCall, hands: Hands, receiver: Handle): ValueSet {
  const { m, node } = call;
  const containers = {
    same: () => valueOf(receiver),
    shared: () => valueOf(m.interner.handle(SHARED)),
    request: () => valueOf(m.interner.handle(SOME_SCOPE)),
    any: () => valueOf(m.interner.handle(UNKNOWN_CONTAINER)),
    scope: () => newContainer(call, { place: 'scope', parent: UNKNOWN_CONTAINER }),
  };
  const other = hands.unless ? call.argument(hands.unless) : UNDEFINED;
  const [current = receiver, rival] = handlesIn(
    m,
    isAbsent(other) ? containers[hands.container]() : other,
  );
  if (rival) return hand(call, { ...hands, container: 'any', unless: undefined }, receiver);
  const args = { items: [valueOf(current)], extra: [UNKNOWN] };

  return m.within(
    node,
    `hands ${current.id}`,
    {
      current,
      runsIn: current.container ?? m.current.container,
      timing: hands.later ? 'later' : 'now',
    },
    () =>
      union(
        hands.to.map((argument) => {
          const callback = call.argument(argument);
          const self = argument.length > 1 ? call.argument([argument[0]]) : UNDEFINED;
          return union([
            call.run(callback, args, {}, self),
            callback.candidates.some(isOpaque) ? UNKNOWN : NOTHING,
          ]);
        }),
      ),
  );
}

/** An object of Heddle's, of which only some methods matter. */
function objectWith({ m, node }: ApiCall, methods: Table): ValueSet {
  const object = m.context.once(node, 'methods', () => new AbstractObject(node));
  object.isOpen.set(m);
  for (const [name, api] of Object.entries(methods))
    writeField(m, object, name, valueOf(m.interner.api(api)), true);
  return valueOf(object);
}

/** `view.clock = value` stores a value. */
function makeView(call: ApiCall, target: Handle): ValueSet {
  const { m, node } = call;
  const view = m.context.once(node, 'view', () => new AbstractObject(node));
  const entries = entriesOf(m, call.argument([0]), node);
  for (const { name } of entries) writeField(m, view, name, UNKNOWN, true);
  view.onAssign = (name, at) => {
    const assignment = new ApiCall(
      m,
      { items: [], extra: [] },
      at,
      call.ambient && m.current.container,
    );
    const keys = entries.flatMap((entry) =>
      entry.name === name ? assignment.keys({ ...entry.value, at }, 'registers') : [],
    );
    registerKeys(assignment, { key: [], lifetime: 'value' }, target, keys);
  };
  return valueOf(view);
}
