import ts from 'typescript';
import { remember } from '../collections.js';
import type { Key } from '../wiring.js';
import { classNameOf, nameOf } from './syntax.js';
import type { Value } from './value.js';

/** Gives the same `Key` for whatever is the same key at run time. */
export class Keys {
  readonly #checker: ts.TypeChecker;
  readonly #byOrigin = new Map<ts.Node | Key | 'token.for', Map<string, Key>>();

  constructor(checker: ts.TypeChecker) {
    this.#checker = checker;
  }

  of(value: Value): Key | undefined {
    switch (value.kind) {
      case 'token':
        return value.key;
      case 'class': {
        const { node } = value;
        return this.#intern(node, '', () => ({ kind: 'class', name: classNameOf(node), node }));
      }
      case 'declared':
        return this.#declared(value.node, value.path);
      case 'api': {
        const node = value.declaration;
        return ts.isClassLike(node) ? this.of({ kind: 'class', node }) : undefined;
      }
      default:
        return undefined;
    }
  }

  token(node: ts.Node, name: string): Key {
    return this.#intern(node, '', () => ({ kind: 'token', name, node }));
  }

  shared(node: ts.Node, name: string): Key {
    return this.#intern('token.for', name, () => ({ kind: 'token.for', name, node }));
  }

  named(node: ts.Node, base: Key, name: string): Key {
    return this.#intern(base, name, () => ({
      kind: 'named',
      name: `${base.name}(${name})`,
      node,
      base,
    }));
  }

  #declared(node: ts.Declaration, path: readonly string[]): Key {
    return this.#intern(node, JSON.stringify(path), () => {
      // Built-in classes such as URL are declared as variables.
      const isClass =
        path.length === 0 &&
        ts.isVariableDeclaration(node) &&
        this.#checker.getTypeAtLocation(node).getConstructSignatures().length > 0;
      const name = [nameOf(node) ?? 'default', ...path].join('.');
      return { kind: isClass ? 'class' : 'declared', name, node };
    });
  }

  #intern(origin: ts.Node | Key | 'token.for', name: string, make: () => Key): Key {
    return remember(
      remember(this.#byOrigin, origin, () => new Map<string, Key>()),
      name,
      make,
    );
  }
}
