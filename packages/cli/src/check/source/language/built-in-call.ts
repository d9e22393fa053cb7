import type ts from 'typescript';
import type { Machine } from '../model/machine.js';
import {
  argumentAt,
  exactly,
  identityOf,
  UNKNOWN,
  type Arguments,
  type AbstractList,
  type ValueSet,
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

  get first(): ValueSet {
    return argumentAt(this.args, 0);
  }

  get all(): ValueSet[] {
    return [...this.args.items, ...this.args.extra];
  }

  elements(list: ValueSet): Arguments {
    return elementsOf(this.m, list, this.node);
  }

  list(elements: Arguments, form?: AbstractList['form']): ValueSet {
    return makeList(this.m, this.node, elements, form);
  }

  pair(name: ValueSet, value: ValueSet): ValueSet {
    const tag = `${identityOf(name)} ${identityOf(value)}`;
    return { ...makeList(this.m, this.node, exactly(name, value), 'array', tag), at: value.at };
  }

  /** The first or the second of a pair. */
  half(pair: ValueSet, index: number): ValueSet {
    return { ...elementAt(this.elements({ ...pair, unsure: false }), index), unsure: pair.unsure };
  }

  /** What a callback gives for each element. */
  map(
    elements: Arguments,
    callback: ValueSet,
    toArguments = (element: ValueSet) => [element, UNKNOWN],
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

  entries(toElement: (entry: Entry, name: ValueSet) => ValueSet): ValueSet {
    const { m } = this;
    const elements = entriesOf(m, this.first, this.node).map((entry) => {
      const element = toElement(
        entry,
        entry.name === undefined ? UNKNOWN : m.interner.text(entry.name),
      );
      return entry.isSure ? exactly(element) : { items: [], extra: [element] };
    });
    return this.list(concatenate(elements));
  }
}
