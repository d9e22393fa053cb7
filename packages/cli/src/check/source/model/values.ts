import type ts from 'typescript';
import { remember } from '../../collections.js';
import type { Container } from '../../containers.js';
import type { FunctionNode } from '../../syntax.js';
import type { Key, Module } from '../../wiring.js';
import type { Api } from './api-table.js';
import { Flag, nextId, Watched, type Worklist, type Context } from './contexts.js';

/** What an expression may be, without running it. */
export interface ValueSet {
  /** It is one of these. There are none while nothing has reached it yet. */
  readonly candidates: readonly AbstractValue[];
  /** The best place in the source to point at for it. */
  readonly at?: ts.Node;
  /** Whether `at` is where a caller wrote it, which matters more than where a helper uses it. */
  readonly passed?: boolean;
  /** Whether it may have been left out on the way, as by `filter`. */
  readonly unsure?: boolean;
}

/** One thing that an expression may be. It stands for any number of values of the running program. */
export type AbstractValue = { readonly id: number } & (
  | { readonly kind: 'unknown' }
  | { readonly kind: 'literal'; readonly value: string | boolean | null | undefined }
  | { readonly kind: 'token'; readonly key: Key }
  /** `named(family, …)` or `token.for(…)` with a name that is not known. */
  | {
      readonly kind: 'unnamed';
      readonly family:
        Key | 'token.for'; /** The keys that it may be, if the name's type lists them. */
      readonly members?: readonly Key[];
    }
  | { readonly kind: 'optional'; readonly of: ValueSet }
  | { readonly kind: 'function'; readonly node: FunctionNode; readonly scope: Scope }
  /** A function that the checker models itself, such as a bound one or a decorator of Heddle's. */
  | { readonly kind: 'native'; readonly call: (args: Arguments, node: ts.Node) => ValueSet }
  | { readonly kind: 'namespace'; readonly symbol: ts.Symbol }
  /** Something from a declaration file, or a property of it. */
  | { readonly kind: 'declared'; readonly key: Key }
  /** A name of Heddle's API. A method has the container that it was taken from. */
  | { readonly kind: 'api'; readonly api: Api; readonly key?: Key; readonly receiver?: Handle }
  /** What a decorator is handed. */
  | { readonly kind: 'target'; readonly owner: AbstractClass; readonly decorator: ts.Decorator }
  | Handle
  | AbstractClass
  | AbstractObject
  | AbstractList
);
export type AbstractOf<Kind extends AbstractValue['kind']> = Extract<AbstractValue, { kind: Kind }>;

/** A container, as one module or the program at large holds it. */
export interface Handle {
  readonly id: number;
  readonly kind: 'container';
  /** `UnifiedDI` has none of its own. */
  readonly container: Container | undefined;
  readonly module?: Module;
}

export interface AbstractClass {
  readonly id: number;
  readonly kind: 'class';
  readonly key: Key;
  readonly node: ts.ClassLikeDeclaration;
  /** The scope of its body. */
  readonly scope: Scope;
  readonly base: PointsToSet;
  readonly statics: AbstractObject;
  /** For each member with one of Heddle's decorators, what asks for its key. */
  readonly injected: Map<
    ts.ClassElement,
    { readonly id: number; readonly ask: (home: Container, isAssigned: boolean) => void }
  >;
  /** The keys that `@Inject` gives to parameters. */
  readonly parameterKeys: Map<ts.Node, PointsToSet>;
  /** Changes with the last two. */
  readonly decorated: Watched;
}

export interface InjectedMember {
  /** Asks for its key. */
  readonly context: Context;
  /** Whether it is given a value by hand, and so may never ask. */
  readonly isAssigned: Flag;
}

