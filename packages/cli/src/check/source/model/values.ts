import type ts from 'typescript';
import { remember } from '../../collections.js';
import type { Container } from '../../containers.js';
import type { FunctionNode } from '../../syntax.js';
import type { Key, Module } from '../../wiring.js';
import type { Api } from './api-table.js';
import { Flag, nextId, Watched, type Scheduler, type Task } from './tasks.js';

/** What an expression may be, without running it. */
export interface Value {
  /** It is one of these. There are none while nothing has reached it yet. */
  readonly atoms: readonly Atom[];
  /** The best place in the source to point at for it. */
  readonly at?: ts.Node;
  /** Whether `at` is where a caller wrote it, which matters more than where a helper uses it. */
  readonly passed?: boolean;
  /** Whether it may have been left out on the way, as by `filter`. */
  readonly unsure?: boolean;
}

/** One thing that a value may be. */
export type Atom = { readonly id: number } & (
  | { readonly kind: 'unknown' }
  | { readonly kind: 'literal'; readonly value: string | boolean | null | undefined }
  | { readonly kind: 'token'; readonly key: Key }
  /** `named(family, …)` or `token.for(…)` with a name that is not known. */
  | { readonly kind: 'unnamed'; readonly family: Key | 'token.for' }
  | { readonly kind: 'optional'; readonly of: Value }
  | { readonly kind: 'function'; readonly node: FunctionNode; readonly scope: Scope }
  /** A function that the checker models itself, such as a bound one or a decorator of Heddle's. */
  | { readonly kind: 'native'; readonly call: (args: Arguments, node: ts.Node) => Value }
  | { readonly kind: 'namespace'; readonly symbol: ts.Symbol }
  /** Something from a declaration file, or a property of it. */
  | { readonly kind: 'declared'; readonly key: Key }
  /** A name of Heddle's API. A method has the container that it was taken from. */
  | { readonly kind: 'api'; readonly api: Api; readonly key?: Key; readonly receiver?: Handle }
  /** What a decorator is handed. */
  | { readonly kind: 'target'; readonly owner: ClassAtom; readonly decorator: ts.Decorator }
  | Handle
  | ClassAtom
  | ObjectAtom
  | ListAtom
);
export type AtomOf<Kind extends Atom['kind']> = Extract<Atom, { kind: Kind }>;

/** A container, as one module or the program at large holds it. */
export interface Handle {
  readonly id: number;
  readonly kind: 'container';
  /** `UnifiedDI` has none of its own. */
  readonly container: Container | undefined;
  readonly module?: Module;
}

export interface ClassAtom {
  readonly id: number;
  readonly kind: 'class';
  readonly key: Key;
  readonly node: ts.ClassLikeDeclaration;
  /** The scope of its body. */
  readonly scope: Scope;
  readonly base: Cell;
  readonly statics: ObjectAtom;
  /** For each member with one of Heddle's decorators, what asks for its key. */
  readonly injected: Map<
    ts.ClassElement,
    { readonly id: number; readonly ask: (home: Container, isAssigned: boolean) => void }
  >;
  /** The keys that `@Inject` gives to parameters. */
  readonly parameterKeys: Map<ts.Node, Cell>;
  /** Changes with the last two. */
  readonly decorated: Watched;
}

export interface InjectedMember {
  /** Asks for its key. */
  readonly task: Task;
  /** Whether it is given a value by hand, and so may never ask. */
  readonly isAssigned: Flag;
}

/** An object literal, an instance, or the static side of a class. */
export class ObjectAtom {
  readonly id = nextId();
  readonly kind = 'object';
  readonly fields = new Map<string, Cell>();
  /** The fields that it has from the start. */
  readonly initial = new Set<string>();
  /** Changes when a field is added. */
  readonly shape = new Watched();
  /** What is stored under names that are not known. */
  readonly anyField = new Cell();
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
    readonly instanceOf?: ClassAtom,
  ) {}
}

/** An array or a set, or a map, whose elements are pairs. */
export class ListAtom {
  readonly id = nextId();
  readonly kind = 'list';
  readonly items: Cell[] = [];
  /** What it may hold besides, in no known order. */
  readonly extra = new Cell();
  /** Whether its items may have been moved or removed. */
  readonly isDisturbed = new Flag();

  constructor(readonly form: 'array' | 'set' | 'map') {}
}

/** The arguments of a call, or the elements of a list. */
export interface Arguments {
  readonly items: readonly Value[];
  /** Those that may be there too, in no known order. */
  readonly extra: readonly Value[];
}

/** The variables of one run of a file, a function, a class body or a loop's body. */
export class Scope {
  readonly variables = new Map<ts.Node, Cell>();
  /** The functions and classes that are declared or written here. */
  readonly closures = new Map<ts.Node, Atom>();
  /** `this`, unless it is that of the scope outside. */
  self?: Cell;
  /** What a function's run returns. */
  result?: Cell;

  constructor(
    readonly node: ts.Node,
    readonly outer: Scope | undefined,
  ) {}
}

/** Decides what a cell keeps, besides telling its readers of a change. */
export interface Keeper extends Scheduler {
  /** Whether a cell that holds `count` atoms takes this one too. If not, it has gone out of sight. */
  admits(atom: Atom, count: number): boolean;
}

