// The names that `named(Key, name)` may be given, going by the type of a name whose value is not known.
import ts from 'typescript';
import { distinctBy } from '../../collections.js';
import { nameOf, unwrap } from '../../syntax.js';
import { symbolAt } from '../language/symbols.js';
import type { Context } from '../model/contexts.js';
import { nameOfText, type Name } from '../model/interner.js';
import type { Machine } from '../model/machine.js';
import { keyOf, type Scope, type ValueSet } from '../model/values.js';
import type { ApiCall } from './api-call.js';

/** Absent where the names have no end, as for `string`. */
type Names = Name[] | undefined;

const MOST_NAMES = 1_000;
const DEEPEST = 12;

/** The key and the function of each `registerMaker`, by the context of its build. */
export const makers = (): Map<Context, { key: ValueSet; maker: ValueSet }> => new Map();

/** What the type allows, both where `named` is called and where a helper's caller wrote the name. */
export function namesByType({ m, node, args }: ApiCall, name: ValueSet): Names {
  const isDirect = ts.isCallExpression(node) && node.arguments.length === args.items.length;
  const places = [isDirect && node.arguments[1], name.passed && !name.unsure && name.at];
  const [here, there] = places.map((place) => (place ? namesAt(m, place, 0) : undefined));
  return common(here, there);
}

/** They have nothing in common where a helper has changed the name, and then the first counts. */
function common(first: Names, second: Names): Names {
  const both = first && second && first.filter(({ id }) => second.some((other) => other.id === id));
  return both?.length ? both : (first ?? second);
}

function namesAt(m: Machine, written: ts.Node, depth: number): Names {
  if (depth > DEEPEST) return undefined;
  const { checker } = m.project;
  const node = unwrap(written);
  const inner = (part: ts.Node): Names => namesAt(m, part, depth + 1);
  if (ts.isTemplateExpression(node)) {
    return node.templateSpans.reduce<Names>(
      (heads, { expression, literal }) => joined(heads, inner(expression), literal.text),
      [nameOfText(node.head.text)],
    );
  }
  const converted = convertedToText(node);
  if (converted) return joined([nameOfText('')], inner(converted), '');

  const symbol = ts.isIdentifier(node) ? symbolAt(checker, node) : undefined;
  const declaration = symbol?.valueDeclaration;
  const isConstant =
    declaration &&
    ts.isVariableDeclaration(declaration) &&
    declaration.parent.flags & ts.NodeFlags.Const;
  // Where a variable is used, its type is narrowed, but a type parameter may have given way to its bound.
  const narrowed = namesIn(m, checker.getTypeAtLocation(node), m.scope, depth);
  const declared = symbol && namesIn(m, checker.getTypeOfSymbol(symbol), m.scope, depth);
  return (
    common(narrowed, declared) ??
    (node === written
      ? undefined
      : namesIn(m, checker.getTypeAtLocation(written), m.scope, depth)) ??
    (declaration && ts.isParameter(declaration) ? namesOfMaker(m, declaration) : undefined) ??
    (isConstant && declaration.initializer ? inner(declaration.initializer) : undefined)
  );
}

/** The `x` of `String(x)` and `x.toString()`. */
function convertedToText(node: ts.Node): ts.Node | undefined {
  if (!ts.isCallExpression(node)) return undefined;
  const { expression: callee, arguments: args } = node;
  if (ts.isIdentifier(callee)) return callee.text === 'String' ? args[0] : undefined;
  const isToString =
    ts.isPropertyAccessExpression(callee) && nameOf(callee) === 'toString' && args.length === 0;
  return isToString ? callee.expression : undefined;
}

function joined(heads: Names, middles: Names, end: string): Names {
  if (!heads || !middles || heads.length * middles.length > MOST_NAMES) return undefined;
  return heads.flatMap((head) => middles.map(({ text }) => nameOfText(head.text + text + end)));
}

function namesIn(m: Machine, type: ts.Type, scope: Scope, depth: number): Names {
  if (depth > DEEPEST) return undefined;
  const { checker } = m.project;
  const parts = (type.isUnion() ? type.types : [type])
    .filter(({ flags }) => !(flags & (ts.TypeFlags.Null | ts.TypeFlags.Undefined)))
    .map((part): Names => {
      if (part.isStringLiteral()) return [nameOfText(part.value)];
      if (part.isNumberLiteral()) return [{ id: `number ${part.value}`, text: `${part.value}` }];
      if (part.flags & ts.TypeFlags.UniqueESSymbol) return nameOfSymbol(part.symbol);
      if (part.isIndexType()) {
        const object = argumentFor(m, part.type, scope)?.type;
        if (
          object &&
          checker.getIndexInfosOfType(object).length === 0 &&
          object.flags & ts.TypeFlags.Object
        )
          return object.getProperties().map(({ name }) => nameOfText(name));
      }
      // `N & string` is how a generic helper says that its names are strings.
      const generic = part.isIntersection()
        ? part.types.find(({ flags }) => flags & ts.TypeFlags.Instantiable)
        : undefined;
      if (generic) return namesIn(m, generic, scope, depth + 1);
      const given = argumentFor(m, part, scope);
      const bound = checker.getBaseConstraintOfType(part);
      return (
        (given && namesIn(m, given.type, given.scope, depth + 1)) ??
        (bound && bound !== part ? namesIn(m, bound, scope, depth + 1) : undefined)
      );
    });
  if (parts.includes(undefined)) return undefined;
  const names = distinctBy(
    parts.flatMap((part) => part ?? []),
    ({ id }) => id,
  );
  return names.length > 0 && names.length <= MOST_NAMES ? names : undefined;
}

