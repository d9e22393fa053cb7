// A function that an emitter or a queue calls runs in the scope of whoever set it off.
import ts from 'typescript';
import { withScopedDependency } from '../../lifetimes.js';
import { distinctBy, groupBy } from '../collections.js';
import { BUILDING } from '../containers.js';
import { contains, isAccess, isFunction, isInside, nameOf, unwrap } from '../syntax.js';
import type { Key, Registration, ScopeAccess, UnboundCallback, Use } from '../wiring.js';
import type { Callers } from './callers.js';
import { symbolAt } from './language/symbols.js';
import type { Context, Fact, Subscription } from './model/contexts.js';
import type { Requests, Running } from './requests.js';

/** What is known of the running application. */
export interface Application {
  readonly checker: ts.TypeChecker;
  readonly callers: Callers;
  readonly requests: Requests;
  readonly contexts: readonly Context[];
  readonly facts: readonly Running[];
  readonly uses: ReadonlyMap<Fact, Use>;
  readonly registrations: readonly Registration[];
}

export function findUnboundCallbacks(app: Application): UnboundCallback[] {
  const handed = app.facts.flatMap(({ fact, context }) =>
    fact.kind === 'subscription' ? { fact, context } : [],
  );
  if (handed.length === 0) return [];
  const users = usersOfScope(app);
  if (users.size === 0) return [];

  const lifetimes = new Lifetimes(app);
  const found = handed.flatMap(({ fact, context }): UnboundCallback | [] => {
    const { node, functions, call, receiver, ambient } = fact;
    const access = functions.map((code) => users.get(code)).find(Boolean);
    if (!access || bindsItself(app.checker, fact)) return [];
    // A listener that is added at start-up is meant to run as whoever emits.
    const isShared = receiver
      ? app.requests.isInRequest(context, ambient) && lifetimes.outlivesRequest(receiver)
      : lifetimes.runsOnce(call);
    return isShared
      ? { node, receiver: receiver ?? call.expression, access, isWorker: !receiver }
      : [];
  });
  // One of the user's methods may pass the function on, and the first place is the user's to fix.
  return distinctBy(found, ({ node }) => node);
}

/** Each function that leads to an access of the current scope, with that access. */
function usersOfScope({
  callers,
  requests,
  facts,
  uses,
  registrations,
}: Application): Map<ts.Node, ScopeAccess> {
  // The lazy member of a scoped object reads its own scope, and that of a singleton the current one.
  const ofSingletons = new Set(
    registrations
      .filter(isSingleton)
      .flatMap(({ dependencies }) => dependencies.map(({ use }) => use)),
  );
  const accesses = new Map<Context, ScopeAccess>();
  for (const { fact, context } of facts) {
    if (fact.kind === 'registration') {
      const { key, node, ambient, lifetime } = fact.registration;
      if (ambient && lifetime !== 'scoped' && requests.isPerRequest(key))
        accesses.set(context, { key, node, isWrite: true });
    }
    const use = uses.get(fact);
    if (!use || use.manner === 'test' || use.manner === 'input') continue;
    const readsCurrent =
      use.isAmbient ||
      use.container.place === 'root' ||
      (use.container === BUILDING && ofSingletons.has(use));
    if (readsCurrent && requests.isPerRequest(use.key))
      accesses.set(context, { key: use.key, node: use.node, isWrite: false });
  }
  for (const [context, access] of accesses) {
    for (const { from, edge } of callers.of(context)) {
      if (!edge?.runsIn && !accesses.has(from) && !ts.isSourceFile(context.root))
        accesses.set(from, access);
    }
  }
  return new Map([...accesses].map(([{ root }, access]) => [root, access]));
}

/** Whether the method is the user's own, and ties the function to a scope or calls it at once. */
function bindsItself(checker: ts.TypeChecker, { call, receiver }: Subscription): boolean {
  const method =
    receiver && checker.getSymbolAtLocation(call.expression)?.declarations?.find(isFunction);
  if (!method) return false;
  const parameters = method.parameters.map(nameOf);
  return contains(
    method.body,
    (node) =>
      (ts.isIdentifier(node) && /^(bind|bindScope|snapshot|AsyncResource)$/.test(node.text)) ||
      (ts.isCallExpression(node) &&
        ts.isIdentifier(node.expression) &&
        parameters.includes(node.expression.text) &&
        ts.findAncestor(node, isFunction) === method),
  );
}