/** A variable, a field or a result: everything that is ever put there. */
export class Cell extends Watched {
  /** Each atom with its own place in the source. Absent while there is at most one, as is usual. */
  #parts: Map<Atom, Value> | undefined;
  #whole: Value | undefined = NOTHING;

  get isEmpty(): boolean {
    return this.#whole === NOTHING;
  }

  read(scheduler: Scheduler): Value {
    this.watch(scheduler);
    return this.peek();
  }

  /** Reads without watching, for a guess that need not be made again. */
  peek(): Value {
    return (this.#whole ??= union(this.#each()));
  }

  /** One value for each atom. */
  readEach(scheduler: Scheduler): Value[] {
    this.watch(scheduler);
    return this.#each();
  }

  add(keeper: Keeper, value: Value): void {
    const { atoms, unsure } = value;
    if (atoms.length === 1 && this.isEmpty) {
      this.#whole = value;
      this.changed(keeper);
      return;
    }
    for (const given of atoms) {
      const parts = (this.#parts ??= new Map(
        this.#each().map((part) => [part.atoms[0] ?? given, part]),
      ));
      const atom = parts.has(given) || keeper.admits(given, parts.size) ? given : UNKNOWN_ATOM;
      const known = parts.get(atom);
      if (known && (known.unsure || !unsure)) continue;
      parts.set(atom, { atoms: [atom], at: value.at, passed: value.passed, unsure });
      this.#whole = undefined;
      this.changed(keeper);
    }
  }

  #each(): Value[] {
    if (this.#parts) return [...this.#parts.values()];
    return this.#whole && !this.isEmpty ? [this.#whole] : [];
  }
}

export function valueOf(atom: Atom): Value {
  return { atoms: [atom] };
}

export const UNKNOWN_ATOM: Atom = { id: nextId(), kind: 'unknown' };
export const UNKNOWN = valueOf(UNKNOWN_ATOM);
export const NOTHING: Value = { atoms: [] };
export const UNDEFINED = valueOf({ id: nextId(), kind: 'literal', value: undefined });
export const NULL = valueOf({ id: nextId(), kind: 'literal', value: null });
export const TRUE = valueOf({ id: nextId(), kind: 'literal', value: true });
export const FALSE = valueOf({ id: nextId(), kind: 'literal', value: false });
export const UNKNOWN_ARGUMENTS: Arguments = { items: [], extra: [UNKNOWN] };

export function union(values: readonly Value[]): Value {
  if (values.length === 1) return values[0] ?? NOTHING;
  const some = values.filter(({ atoms }) => atoms.length > 0);
  const [first = NOTHING, second] = some;
  if (!second) return first;
  const { at, passed } = some.find((value) => value.at) ?? first;
  const atoms = [...new Set(some.flatMap((value) => value.atoms))];
  return { atoms, at, passed, unsure: some.some(({ unsure }) => unsure) };
}

export function exactly(...items: Value[]): Arguments {
  return { items, extra: [] };
}

export function argumentAt({ items, extra }: Arguments, index: number): Value {
  return items[index] ?? (extra.length > 0 ? { ...union(extra), unsure: true } : UNDEFINED);
}

/** Whether an atom may be anything at all. */
export function isOpaque({ kind }: Atom): boolean {
  return kind === 'unknown' || kind === 'declared' || kind === 'target';
}

export function isNullish(atom: Atom): boolean {
  return atom.kind === 'literal' && (atom.value === undefined || atom.value === null);
}

export function isAbsent({ atoms }: Value): boolean {
  return atoms.length > 0 && atoms.every(isNullish);
}

/** What a value is where it is used, and so is neither `undefined` nor `null`. */
export function present({ atoms }: Value): readonly Atom[] {
  return atoms.length === 1 && atoms[0]?.kind !== 'literal'
    ? atoms
    : atoms.filter((atom) => !isNullish(atom));
}

/** Whether a value is truthy, if that is the same whatever it is. */
export function truthOf({ atoms }: Value): boolean | undefined {
  const truths = atoms.map((atom) => {
    if (isOpaque(atom)) return undefined;
    return atom.kind === 'literal' ? Boolean(atom.value) : true;
  });
  return truths.every((truth) => truth === truths[0]) ? truths[0] : undefined;
}

export function valueOfTruth(truth: boolean | undefined): Value {
  if (truth === undefined) return UNKNOWN;
  return truth ? TRUE : FALSE;
}

/** The string that a value is, if it can be only one. */
export function textOf(value: Value): string | undefined {
  const [only, other] = present(value);
  return !other && only?.kind === 'literal' && typeof only.value === 'string'
    ? only.value
    : undefined;
}

export function keyOf(atom: Atom): Key | undefined {
  return 'key' in atom ? atom.key : undefined;
}

/** The same for two values if code would do the same with either, and report it at the same place. */
export function identityOf({ atoms, at, unsure }: Value): string {
  const [first] = atoms;
  const ids = first && atoms.length === 1 ? `${first.id}` : atoms.map(({ id }) => id).join('|');
  const isPlain = atoms.every(({ kind }) => kind === 'literal' || kind === 'container');
  return `${ids}${unsure ? '?' : ''}${at && !isPlain ? `@${idOfNode(at)}` : ''}`;
}

const nodeIds = new WeakMap<ts.Node, number>();

function idOfNode(node: ts.Node): number {
  return remember(nodeIds, node, nextId);
}
