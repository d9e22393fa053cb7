import ts from 'typescript';
import type { Container } from '../../containers.js';
import { computed } from '../../finding.js';
import { excerpt } from '../../syntax.js';
import type { Key } from '../../wiring.js';
import { elementsOf } from '../language/lists.js';
import { entriesOf } from '../language/objects.js';
import type { Argument, Shape } from '../model/api-table.js';
import type { Machine } from '../model/machine.js';
import type { Action, Link } from '../model/contexts.js';
import {
  argumentAt,
  isAbsent,
  isOpaque,
  keyOf,
  present,
  UNDEFINED,
  type Arguments,
  type AbstractValue,
  type ValueSet,
} from '../model/values.js';

/** A key that a call is given. */
export interface Given {
  readonly key: Key;
  readonly node: ts.Node;
  /** Whether it is wrapped in `optional`. */
  readonly optional: boolean;
  /** Whether the expression may give another key, or none. */
  readonly unsure: boolean;
  /** The pattern of its family, if the expression may give another of its names. */
  readonly family?: Key;
}

/** One call of Heddle's API: its arguments, and the account of what in them could not be followed. */
export class ApiCall {
  /** The functions among the arguments that have been followed. */
  readonly #called = new Set<AbstractValue>();

  constructor(
    readonly m: Machine,
    readonly args: Arguments,
    readonly node: ts.Node,
    /** For a call on `UnifiedDI`, the container that is current. */
    readonly ambient?: Container,
  ) {}

  argument([index, ...names]: Argument): ValueSet {
    const whole = argumentAt(this.args, index);
    return names.reduce<ValueSet>((holder, name) => this.option(holder, name), {
      ...whole,
      at: whole.at ?? this.node,
    });
  }

  /** A property of an options object. Where the object is computed, its type may still tell. */
  option(holder: ValueSet, name: string): ValueSet {
    if (isAbsent(holder)) return holder;
    const { m, node } = this;
    const { at = node } = holder;
    if (at !== node && holder.candidates.every(isOpaque)) {
      const type = m.project.checker.getTypeAtLocation(at).getNonNullableType();
      if (type.flags & ts.TypeFlags.Object && !type.getProperty(name)) return { ...UNDEFINED, at };
    }
    const value = m.property(holder, name, node);
    const candidates =
      holder.candidates.length > present(holder).length
        ? [...value.candidates, ...UNDEFINED.candidates]
        : value.candidates;
    return { ...value, candidates, at: value.at ?? at };
  }

  /** The elements of an array, the values of an object, or with no shape the value itself. */
  each(value: ValueSet, shape: Shape | undefined): ValueSet[] {
    if (!shape) return [value];
    if (shape === 'record') {
      return entriesOf(this.m, value, this.node).map((entry) => ({
        ...entry.value,
        unsure: !entry.isSure || entry.value.unsure,
      }));
    }
    const { items, extra } = elementsOf(this.m, value, this.node);
    return [...items, ...extra];
  }

  /** The keys that a value may be. If it may be one that is not known, that is noted. */
  keys(value: ValueSet, action: Action): Given[] {
    const node = value.at ?? this.node;
    const candidates = present(value);
    const unsure = !!value.unsure || candidates.length > 1;
    return candidates.flatMap((candidate): Given | Given[] => {
      const key = keyOf(candidate);
      const { interner } = this.m;
      if (key) {
        const isOneName =
          key.base &&
          candidates.some((other) => other !== candidate && keyOf(other)?.base === key.base);
        return {
          key,
          node,
          optional: false,
          unsure,
          family: isOneName ? interner.pattern(key.base) : undefined,
        };
      }
      if (candidate.kind === 'optional') {
        return this.keys({ ...candidate.of, unsure: unsure || candidate.of.unsure }, action).map(
          (given) => ({
            ...given,
            optional: true,
          }),
        );
      }
      if (candidate.kind !== 'unknown' && candidate.kind !== 'unnamed') return [];
      const { family, members } = candidate.kind === 'unnamed' ? candidate : {};
      if (action === 'registers' || !members) {
        const effect = action === 'registers' ? 'what it registers' : 'whether it is registered';
        const finding = computed(
          node,
          `The key ${excerpt(node)} is computed, so ${effect} is not checked.`,
          action === 'asks' && typeof family === 'object'
            ? 'Give the name an enum or a union of literals as its type.'
            : 'Write the token or class itself, or cover this with validate() at run time.',
        );
        this.m.record({ kind: 'gap', node, call: this.node, action, family, members, finding });
      }
      if (action === 'registers' || typeof family !== 'object') return [];
      const pattern = interner.pattern(family);
      return (members ?? [pattern]).map((each) => ({
        key: each,
        node,
        optional: false,
        unsure: true,
        family: pattern,
      }));
    });
  }

  /** Lists something other than a key that cannot be followed. */
  note({ at: node = this.node }: ValueSet, message: (text: string) => string, cure: string): void {
    this.m.record({
      kind: 'gap',
      node,
      call: this.node,
      finding: computed(node, message(excerpt(node)), cure),
    });
  }

  /** Calls a function that the API is given. */
  run(callback: ValueSet, args: Arguments, link: Link = {}, self = UNDEFINED): ValueSet {
    this.skip(callback);
    const followed = {
      ...callback,
      candidates: callback.candidates.filter((candidate) => !isOpaque(candidate)),
    };
    return this.m.call(followed, args, this.node, self, { isAsync: true, ...link });
  }

  /** Keeps `runOthers` away from a function that is called in some other way. */
  skip(callback: ValueSet): void {
    for (const candidate of callback.candidates) this.#called.add(candidate);
  }

  /** Any other function among the arguments, such as a listener or a disposer, may be called later. */
  runOthers(): void {
    const { m, node, args } = this;
    const values = [...args.items, ...args.extra].flatMap((value) =>
      value.candidates.flatMap((candidate) =>
        candidate.kind === 'object' && !candidate.instanceOf
          ? [...candidate.fields.values()].map((pointsTo) => pointsTo.read(m))
          : { candidates: [candidate] },
      ),
    );
    for (const { candidates } of values) {
      const functions = candidates.filter(
        (candidate) =>
          (candidate.kind === 'function' || candidate.kind === 'native') &&
          !this.#called.has(candidate),
      );
      m.escape({ candidates: functions }, node);
    }
  }
}
