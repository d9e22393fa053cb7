import ts from 'typescript';
import { remember } from '../../collections.js';
import type { Container } from '../../containers.js';
import { nameOf } from '../../syntax.js';
import type { Key, Module } from '../../wiring.js';
import type { Api } from './api-table.js';
import { nextId } from './contexts.js';
import {
  valueOf,
  type AbstractValue,
  type AbstractOf,
  type Handle,
  type ValueSet,
} from './values.js';

/** The second argument of `named`: a string, a number or a symbol. */
export interface Name {
  readonly id: string;
  readonly text: string;
}

export function nameOfText(text: string): Name {
  return { id: `string ${text}`, text };
}

/** Gives the same abstract value for whatever is the same at run time, wherever it is written. */
export class Interner {
  readonly #checker: ts.TypeChecker;
  readonly #texts = new Map<string, ValueSet>();
  readonly #interned = new Map<unknown, Map<unknown, AbstractValue>>();

  constructor(checker: ts.TypeChecker) {
    this.#checker = checker;
  }

  text(value: string): ValueSet {
    return remember(this.#texts, value, () => valueOf({ id: nextId(), kind: 'literal', value }));
  }

  /** The abstract value of a token, for code that holds only its key. */
  token(key: Key): AbstractOf<'token'> {
    return this.#intern('token', key, () => ({ id: nextId(), kind: 'token', key }));
  }

  shared(name: string, node: ts.Node): AbstractOf<'token'> {
    return this.#intern('token.for', name, () => this.token({ kind: 'token.for', name, node }));
  }

  /** A token that one of Heddle's packages exports. */
  builtIn(name: string, node: ts.Node): AbstractOf<'token'> {
    return this.#intern('built in', name, () => this.token({ kind: 'token', name, node }));
  }

  /** `id` tells apart names that print alike, such as 1 and '1'. */
  named(base: Key, { id, text }: Name, node: ts.Node): AbstractOf<'token'> {
    return this.#intern(base, id, () =>
      this.token({ kind: 'named', name: `${base.name}(${text})`, node, base }),
    );
  }

  /** The key that stands for any name of `base`. */
  pattern(base: Key): Key {
    const key: Key = {
      kind: 'named',
      name: `${base.name}(…)`,
      node: base.node,
      base,
      isPattern: true,
    };
    return this.#intern('pattern', base, () => this.token(key)).key;
  }

  unnamed(family: Key | 'token.for', members?: readonly Key[]): AbstractValue {
    const ids = members?.map((key) => this.token(key).id).join();
    return this.#intern(`unnamed ${ids}`, family, () => ({
      id: nextId(),
      kind: 'unnamed',
      family,
      members,
    }));
  }

  namespace(symbol: ts.Symbol): AbstractValue {
    return this.#intern('namespace', symbol, () => ({ id: nextId(), kind: 'namespace', symbol }));
  }

  /** Something from a declaration file, or with `path`, a property of it. */
  declared(node: ts.Node, path = nameOf(node) ?? 'default'): AbstractOf<'declared'> {
    const checker = this.#checker;
    const key: Key = {
      name: path,
      node,
      // Worked out only for a key, since it takes a type. Classes such as URL are declared as variables.
      get kind() {
        if (path.includes('.')) return 'declared';
        if (ts.isClassLike(node)) return 'class';
        return checker.getTypeAtLocation(node).getConstructSignatures().length > 0
          ? 'class'
          : 'declared';
      },
    };
    return this.#intern(node, path, () => ({ id: nextId(), kind: 'declared', key }));
  }

  api(api: Api, receiver?: Handle, declaration?: ts.Node): AbstractOf<'api'> {
    return this.#intern(api, receiver, () => {
      const key =
        declaration && ts.isClassLike(declaration) ? this.declared(declaration).key : undefined;
      return { id: nextId(), kind: 'api', api, receiver, key };
    });
  }

  /** With no container, `UnifiedDI`. */
  handle(container: Container | undefined, module?: Module): Handle {
    return this.#intern(container, module, () => ({
      id: nextId(),
      kind: 'container',
      container,
      module,
    }));
  }

  #intern<A extends AbstractValue>(first: unknown, second: unknown, make: () => A): A {
    const bySecond = remember(this.#interned, first, () => new Map<unknown, AbstractValue>());
    return remember(bySecond, second, make) as A;
  }
}
