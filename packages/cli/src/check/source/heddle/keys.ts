// The calls that make keys.
import { SOME_ROOT } from '../../containers.js';
import { nameOf, wrapped } from '../../syntax.js';
import type { Key } from '../../wiring.js';
import type { Api } from '../model/api-table.js';
import { nextId } from '../model/contexts.js';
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
      const made = forEachName(call, first, 'token.for', (name) => m.interner.shared(name, node));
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
  const key = keyOf(base);
  if (key)
    return forEachName(call, name, key, (text) => call.m.interner.named(key, text, call.node));
  return base.kind === 'unknown' || base.kind === 'unnamed' ? valueOf(base) : NOTHING;
}

function forEachName(
  { m }: ApiCall,
  names: ValueSet,
  family: Key | 'token.for',
  make: (name: string) => AbstractValue,
): ValueSet {
  const candidates = present(names).map((candidate) => {
    const name = textOf(valueOf(candidate));
    return name === undefined ? m.interner.unnamed(family) : make(name);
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
