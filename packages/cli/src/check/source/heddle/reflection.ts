// Keys that are read from declared types, as `emitDecoratorMetadata` records them.
import ts from 'typescript';
import { classNameOf, isFunction } from '../../syntax.js';
import { readSymbol } from '../language/names.js';
import { lineageOf } from '../language/objects.js';
import type { Machine } from '../model/machine.js';
import { NOTHING, UNKNOWN, type AbstractValue, type ValueSet } from '../model/values.js';

type Typed = ts.PropertyDeclaration | ts.ParameterDeclaration;

/** The key of a keyless `@Injected()`. */
export function keyOfMember(m: Machine, member: ts.Node, name: string): ValueSet {
  return ts.isPropertyDeclaration(member) ? keyOfType(m, member, name, true) : NOTHING;
}

/** The keys of the nearest constructor's parameters. `at` is where the class is named. */
export function keysOfConstructor(
  m: Machine,
  made: AbstractValue,
  at: ts.Node | undefined,
): ValueSet[] {
  const unknown = [{ ...UNKNOWN, at }];
  if (made.kind !== 'class') return takesNothing(made) ? [] : unknown;
  const { classes, foreign } = lineageOf(m, made);
  for (const owner of classes) {
    const constructor = owner.node.members.filter(isFunction).find(ts.isConstructorDeclaration);
    if (!constructor) continue;
    const isDecorated = [owner.node, ...constructor.parameters].some(
      (each) => ts.getDecorators(each)?.length,
    );
    owner.decorated.watch(m);
    return constructor.parameters.map((parameter) => {
      const name = `the parameter ${parameter.name.getText()} of ${classNameOf(owner.node)}`;
      return (
        owner.parameterKeys.get(parameter)?.read(m) ?? keyOfType(m, parameter, name, isDecorated)
      );
    });
  }
  return !foreign || takesNothing(foreign) ? [] : unknown;
}

/** Whether a library's class declares no constructor with parameters. */
function takesNothing(candidate: AbstractValue): boolean {
  const node = candidate.kind === 'declared' && candidate.key.node;
  if (!node || !ts.isClassLike(node)) return false;
  return !node.members.some(
    (member) => ts.isConstructorDeclaration(member) && member.parameters.length > 0,
  );
}

function keyOfType(m: Machine, declaration: Typed, name: string, isDecorated: boolean): ValueSet {
  const { checker } = m.project;
  const node = declaration.type ?? declaration.name;
  const isErased = leavesNoClass(checker, declaration.type);
  const isParameter = ts.isParameter(declaration);
  m.record({ kind: 'reflection', reflection: { node, name, isErased, isDecorated, isParameter } });
  if (isErased) return NOTHING;
  const value = ts.isTypeReferenceNode(node)
    ? readSymbol(m, checker.getSymbolAtLocation(node.typeName), node)
    : UNKNOWN;
  return { candidates: value.candidates, at: node };
}

/** What a union comes to depends on the compiler, so it is not sure to be erased. */
function leavesNoClass(checker: ts.TypeChecker, type: ts.TypeNode | undefined): boolean {
  if (!type || !ts.isTypeReferenceNode(type)) return !type || !ts.isUnionTypeNode(type);
  const symbol = checker.getSymbolAtLocation(type.typeName);
  if (!symbol) return false;
  if (symbol.declarations?.some(ts.isTypeOnlyImportDeclaration)) return true;
  const target = symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
  // An interface may share its name with a token, which is no class.
  const isClass = checker.getTypeOfSymbol(target).getProperty('prototype') !== undefined;
  return !checker.isUnknownSymbol(target) && !isClass;
}
