// What is known of how the user's classes are constructed.
import ts from 'typescript';
import { groupBy } from '../collections.js';
import { classNameOf, isFunction, isInside } from '../syntax.js';
import type { Consumer, Dependency, Member, Registration, Use } from '../wiring.js';
import type { Fact } from './model/contexts.js';

type Construction = Extract<Fact, { kind: 'construction' }>;

export class ClassesSeen {
  readonly #constructions: readonly Construction[];
  readonly #adopted: ReadonlySet<number>;
  readonly #dependencies: readonly Dependency[];

  constructor(facts: readonly Fact[], registrations: readonly Registration[]) {
    this.#constructions = facts.filter((fact) => fact.kind === 'construction');
    this.#adopted = new Set(facts.flatMap((fact) => (fact.kind === 'adoption' ? fact.id : [])));
    this.#dependencies = registrations.flatMap(({ dependencies }) => dependencies);
  }

  /** The classes in which `uses` are written, less those that a registration accounts for. */
  consumers(uses: readonly Use[]): Consumer[] {
    const built = new Set(
      this.#constructions.flatMap(({ id, classes }) => (this.#adopted.has(id) ? classes : [])),
    );
    const traced = new Set(this.#dependencies.map(({ use }) => use.call));
    const byClass = groupBy(
      uses.filter(({ call }) => !traced.has(call)),
      ({ node, call }) =>
        ts.findAncestor(node, ts.isClassLike) ?? ts.findAncestor(call, ts.isClassLike),
    );
    return [...byClass].flatMap(([node, own]) => {
      if (!node || built.has(node)) return [];
      const dependencies = own.map((use): Dependency => {
        const holder = ts.findAncestor(use.node, (each) => isFunction(each) || each === node);
        const isNow =
          use.member === undefined &&
          (!holder || holder === node || ts.isConstructorDeclaration(holder));
        return { use, timing: isNow ? 'now' : 'later', gated: false };
      });
      return { name: classNameOf(node), node, dependencies };
    });
  }

  /** A container repairs only the object that it is handed: a registered class, or what a factory returns. */
  isRepaired({ name, owner }: Member): boolean {
    const isReadEarly = this.#dependencies.some(
      ({ use, timing }) =>
        use.member === name &&
        timing !== 'later' &&
        (isInside(use.node, owner) || !isInside(use.node, use.call)),
    );
    const own = this.#constructions.filter(({ classes }) => classes.includes(owner));
    return !isReadEarly && own.length > 0 && own.every(({ id }) => this.#adopted.has(id));
  }
}
