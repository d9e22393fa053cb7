// The global functions through which wiring commonly passes, such as `Object.values`.
import type ts from 'typescript';
import type { Machine } from '../model/machine.js';
import {
  exactly,
  isOpaque,
  AbstractObject,
  textOf,
  truthOf,
  union,
  UNKNOWN,
  valueOf,
  valueOfTruth,
  type Arguments,
  type ValueSet,
} from '../model/values.js';
import { BuiltInCall } from './built-in-call.js';
import { entriesOf, writeField } from './objects.js';
import { writeProperty } from './properties.js';

const same = ({ first }: BuiltInCall): ValueSet => first;
const inert = (): ValueSet => UNKNOWN;

const FUNCTIONS: Readonly<Record<string, (call: BuiltInCall) => ValueSet>> = {
  'Object.freeze': same,
  'Object.seal': same,
  'Promise.resolve': same,
  'Promise.all': same,
  'Array.of': (call) => call.list(call.args),
  'Array.from': (call) => {
    const [, callback] = call.args.items;
    const elements = call.elements(call.first);
    return call.list(callback ? call.map(elements, callback) : elements);
  },
  'Array.isArray': ({ first }) =>
    union(
      first.candidates.map((candidate) =>
        valueOfTruth(
          isOpaque(candidate) ? undefined : candidate.kind === 'list' && candidate.form === 'array',
        ),
      ),
    ),
  Boolean: ({ first }) => valueOfTruth(truthOf(first)),
  'Object.keys': (call) => call.entries((_, name) => name),
  'Object.values': (call) => call.entries(({ value }) => value),
  'Object.entries': (call) => call.entries(({ value }, name) => call.pair(name, value)),
  'Object.fromEntries': (call) => {
    const { m, node } = call;
    const object = m.context.once(node, 'object', () => new AbstractObject(node));
    const { items, extra } = call.elements(call.first);
    for (const pair of [...items, ...extra]) {
      writeField(m, object, textOf(call.half(pair, 0)), call.half(pair, 1), !pair.unsure);
    }
    return valueOf(object);
  },
  'Object.assign': ({ m, all: [target = UNKNOWN, ...sources], node }) => {
    for (const source of sources) {
      for (const { name, value } of entriesOf(m, source, node))
        writeProperty(m, target, name, value, node);
    }
    return target;
  },
  'Object.hasOwn': inert,
  'JSON.stringify': ({ m, all, node }) => {
    all.slice(1).forEach((value) => m.escape(value, node));
    return UNKNOWN;
  },
  String: inert,
};

/** Calls a global function such as `Object.values`, if it is one that is modelled. */
export function callGlobal(
  m: Machine,
  name: string,
  args: Arguments,
  node: ts.Node,
): ValueSet | undefined {
  if (name.startsWith('console.')) return UNKNOWN;
  return Object.hasOwn(FUNCTIONS, name)
    ? FUNCTIONS[name]?.(new BuiltInCall(m, args, node))
    : undefined;
}

export function constructGlobal(
  m: Machine,
  name: string,
  args: Arguments,
  node: ts.Node,
): ValueSet | undefined {
  const form = /^(?:Weak)?(Set|Map)$/.exec(name)?.[1];
  if (!form) return undefined;
  const call = new BuiltInCall(m, args, node);
  return call.list(call.elements(call.first), form === 'Set' ? 'set' : 'map');
}

/** The names of an object's properties, as `for…in` goes through them. */
export function namesOf(m: Machine, object: ValueSet, node: ts.Node): ValueSet {
  return new BuiltInCall(m, exactly(object), node).entries((_, name) => name);
}
