// The calls that make keys.
import { SOME_ROOT } from '../../containers.js';
import { nameOf, wrapped } from '../../syntax.js';

import type { Api } from '../model/api-table.js';
import { nextId } from '../model/contexts.js';
import { nameOfText } from '../model/interner.js';
import {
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
  type ValueSet,
} from '../model/values.js';
import type { ApiCall } from './api-call.js';
import { namesByType } from './family-names.js';
import { registerKeys } from './registrations.js';

export function makeKey(call: ApiCall, form: NonNullable<Api['makesKey']>): ValueSet {
  const { m, node } = call;
  const first = call.argument([0]);
  switch (form) {
    case 'forwardRef':
      return first.candidates.some(isOpaque) ? UNKNOWN : call.run(first, exactly());
    case 'optional':
      return valueOf(
        m.context.once(
          node,
          identityOf(first),
          () => ({ id: nextId(), kind: 'optional', of: first }) as const,
        ),
      );
    case 'named':
      return union(present(first).map((base) => named(call, base, call.argument([1]))));
    case 'token.for': {
      const made = forEachName(
        first,
        (name) => m.interner.shared(name, node),
        () => m.interner.unnamed('token.for'),
      );
      return withDefaults(call, made);
    }
    default: {
      const made = m.context.once(node, 'token', () => {
        const name = textOf(first) ?? nameOf(wrapped(node).parent) ?? node.getText();
        // A token that a helper makes is best shown where the helper is called.
        const at = first.passed ? (first.at ?? node) : node;
        return m.interner.token({ kind: form === 'list' ? 'list' : 'token', name, node: at });
      });
      if (form === 'list') {
        registerKeys(
          call,
          { key: [], role: 'default' },
          m.interner.handle(SOME_ROOT),
          call.keys(valueOf(made), 'registers'),
        );
      }
      return form === 'token' ? withDefaults(call, valueOf(made)) : valueOf(made);
    }
  }
}

function named(call: ApiCall, base: AbstractValue, name: ValueSet): ValueSet {
  const {
    m: { interner },
    node,
  } = call;
  const key = keyOf(base);
  if (base.kind === 'unnamed') return valueOf(interner.unnamed(base.family));
  if (!key) return base.kind === 'unknown' ? UNKNOWN : NOTHING;
  return forEachName(
    name,
    (text) => interner.named(key, nameOfText(text), node),
    () => {
      const members = namesByType(call, name)?.map((each) => interner.named(key, each, node));
      const [only, other] = members ?? [];
      return only && !other
        ? only
        : interner.unnamed(
            key,
            members?.map((member) => member.key),
          );
    },
  );
}

function forEachName(
  names: ValueSet,
  make: (name: string) => AbstractValue,
  otherwise: () => AbstractValue,
): ValueSet {
  const candidates = present(names).map((candidate) => {
    const name = textOf(valueOf(candidate));
    return name === undefined ? otherwise() : make(name);
  });
  return { candidates: [...new Set(candidates)], unsure: names.unsure };
}

function withDefaults(call: ApiCall, made: ValueSet): ValueSet {
  const { m, node } = call;
  for (const environment of ['live', 'test', 'preview']) {
    const isLive = environment === 'live';
    const factory = call.argument([1, environment]);
    if (isLive ? isAbsent(factory) : !factory.candidates.some(({ kind }) => kind === 'function'))
      continue;
    m.within(node, environment, { kind: isLive ? undefined : 'test' }, () => {
      const form = {
        key: [],
        role: 'default',
        lifetime: 'singleton',
        factories: [[1, environment]],
      } as const;
      registerKeys(
        call,
        form,
        m.interner.handle(SOME_ROOT),
        call.keys({ ...made, at: node }, 'registers'),
      );
    });
  }
  return made;
}
