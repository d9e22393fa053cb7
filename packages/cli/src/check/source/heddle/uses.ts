// The calls and decorators that ask for keys.
import ts from 'typescript';
import { UNKNOWN_CONTAINER, type Container } from '../../containers.js';
import { classNameOf } from '../../syntax.js';
import type { Timing, Use } from '../../wiring.js';
import type { Asks } from '../model/api-table.js';
import { isAwaited } from '../model/conditions.js';
import type { Machine } from '../model/machine.js';
import { nextId } from '../model/contexts.js';
import {
  argumentAt,
  PointsToSet,
  identityOf,
  isAbsent,
  truthOf,
  UNDEFINED,
  UNKNOWN,
  valueOf,
  type AbstractOf,
  type ValueSet,
} from '../model/values.js';
import type { ApiCall } from './api-call.js';
import { keyOfMember } from './reflection.js';

type Details = Pick<Use, 'container' | 'manner'> &
  Partial<Pick<Use, 'optional' | 'member' | 'isAmbient'>>;

/** Records a use of each key that `value` may be. */
export function recordUses(call: ApiCall, value: ValueSet, timing: Timing, details: Details): void {
  for (const { key, node, optional, unsure, family } of call.keys(value, 'asks')) {
    const use = {
      ...details,
      key,
      node,
      call: call.node,
      unsure,
      family,
      optional: optional || !!details.optional,
    };
    call.m.record({ kind: 'use', use, timing: unsure && timing === 'now' ? 'maybe' : timing });
  }
}

export function ask(call: ApiCall, asks: Asks, container: Container, isAmbient: boolean): ValueSet {
  if (asks.when === 'member') return memberDecorator(call, asks);
  const { m, node } = call;
  const { manner = 'read', when } = asks;
  const details = { container, manner, optional: isOptional(call, asks.optional) };
  const keys = call.each(call.argument(asks.keys), asks.shape);
  if (when !== 'called') {
    const timing = when ?? (manner === 'await' && !isAwaited(node) ? 'maybe' : 'now');
    for (const value of keys) recordUses(call, value, timing, { ...details, isAmbient });
    return UNKNOWN;
  }

  // What `injectLazy` gives asks when it is called, which may be while its owner is constructed.
  return m.within(node, 'lazy', { timing: 'later' }, () => {
    const { context } = m;
    for (const value of keys) recordUses(call, value, 'now', details);
    return native(call, (_args, site) => {
      m.enter(context, site);
      return UNKNOWN;
    });
  });
}

function isOptional(call: ApiCall, index: Asks['optional']): boolean {
  if (typeof index !== 'number') return !!index;
  if (!isAbsent(call.argument([index, 'default']))) return true;
  const flag = call.argument([index, 'optional']);
  const truth = truthOf(flag);
  if (truth === undefined) {
    call.note(
      flag,
      (text) => `Whether this is optional is computed (${text}), so a missing key is not reported.`,
      'Write `optional: true`, or leave it out.',
    );
  }
  return truth !== false;
}

function memberDecorator(
  call: ApiCall,
  { keys, manner = 'read', optional: index }: Asks,
): ValueSet {
  const { m, args } = call;
  const given = call.argument(keys);
  // With no key, the type of the member is the key, and the options move up.
  const isKeyless =
    args.items.length + args.extra.length === 0 ||
    given.candidates.some(({ kind }) => kind === 'object');
  const optional = isOptional(call, isKeyless && index !== undefined ? 0 : index);
  const id = m.context.once(call.node, `order ${identityOf(given)} ${optional}`, nextId);

  return native(
    call,
    (applied) => {
      const [target] = argumentAt(applied, 0).candidates;
      const element = target?.kind === 'target' && target.decorator.parent;
      if (!element || !ts.isClassElement(element)) {
        const value = isKeyless ? { ...UNKNOWN, at: call.node } : given;
        m.within(call.node, 'anywhere', { timing: 'later', gate: true }, () =>
          recordUses(call, value, 'now', { container: UNKNOWN_CONTAINER, manner, optional }),
        );
        return UNDEFINED;
      }

      const { owner, decorator } = target;
      const member = `${classNameOf(owner.node)}.${element.name?.getText() ?? 'constructor'}`;
      m.record({ kind: 'member', member: { decorator, name: member, owner: owner.node } });
      const value = isKeyless ? keyOfMember(m, element, member) : given;
      // A decorator that is followed again knows more than it did, so the newest counts.
      if (id > (owner.injected.get(element)?.id ?? 0)) {
        const record = (container: Container, isAssigned: boolean): void =>
          recordUses(call, value, 'now', {
            container,
            manner,
            optional: optional || isAssigned,
            member,
          });
        owner.injected.set(element, { id, ask: record });
        owner.decorated.changed(m);
      }
      return UNDEFINED;
    },
    `${id}`,
  );
}

/** `@Inject(Key)`. */
export function parameterDecorator(call: ApiCall): ValueSet {
  const { m } = call;
  const key = call.argument([0]);
  return native(
    call,
    (applied) => {
      const [target] = argumentAt(applied, 0).candidates;
      if (target?.kind === 'target') keysOfParameter(m, target).add(m, key);
      else m.escape(key, call.node);
      return UNDEFINED;
    },
    identityOf(key),
  );
}

function keysOfParameter(m: Machine, { owner, decorator }: AbstractOf<'target'>): PointsToSet {
  let pointsTo = owner.parameterKeys.get(decorator.parent);
  if (!pointsTo) {
    owner.parameterKeys.set(decorator.parent, (pointsTo = new PointsToSet()));
    owner.decorated.changed(m);
  }
  return pointsTo;
}

export function native(
  { m, node }: ApiCall,
  call: AbstractOf<'native'>['call'],
  tag = '',
): ValueSet {
  return valueOf(
    m.context.once(node, `native ${tag}`, () => ({ id: nextId(), kind: 'native', call }) as const),
  );
}