/** An object literal, an instance, or the static side of a class. */
export class AbstractObject {
  readonly id = nextId();
  readonly kind = 'object';
  readonly fields = new Map<string, PointsToSet>();
  /** The fields that it has from the start. */
  readonly initial = new Set<string>();
  /** Changes when a field is added. */
  readonly shape = new Watched();
  /** What is stored under names that are not known. */
  readonly anyField = new PointsToSet();
  /** Whether it may have fields that cannot be seen, as from a spread or a library's base class. */
  readonly isOpen = new Flag();
  /** Whether it has gone where it cannot be followed, and so may be changed there. */
  readonly hasEscaped = new Flag();
  /** Its injected members, by the name of their field. */
  members?: Map<string, InjectedMember>;
  /** For an instance of a subclass of `Container`. */
  container?: Handle;
  /** For a view, whose assignments register. */
  onAssign?: (name: string, node: ts.Node) => void;

  constructor(
    readonly node: ts.Node,
    readonly instanceOf?: AbstractClass,
  ) {}
}

/** An array or a set, or a map, whose elements are pairs. */
export class AbstractList {
  readonly id = nextId();
  readonly kind = 'list';
  readonly items: PointsToSet[] = [];
  /** What it may hold besides, in no known order. */
  readonly extra = new PointsToSet();
  /** Whether its items may have been moved or removed. */
  readonly isDisturbed = new Flag();

  constructor(readonly form: 'array' | 'set' | 'map') {}
}

/** The arguments of a call, or the elements of a list. */
export interface Arguments {
  readonly items: readonly ValueSet[];
  /** Those that may be there too, in no known order. */
  readonly extra: readonly ValueSet[];
}

/** The variables of one run of a file, a function, a class body or a loop's body. */
export class Scope {
  readonly variables = new Map<ts.Node, PointsToSet>();
  /** The functions and classes that are declared or written here. */
  readonly closures = new Map<ts.Node, AbstractValue>();
  /** `this`, unless it is that of the scope outside. */
  self?: PointsToSet;
  /** What a function's run returns. */
  result?: PointsToSet;
  /** For a function's run, the call that began it, whose type arguments hold here. */
  call?: { readonly node: ts.Node; readonly scope: Scope };

  constructor(
    readonly node: ts.Node,
    readonly outer: Scope | undefined,
  ) {}
}

/** Bounds a points-to set, so that the analysis ends: what the set may not take becomes unknown. */
export interface Widening extends Worklist {
  /** Whether a points-to set that holds `count` abstract values takes this one too. If not, it has gone out of sight. */
  admits(candidate: AbstractValue, count: number): boolean;
}

/** A variable, a field or a result: everything that is ever put there. */
export class PointsToSet extends Watched {
  /** Each abstract value with its own place in the source. Absent while there is at most one, as is usual. */
  #parts: Map<AbstractValue, ValueSet> | undefined;
  #whole: ValueSet | undefined = NOTHING;

  get isEmpty(): boolean {
    return this.#whole === NOTHING;
  }

  read(worklist: Worklist): ValueSet {
    this.watch(worklist);
    return this.peek();
  }

  /** Reads without watching, for a guess that need not be made again. */
  peek(): ValueSet {
    return (this.#whole ??= union(this.#each()));
  }

  /** One value for each abstract value. */
  readEach(worklist: Worklist): ValueSet[] {
    this.watch(worklist);
    return this.#each();
  }

  add(widening: Widening, value: ValueSet): void {
    const { candidates, unsure } = value;
    if (candidates.length === 1 && this.isEmpty) {
      this.#whole = value;
      this.changed(widening);
      return;
    }
    for (const given of candidates) {
      const parts = (this.#parts ??= new Map(
        this.#each().map((part) => [part.candidates[0] ?? given, part]),
      ));
      const candidate = parts.has(given) || widening.admits(given, parts.size) ? given : TOP;
      const known = parts.get(candidate);
      if (known && (known.unsure || !unsure)) continue;
      parts.set(candidate, { candidates: [candidate], at: value.at, passed: value.passed, unsure });
      this.#whole = undefined;
      this.changed(widening);
    }
  }

  #each(): ValueSet[] {
    if (this.#parts) return [...this.#parts.values()];
    return this.#whole && !this.isEmpty ? [this.#whole] : [];
  }
}

