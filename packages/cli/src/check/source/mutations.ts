import ts from 'typescript';
import { remember } from '../collections.js';
import { isAccess, isAssignment, nameOf, walk } from './syntax.js';

const CHANGES_ARRAY = new Set(['push', 'unshift', 'splice', 'pop', 'shift', 'fill']);

/** Stands for an array's elements, and for a property whose name is computed. */
export const ANY_PROPERTY = Symbol('any property');
export type Property = string | typeof ANY_PROPERTY;

/** Where the source changes a variable or a property, which is then not what it started as. */
export class Mutations {
  /** Every `holder.property = …`. */
  readonly properties: { holder: ts.Expression; property: Property }[] = [];
  readonly #checker: ts.TypeChecker;
  readonly #variables = new Map<string, ts.Identifier[]>();

  constructor(files: readonly ts.SourceFile[], checker: ts.TypeChecker) {
    this.#checker = checker;
    for (const file of files) walk(file, (node) => this.#visit(node));
  }

  isAssigned(variable: ts.Symbol): boolean {
    return (this.#variables.get(variable.name) ?? []).some((node) => {
      const symbol = ts.isShorthandPropertyAssignment(node.parent)
        ? this.#checker.getShorthandAssignmentValueSymbol(node.parent)
        : this.#checker.getSymbolAtLocation(node);
      return symbol?.valueDeclaration === variable.valueDeclaration;
    });
  }

  #visit(node: ts.Node): void {
    if (isAssignment(node)) walk(node.left, (target) => this.#assign(target));
    if (ts.isPropertyAccessExpression(node) && CHANGES_ARRAY.has(node.name.text)) {
      this.properties.push({ holder: node.expression, property: ANY_PROPERTY });
    }
  }

  #assign(target: ts.Node): 'skip' | undefined {
    if (ts.isIdentifier(target)) remember(this.#variables, target.text, () => []).push(target);
    if (!isAccess(target)) return undefined;
    this.properties.push({ holder: target.expression, property: nameOf(target) ?? ANY_PROPERTY });
    return 'skip';
  }
}
