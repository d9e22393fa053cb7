import ts from 'typescript';
import type { Packages } from '../project/packages.js';
import { API, OWNERS, type Api } from './api-table.js';

/** A name of Heddle's API, as found behind a symbol. */
export interface ApiName {
  readonly name: string;
  /** The class, interface or variable that it is a member of. */
  readonly owner: string | undefined;
  readonly api: Api;
  readonly declaration: ts.Node;
}

const entries = Object.values(API).flatMap((names) => Object.entries(names));
const namesWhere = (test: (api: Api) => unknown): ReadonlySet<string> =>
  new Set(entries.filter(([, api]) => test(api)).map(([name]) => name.replace(/.*\./, '')));

/** A member by any other name is not worth working out a type for. */
export const API_NAMES = namesWhere(() => true);
export const REGISTERING_NAMES = namesWhere((api) => api.registers);
export const KEY_TAKING_NAMES = namesWhere((api) => api.registers ?? api.asks);

/** Looks a symbol up in the table, if one of Heddle's packages declares it. */
export function recognise(symbol: ts.Symbol, packages: Packages): ApiName | undefined {
  const node = symbol.valueDeclaration;
  const name = node && declaredName(node);
  return node && name !== undefined ? lookUp(node, name, ownerOf(node), packages) : undefined;
}

/** Looks up a member of a type, which may be the user's own subclass or `Pick` of Heddle's. */
export function recogniseMember(
  holder: ts.Type,
  member: ts.Symbol,
  packages: Packages,
): ApiName | undefined {
  const [declaration] = member.declarations ?? [];
  if (declaration) return lookUp(declaration, member.name, ownerOf(declaration), packages);
  // A member that a mapped type makes has no declaration of its own.
  const type = holder.getSymbol()?.declarations?.[0];
  return type && lookUp(type, member.name, declaredName(type), packages);
}

function lookUp(
  node: ts.Node,
  name: string,
  owner: string | undefined,
  packages: Packages,
): ApiName | undefined {
  if (owner !== undefined && !OWNERS.has(owner)) return undefined;
  const heddlePackage = packages.heddlePackageOf(node.getSourceFile());
  const table = (heddlePackage !== undefined && API[heddlePackage]) || {};
  const listed = [`${owner}.${name}`, name].find((candidate) => Object.hasOwn(table, candidate));
  const api = listed === undefined ? undefined : table[listed];
  return api && { name, owner, api, declaration: node };
}

function ownerOf(declaration: ts.Node): string | undefined {
  const owner = ts.findAncestor(declaration.parent, (node) => declaredName(node) !== undefined);
  return owner && declaredName(owner);
}

function declaredName(node: ts.Node): string | undefined {
  const { name } = node as ts.NamedDeclaration;
  // Bundling declarations numbers the names that clash: `resolve$1`.
  return name && ts.isIdentifier(name) ? name.text.replace(/\$\d+$/, '') : undefined;
}