/** A symbol is the constant that holds it, unless `Symbol.for` makes it, which anyone can do again. */
function nameOfSymbol({ valueDeclaration: node, name }: ts.Symbol): Names {
  if (!node) return undefined;
  const made = (node as ts.VariableDeclaration).initializer;
  const [first] = made && ts.isCallExpression(made) ? made.arguments : [];
  const description = first && ts.isStringLiteralLike(first) ? first.text : name;
  const isGlobal = made && ts.isCallExpression(made) && nameOf(made.expression) === 'for';
  const id = isGlobal
    ? `Symbol.for ${description}`
    : `symbol ${node.getSourceFile().fileName} ${node.pos}`;
  return [{ id, text: description }];
}

/** What a type parameter stands for in the call, or the instance, that the code is being followed for. */
function argumentFor(
  m: Machine,
  parameter: ts.Type,
  first: Scope,
): { type: ts.Type; scope: Scope } | undefined {
  const { checker } = m.project;
  const declaration = parameter.getSymbol()?.declarations?.find(ts.isTypeParameterDeclaration);
  if (!declaration) return undefined;
  const owner = declaration.parent as ts.SignatureDeclaration | ts.ClassLikeDeclaration;
  const index = owner.typeParameters?.indexOf(declaration) ?? -1;

  const scopes = new Set([first]);
  for (const { node, call, outer, self } of scopes) {
    let type: ts.Type | undefined;
    if (node === owner && call && ts.isCallExpression(call.node)) {
      const signature = checker.getResolvedSignature(call.node);
      if (signature?.declaration === owner)
        type = checker.getTypeArgumentsForResolvedSignature(signature)?.[index];
    } else if (ts.isClassLike(owner) && node.parent === owner) {
      const [instance, other] = self?.read(m).candidates ?? [];
      if (!other && instance?.kind === 'object' && instance.instanceOf) {
        const made = ts.isNewExpression(instance.node) ? instance.node : instance.instanceOf.node;
        type = argumentsOfClass(checker, checker.getTypeAtLocation(made), owner)?.[index];
      }
    }
    if (type && type !== parameter) return { type, scope: call?.scope ?? first };
    if (outer) scopes.add(outer);
    if (call) scopes.add(call.scope);
  }
  return undefined;
}

function argumentsOfClass(
  checker: ts.TypeChecker,
  first: ts.Type,
  owner: ts.Node,
): readonly ts.Type[] | undefined {
  const types = new Set([first]);
  for (const type of types) {
    const reference = type as ts.TypeReference;
    if (type.getSymbol()?.valueDeclaration === owner) return checker.getTypeArguments(reference);
    for (const base of (reference.target ?? type).getBaseTypes() ?? []) types.add(base);
  }
  return undefined;
}

/** A maker may take any string, while the type of its key says which it is called with. */
function namesOfMaker(m: Machine, parameter: ts.ParameterDeclaration): Names {
  const { checker } = m.project;
  const all = m.table(makers);
  let context: Context | undefined = m.context;
  while (context && !all.has(context)) context = context.origin?.context;
  const { key, maker } = (context && all.get(context)) ?? {};
  const isItsParameter = maker?.candidates.some(
    (each) => each.kind === 'function' && each.node === parameter.parent,
  );
  if (!key || !isItsParameter) return undefined;

  // The maker's first parameter is the resolver.
  const index = parameter.parent.parameters.indexOf(parameter) - 1;
  const [only, other] = key.candidates;
  for (const place of [key.at, only && !other && keyOf(only)?.node]) {
    const type = place && checker.getTypeAtLocation(place);
    if (!type || !(type.flags & ts.TypeFlags.Object)) continue;
    const isReference = (type as ts.ObjectType).objectFlags & ts.ObjectFlags.Reference;
    const [made] = isReference
      ? checker.getTypeArguments(type as ts.TypeReference)
      : (type.aliasTypeArguments ?? []);
    const declared = made?.getCallSignatures()[0]?.parameters[index];
    const names = declared && namesIn(m, checker.getTypeOfSymbol(declared), m.scope, 0);
    if (names) return names;
  }
  return undefined;
}