export function valueOf(candidate: AbstractValue): ValueSet {
  return { candidates: [candidate] };
}

/** The abstract value that may be anything. */
export const TOP: AbstractValue = { id: nextId(), kind: 'unknown' };
export const UNKNOWN = valueOf(TOP);
export const NOTHING: ValueSet = { candidates: [] };
export const UNDEFINED = valueOf({ id: nextId(), kind: 'literal', value: undefined });
export const NULL = valueOf({ id: nextId(), kind: 'literal', value: null });
export const TRUE = valueOf({ id: nextId(), kind: 'literal', value: true });
export const FALSE = valueOf({ id: nextId(), kind: 'literal', value: false });
export const UNKNOWN_ARGUMENTS: Arguments = { items: [], extra: [UNKNOWN] };

export function union(values: readonly ValueSet[]): ValueSet {
  if (values.length === 1) return values[0] ?? NOTHING;
  const some = values.filter(({ candidates }) => candidates.length > 0);
  const [first = NOTHING, second] = some;
  if (!second) return first;
  const { at, passed } = some.find((value) => value.at) ?? first;
  const candidates = [...new Set(some.flatMap((value) => value.candidates))];
  return { candidates, at, passed, unsure: some.some(({ unsure }) => unsure) };
}

export function exactly(...items: ValueSet[]): Arguments {
  return { items, extra: [] };
}

export function argumentAt({ items, extra }: Arguments, index: number): ValueSet {
  return items[index] ?? (extra.length > 0 ? { ...union(extra), unsure: true } : UNDEFINED);
}

/** Whether an abstract value may be anything at all. */
export function isOpaque({ kind }: AbstractValue): boolean {
  return kind === 'unknown' || kind === 'declared' || kind === 'target';
}

export function isNullish(candidate: AbstractValue): boolean {
  return (
    candidate.kind === 'literal' && (candidate.value === undefined || candidate.value === null)
  );
}

export function isAbsent({ candidates }: ValueSet): boolean {
  return candidates.length > 0 && candidates.every(isNullish);
}

/** What a value is where it is used, and so is neither `undefined` nor `null`. */
export function present({ candidates }: ValueSet): readonly AbstractValue[] {
  return candidates.length === 1 && candidates[0]?.kind !== 'literal'
    ? candidates
    : candidates.filter((candidate) => !isNullish(candidate));
}

/** Whether a value is truthy, if that is the same whatever it is. */
export function truthOf({ candidates }: ValueSet): boolean | undefined {
  const truths = candidates.map((candidate) => {
    if (isOpaque(candidate)) return undefined;
    return candidate.kind === 'literal' ? Boolean(candidate.value) : true;
  });
  return truths.every((truth) => truth === truths[0]) ? truths[0] : undefined;
}

export function valueOfTruth(truth: boolean | undefined): ValueSet {
  if (truth === undefined) return UNKNOWN;
  return truth ? TRUE : FALSE;
}

/** The string that a value is, if it can be only one. */
export function textOf(value: ValueSet): string | undefined {
  const [only, other] = present(value);
  return !other && only?.kind === 'literal' && typeof only.value === 'string'
    ? only.value
    : undefined;
}

export function keyOf(candidate: AbstractValue): Key | undefined {
  return 'key' in candidate ? candidate.key : undefined;
}

/** The same for two values if code would do the same with either, and report it at the same place. */
export function identityOf({ candidates, at, unsure }: ValueSet): string {
  const [first] = candidates;
  const ids =
    first && candidates.length === 1 ? `${first.id}` : candidates.map(({ id }) => id).join('|');
  const isPlain = candidates.every(({ kind }) => kind === 'literal' || kind === 'container');
  return `${ids}${unsure ? '?' : ''}${at && !isPlain ? `@${idOfNode(at)}` : ''}`;
}

const nodeIds = new WeakMap<ts.Node, number>();

function idOfNode(node: ts.Node): number {
  return remember(nodeIds, node, nextId);
}
