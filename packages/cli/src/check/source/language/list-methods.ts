// The methods of arrays, sets and maps.
import type ts from 'typescript';
import type { Machine } from '../model/machine.js';
import {
  argumentAt,
  exactly,
  present,
  truthOf,
  UNDEFINED,
  union,
  UNKNOWN,
  valueOf,
  type Arguments,
  type AbstractValue,
  type AbstractList,
  type ValueSet,
} from '../model/values.js';
import { BuiltInCall } from './built-in-call.js';
import { concatenate, elementAt, forEachElement } from './lists.js';

/** Calls a method of an array, a set or a map, if it is one that is modelled. */
export function callListMethod(
  m: Machine,
  list: AbstractList,
  holder: ValueSet,
  name: string,
  args: Arguments,
  node: ts.Node,
): ValueSet | undefined {
  const call = new BuiltInCall(m, args, node);
  return change(call, list, name) ?? (list.form === 'map' ? readMap : readList)(call, holder, name);
}

function change(call: BuiltInCall, list: AbstractList, name: string): ValueSet | undefined {
  const { m, all, node } = call;
  const self = valueOf(list);
  switch (name) {
    case 'push':
    case 'unshift':
    case 'add':
      for (const value of all) list.extra.add(m, value);
      return name === 'add' ? self : UNKNOWN;
    case 'set':
      list.extra.add(m, call.pair(call.first, argumentAt(call.args, 1)));
      return self;
    case 'has':
    case 'includes':
    case 'indexOf':
    case 'lastIndexOf':
    case 'join':
      return UNKNOWN;
    case 'sort':
    case 'reverse':
      // An index can no longer be trusted.
      m.escape(call.first, node);
      list.isDisturbed.set(m);
      return self;
    case 'delete':
    case 'clear':
    case 'pop':
    case 'shift':
    case 'splice':
      list.isDisturbed.set(m);
      for (const value of name === 'splice' ? all.slice(2) : []) list.extra.add(m, value);
      if (name === 'splice') return self;
      return name === 'pop' || name === 'shift'
        ? elementAt(call.elements(self), undefined)
        : UNKNOWN;
    default:
      return undefined;
  }
}

function readMap(call: BuiltInCall, map: ValueSet, name: string): ValueSet | undefined {
  const pairs = call.elements(map);
  const halves = (index: number): Arguments => ({
    items: pairs.items.map((pair) => call.half(pair, index)),
    extra: pairs.extra.map((pair) => call.half(pair, index)),
  });
  switch (name) {
    case 'get':
      return elementAt(halves(1), undefined);
    case 'keys':
    case 'values':
      return call.list(halves(name === 'keys' ? 0 : 1));
    case 'entries':
      return call.list(pairs);
    case 'forEach':
      call.map(pairs, call.first, (pair) => [call.half(pair, 1), call.half(pair, 0)]);
      return UNDEFINED;
    default:
      return undefined;
  }
}

function readList(call: BuiltInCall, list: ValueSet, name: string): ValueSet | undefined {
  const { m, first, node } = call;
  const elements = call.elements(list);
  const some = { items: [], extra: [...elements.items, ...elements.extra] };
  const map = (over = elements): Arguments =>
    call.map(over, first, (element) => [element, UNKNOWN, list]);
  switch (name) {
    case 'forEach':
      map();
      return UNDEFINED;
    case 'map':
      return call.list(map());
    case 'flatMap':
      return call.list(flatten(call, map()));
    case 'flat':
      return call.list(flatten(call, elements, call.args.items.length > 0 ? 4 : 1));
    case 'concat':
      return call.list(concatenate([elements, flatten(call, call.args)]));
    case 'filter':
      return call.list(filter(elements, map()));
    case 'find':
    case 'findLast':
      return elementAt(filter(some, map(some)), undefined);
    case 'some':
    case 'every':
    case 'findIndex':
      map(some);
      return UNKNOWN;
    case 'reduce':
      return reduce(call, elements);
    case 'values':
    case 'keys':
      return name === 'values' ||
        present(list).some((candidate) => candidate.kind === 'list' && candidate.form === 'set')
        ? list
        : UNKNOWN;
    case 'entries': {
      const number = (element: ValueSet): ValueSet => call.pair(UNKNOWN, element);
      return call.list({ items: elements.items.map(number), extra: elements.extra.map(number) });
    }
    case 'toReversed':
      return call.list({ ...elements, items: elements.items.toReversed() });
    case 'slice':
      return call.list(call.all.length === 0 ? elements : some);
    case 'toSorted':
      m.escape(first, node);
      return call.list(some);
    case 'at':
      return elementAt(elements, undefined);
    default:
      return undefined;
  }
}

function flatten(call: BuiltInCall, { items, extra }: Arguments, depth = 1): Arguments {
  const mayBeList = ({ kind }: AbstractValue): boolean => kind === 'list' || kind === 'unknown';
  const open = (value: ValueSet): Arguments => {
    if (!value.candidates.some(mayBeList))
      return value.unsure ? { items: [], extra: [value] } : exactly(value);
    const lists = { ...value, candidates: value.candidates.filter(mayBeList) };
    const others = {
      ...value,
      candidates: value.candidates.filter((candidate) => !mayBeList(candidate)),
    };
    const inner = call.elements({ ...lists, unsure: value.unsure || others.candidates.length > 0 });
    return concatenate([
      depth > 1 ? flatten(call, inner, depth - 1) : inner,
      { items: [], extra: [others] },
    ]);
  };
  return concatenate([...items, ...extra.map((value) => ({ ...value, unsure: true }))].map(open));
}

function filter({ items, extra }: Arguments, verdicts: Arguments): Arguments {
  const truths = verdicts.items.map(truthOf);
  return {
    items: items.filter((_, index) => truths[index] === true),
    extra: [
      ...items.filter((_, index) => truths[index] === undefined),
      ...extra.filter((_, index) => truthOf(verdicts.extra[index] ?? UNKNOWN) !== false),
    ],
  };
}

function reduce(call: BuiltInCall, elements: Arguments): ValueSet {
  const { m, first, node } = call;
  let total = call.args.items[1] ?? elementAt(elements, undefined);
  forEachElement(m, elements, node, (element) => {
    const next = m.call(first, exactly(total, element, UNKNOWN), node);
    return (total = element.unsure ? union([total, next]) : next);
  });
  return total;
}
