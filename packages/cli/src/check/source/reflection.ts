import ts from 'typescript';
import type { Reflection } from '../wiring.js';
import type { Reading } from './reading.js';
import { classNameOf, isFunction } from './syntax.js';
import { UNKNOWN, type Located } from './value.js';

type Typed = ts.PropertyDeclaration | ts.ParameterDeclaration;

/** Reads keys from declared types, as `emitDecoratorMetadata` records them. */
export class Reflector {
  readonly found: Reflection[] = [];
  readonly #reading: Reading;

  constructor(reading: Reading) {
    this.#reading = reading;
  }

  /** The key of a keyless `@Injected()`. */
  ofMember(call: ts.CallExpression, name: string | undefined): Located[] {
    const member = call.parent.parent;
    if (name === undefined || !ts.isPropertyDeclaration(member))
      return [{ value: UNKNOWN, node: call }];
    return this.#ofType(member, name, true);
  }

  /** The keys of the nearest constructor's parameters. */
  ofConstructor({ value, node }: Located): Located[] {
    if (value.kind !== 'class') return [{ value: UNKNOWN, node }];
    const { evaluator } = this.#reading;
    const constructor = evaluator.constructorOf(value.node);
    if (!constructor) return [];
    if (!isFunction(constructor)) return [{ value: UNKNOWN, node }];

    const owner = constructor.parent;
    const isDecorated = [owner, ...constructor.parameters].some(
      (each) => ts.getDecorators(each)?.length,
    );
    return constructor.parameters.flatMap((parameter) => {
      for (const { expression } of ts.getDecorators(parameter) ?? []) {
        const call = evaluator.valueOf(expression);
        if (call.kind !== 'result' || !ts.isCallExpression(call.node)) continue;
        const key = evaluator.apiOf(call.node)?.api.parameterKey;
        if (key) return evaluator.argument(call.node, key);
      }
      const name = `the parameter ${parameter.name.getText()} of ${classNameOf(owner)}`;
      return this.#ofType(parameter, name, isDecorated);
    });
  }

  #ofType(declaration: Typed, name: string, isDecorated: boolean): Located[] {
    const node = declaration.type ?? declaration.name;
    const isErased = this.#isErased(declaration.type);
    this.found.push({
      node,
      name,
      isErased,
      isDecorated,
      isParameter: ts.isParameter(declaration),
    });
    if (isErased) return [];
    if (!ts.isTypeReferenceNode(node)) return [{ value: UNKNOWN, node }];
    const { checker, evaluator } = this.#reading;
    return [{ value: evaluator.symbolValue(checker.getSymbolAtLocation(node.typeName)), node }];
  }

  /** What a union comes to depends on the compiler, so it is not sure to be erased. */
  #isErased(type: ts.TypeNode | undefined): boolean {
    if (!type || !ts.isTypeReferenceNode(type)) return !type || !ts.isUnionTypeNode(type);
    const { checker } = this.#reading;
    const symbol = checker.getSymbolAtLocation(type.typeName);
    if (!symbol) return false;
    if (symbol.declarations?.some(ts.isTypeOnlyImportDeclaration)) return true;
    const target = symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
    // An interface may share its name with a token, which is no class.
    const isClass = checker.getTypeOfSymbol(target).getProperty('prototype') !== undefined;
    return !checker.isUnknownSymbol(target) && !isClass;
  }
}
