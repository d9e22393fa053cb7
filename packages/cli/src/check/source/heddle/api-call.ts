import ts from 'typescript';
import { computed } from '../../finding.js';
import { excerpt } from '../../syntax.js';
import type { Key } from '../../wiring.js';
import { elementsOf } from '../language/lists.js';
import { entriesOf } from '../language/objects.js';
import type { Argument, Shape } from '../model/api-table.js';
import type { Machine } from '../model/machine.js';
import type { Action, Link } from '../model/tasks.js';
import {
  argumentAt,
  isAbsent,
  isOpaque,
  keyOf,
  present,
  UNDEFINED,
  type Arguments,
  type Atom,
  type Value,
} from '../model/values.js';

/** A key that a call is given. */
export interface Given {
  readonly key: Key;
  readonly node: ts.Node;
  /** Whether it is wrapped in `optional`. */
  readonly optional: boolean;
  /** Whether the expression may give another key, or none. */
  readonly unsure: boolean;
}

/** One call of Heddle's API: its arguments, and the account of what in them could not be followed. */
export class ApiCall {
  /** The functions among the arguments that have been followed. */
  readonly #called = new Set<Atom>();

  constructor(
    readonly m: Machine,
    readonly args: Arguments,
    readonly node: ts.Node,
  ) {}

  argument([index, ...names]: Argument): Value {
    const whole = argumentAt(this.args, index);
    return names.reduce<Value>((holder, name) => this.option(holder, name), {
      ...whole,
      at: whole.at ?? this.node,
    });
  }

  /** A property of an options object. Where the object is computed, its type may still tell. */
  option(holder: Value, name: string): Value {
    if (isAbsent(holder)) return holder;
    const { m, node } = this;
    const { at = node } = holder;
    if (at !== node && holder.atoms.every(isOpaque)) {
      const type = m.project.checker.getTypeAtLocation(at).getNonNullableType();
      if (type.flags & ts.TypeFlags.Object && !type.getProperty(name)) return { ...UNDEFINED, at };
    }
    const value = m.property(holder, name, node);
    const atoms =
      holder.atoms.length > present(holder).length
        ? [...value.atoms, ...UNDEFINED.atoms]
        : value.atoms;
    return { ...value, atoms, at: value.at ?? at };
  }

  /** The elements of an array, the values of an object, or with no shape the value itself. */
  each(value: Value, shape: Shape | undefined): Value[] {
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
  keys(value: Value, action: Action): Given[] {
    const node = value.at ?? this.node;
    const atoms = present(value);
    const unsure = !!value.unsure || atoms.length > 1;
    return atoms.flatMap((atom): Given | Given[] => {
      const key = keyOf(atom);
      if (key) return { key, node, optional: false, unsure };
      if (atom.kind === 'optional') {
        return this.keys({ ...atom.of, unsure: unsure || atom.of.unsure }, action).map((given) => ({
          ...given,
          optional: true,
        }));
      }
      if (atom.kind === 'unknown' || atom.kind === 'unnamed') {
        const effect = action === 'registers' ? 'what it registers' : 'whether it is registered';
        const finding = computed(
          node,
          `The key ${excerpt(node)} is computed, so ${effect} is not checked.`,
          'Write the token or class itself, or cover this with validate() at run time.',
        );
        const family = atom.kind === 'unnamed' ? atom.family : undefined;
        this.m.record({ kind: 'gap', node, call: this.node, action, family, finding });
      }
      return [];
    });
  }

  /** Lists something other than a key that cannot be followed. */
  note({ at: node = this.node }: Value, message: (text: string) => string, cure: string): void {
    this.m.record({
      kind: 'gap',
      node,
      call: this.node,
      finding: computed(node, message(excerpt(node)), cure),
    });
  }

  /** Calls a function that the API is given. */
  run(callback: Value, args: Arguments, link: Link = {}, self = UNDEFINED): Value {
    for (const atom of callback.atoms) this.#called.add(atom);
    const followed = { ...callback, atoms: callback.atoms.filter((atom) => !isOpaque(atom)) };
    return this.m.call(followed, args, this.node, self, { isAsync: true, ...link });
  }

  /** Any other function among the arguments, such as a listener or a disposer, may be called later. */
  runOthers(): void {
    const { m, node, args } = this;
    const values = [...args.items, ...args.extra].flatMap((value) =>
      value.atoms.flatMap((atom) =>
        atom.kind === 'object' && !atom.instanceOf
          ? [...atom.fields.values()].map((cell) => cell.read(m))
          : { atoms: [atom] },
      ),
    );
    for (const { atoms } of values) {
      const functions = atoms.filter(
        (atom) => (atom.kind === 'function' || atom.kind === 'native') && !this.#called.has(atom),
      );
      m.escape({ atoms: functions }, node);
    }
  }
}
