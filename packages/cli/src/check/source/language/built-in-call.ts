import type ts from 'typescript';
import type { Machine } from '../model/machine.js';
import {
  argumentAt,
  exactly,
  identityOf,
  UNKNOWN,
  type Arguments,
  type ListAtom,
  type Value,
} from '../model/values.js';
import { concatenate, elementAt, elementsOf, forEachElement, makeList } from './lists.js';
import { entriesOf, type Entry } from './objects.js';

/** One call of a function or a method of JavaScript's own, with what modelling it takes. */
export class BuiltInCall {
  constructor(
    readonly m: Machine,
    readonly args: Arguments,
    readonly node: ts.Node,
  ) {}

  get first(): Value {
    return argumentAt(this.args, 0);
  }

  get all(): Value[] {
    return [...this.args.items, ...this.args.extra];
  }

  elements(list: Value): Arguments {
    return elementsOf(this.m, list, this.node);
  }

  list(elements: Arguments, form?: ListAtom['form']): Value {
    return makeList(this.m, this.node, elements, form);
  }

  pair(name: Value, value: Value): Value {
    const tag = `${identityOf(name)} ${identityOf(value)}`;
    return { ...makeList(this.m, this.node, exactly(name, value), 'array', tag), at: value.at };
  }

  /** The first or the second of a pair. */
  half(pair: Value, index: number): Value {
    return { ...elementAt(this.elements({ ...pair, unsure: false }), index), unsure: pair.unsure };
  }

  /** What a callback gives for each element. */
  map(
    elements: Arguments,
    callback: Value,
    toArguments = (element: Value) => [element, UNKNOWN],
  ): Arguments {
    return forEachElement(this.m, elements, this.node, (element) => {
      const result = this.m.call(
        callback,
        exactly(...toArguments(element)),
        this.node,
        argumentAt(this.args, 1),
      );
      return { ...result, at: element.at ?? result.at };
    });
  }

  entries(toElement: (entry: Entry, name: Value) => Value): Value {
    const { m } = this;
    const elements = entriesOf(m, this.first, this.node).map((entry) => {
      const element = toElement(
        entry,
        entry.name === undefined ? UNKNOWN : m.atoms.text(entry.name),
      );
      return entry.isSure ? exactly(element) : { items: [], extra: [element] };
    });
    return this.list(concatenate(elements));
  }
}