function isSingleton({ lifetime, container }: Registration): boolean {
  return (
    container.place !== 'scope' &&
    !!lifetime &&
    (lifetime === 'value' || withScopedDependency(lifetime) === 'captures')
  );
}

/** Tells, from where an object is kept, whether all requests share it. */
class Lifetimes {
  readonly #app: Application;
  readonly #byRoot: Map<ts.Node, Context[]>;
  readonly #builds = new Map<Context, Registration[]>();

  constructor(app: Application) {
    this.#app = app;
    this.#byRoot = groupBy(app.contexts, ({ root }) => root);
    const byCall = groupBy(app.registrations, ({ call }) => call);
    for (const { fact } of app.facts) {
      if (fact.kind === 'registration')
        this.#builds.set(fact.build, byCall.get(fact.registration.call) ?? []);
    }
  }

  outlivesRequest(expression: ts.Node, seen = new Set<ts.Node>()): boolean {
    const node = unwrap(expression);
    if (seen.size === seen.add(node).size) return false;
    if (ts.isCallExpression(node)) return this.#isSharedKey(this.#keyReadIn(node));
    if (isAccess(node)) {
      return node.expression.kind === ts.SyntaxKind.ThisKeyword
        ? this.#isSharedField(node)
        : this.outlivesRequest(node.expression, seen);
    }
    const [declared] =
      (ts.isIdentifier(node) && symbolAt(this.#app.checker, node)?.declarations) || [];
    if (!declared) return false;
    const declaration = ts.isBindingElement(declared)
      ? ts.walkUpBindingElementsAndPatterns(declared)
      : declared;
    const initializer = ts.isVariableDeclaration(declaration) && declaration.initializer;
    return this.runsOnce(declaration) || (!!initializer && this.outlivesRequest(initializer, seen));
  }

  /** Whether the code around a node runs for the application, and not for each request. */
  runsOnce(node: ts.Node): boolean {
    const owner = ts.findAncestor(node.parent, (each) => isFunction(each) || ts.isClassLike(each));
    if (!owner) return true;
    if (ts.isClassLike(owner)) return this.#isSharedClass(owner);
    if (ts.isClassElement(owner) && ts.isClassLike(owner.parent))
      return ts.isConstructorDeclaration(owner) && this.#isSharedClass(owner.parent);
    const contexts = this.#byRoot.get(owner) ?? [];
    return (
      contexts.length > 0 &&
      contexts.every((context) => {
        let build: Context | undefined = context;
        while (build && !this.#builds.has(build)) build = build.origin?.context;
        const isKept = !build || this.#builds.get(build)!.every(isSingleton);
        return isKept && !this.#app.requests.isInRequest(context);
      })
    );
  }

  #isSharedField(access: ts.AccessExpression): boolean {
    const owner = ts.findAncestor(access, ts.isClassLike);
    const field = this.#app.checker.getSymbolAtLocation(access)?.valueDeclaration;
    if (!owner || !field) return false;
    const key = ts.isParameter(field)
      ? this.#registrationsOf(owner)[0]?.dependencies.filter(({ use }) => use.manner === 'input')[
          field.parent.parameters.indexOf(field)
        ]?.use.key
      : this.#keyReadIn(field);
    if (key && this.#app.requests.isPerRequest(key)) return false;
    return this.#isSharedKey(key) || this.#isSharedClass(owner);
  }

  #isSharedClass(node: ts.Node): boolean {
    const own = this.#registrationsOf(node);
    if (own.length > 0) return own.every(isSingleton);
    return this.#app.facts.some(
      ({ fact, context }) =>
        fact.kind === 'construction' &&
        fact.classes.includes(node) &&
        ts.isSourceFile(context.root),
    );
  }

  #isSharedKey(key: Key | undefined): boolean {
    const own = this.#app.registrations.filter((each) => each.key === key && each.role !== 'wraps');
    return (
      !!key &&
      own.length > 0 &&
      !this.#app.requests.isPerRequest(key) &&
      own.every((each) => isSingleton(each) || each.lifetime === 'alias')
    );
  }

  #registrationsOf(node: ts.Node): Registration[] {
    return this.#app.registrations.filter(({ implementation }) => implementation?.node === node);
  }

  /** The key that a call asks for, or that a field is injected with. A function in it does not count. */
  #keyReadIn(node: ts.Node): Key | undefined {
    const around = ts.findAncestor(node, isFunction);
    return [...this.#app.uses.values()].find(
      (use) => isInside(use.node, node) && ts.findAncestor(use.node, isFunction) === around,
    )?.key;
  }
}
