import ts from 'typescript';
import { remember } from '../collections.js';
import { nameOf, wrapped } from '../syntax.js';
import type { CallGraph } from './call-graph.js';
import type { Context, Edge, Site } from './model/contexts.js';

/** What leads to a context: an edge, or with none, a member's name and type. */
export interface Caller {
  readonly from: Context;
  readonly edge?: Edge;
}

/**
 * The call graph read backwards. The interpreter does not follow what a container gives, so it has no
 * edge for `inject(Inbox).summary()`. Here the type checker adds those, for the few members that are asked about.
 */
export class Callers {
  readonly #known = new Map<ts.Node, Caller[]>();

  constructor(
    private readonly checker: ts.TypeChecker,
    private readonly graph: CallGraph,
    private readonly blindReads: ReadonlyMap<string, readonly Site[]>,
    private readonly runs: (context: Context) => boolean,
  ) {}

  of(context: Context): Caller[] {
    // An edge that is gated by a name only says that the method exists.
    const direct = this.graph
      .edgesTo(context)
      .filter(({ edge }) => !edge.kind && typeof edge.gate !== 'string');
    const member = memberOf(context.root);
    const byType = member ? remember(this.#known, member, () => this.#readersOf(member)) : [];
    return [...direct, ...byType].filter(({ from }) => this.runs(from));
  }

  #readersOf(member: ts.Node): Caller[] {
    return (this.blindReads.get(nameOf(member) ?? '') ?? []).flatMap(({ context, node }) =>
      this.runs(context) && this.#mayRead(node, member) ? { from: context } : [],
    );
  }

  #mayRead(access: ts.Node, member: ts.Node): boolean {
    const { checker } = this;
    if (!ts.isPropertyAccessExpression(access)) return false;
    const declarations: readonly ts.Node[] =
      checker.getSymbolAtLocation(access.name)?.declarations ?? [];
    if (declarations.includes(member)) return true;
    // Through an interface or a base class of the user's own, it may be any class that fits.
    return (
      declarations.some(
        (each) =>
          !each.getSourceFile().isDeclarationFile &&
          (ts.isTypeElement(each) || ts.isClassElement(each)),
      ) &&
      checker.isTypeAssignableTo(
        checker.getTypeAtLocation(member.parent),
        checker.getTypeAtLocation(access.expression).getNonNullableType(),
      )
    );
  }
}

/** The member of a class or an object that `code` is, or is the value of. */
function memberOf(code: ts.Node): ts.Node | undefined {
  if (!code.parent) return undefined;
  if (ts.isClassElement(code)) return code;
  const { parent } = wrapped(code);
  return ts.isPropertyDeclaration(parent) || ts.isPropertyAssignment(parent) ? parent : undefined;
}
