// Keeps the time of an analysis in step with the size of the source.
//
// A function is followed once for each set of arguments, which in general has no bound. So each
// further time is paid for, in characters of source, from the function's own allowance and from the
// project's. Wiring gets far more than other code. When the budget is spent, the arguments are treated
// as having gone out of sight, which can turn a finding into "unchecked" but never into an error.
import type ts from 'typescript';
import { remember } from '../../collections.js';
import { withoutComments } from '../../comments.js';
import type { Machine } from '../model/machine.js';
import type { Context } from '../model/contexts.js';
import type { AbstractValue, PointsToSet, ValueSet } from '../model/values.js';

interface Allowance {
  readonly perFunction: number;
  /** For the project: so many times the length of its source, and so much besides. */
  readonly times: number;
  readonly besides: number;
}

const ALLOWANCES = {
  ordinary: { perFunction: 3_000, times: 0.5, besides: 50_000 },
  /** It is handed something that holds a key, and may only pass that on. */
  nearWiring: { perFunction: 300_000, times: 0.5, besides: 300_000 },
  wiring: { perFunction: 2_000_000, times: 4, besides: 2_000_000 },
} satisfies Record<string, Allowance>;

const LEAST_COST = 100;
/** A call of a function from within itself costs this many times more, as it may never end. */
const RECURSION_COST = 10;
const DEEPEST_RECURSION = 12;

interface Account {
  spent: number;
  /** Its first run, which shows whether it calls Heddle's API. */
  first?: Context;
}

const accounts = (): Map<ts.Node, Account> => new Map();
const remaining = (): Map<Allowance, number> => new Map();

/** Pays for following `code` once more with these values, and gives whether that was possible. */
export function charge(m: Machine, code: ts.Node, values: readonly ValueSet[]): boolean {
  const account = remember(m.table(accounts), code, (): Account => ({ spent: 0 }));
  let depth = 0;
  for (
    let context: Context | undefined = m.context;
    context && account.spent > 0;
    context = context.origin?.context
  ) {
    if (context.root === code && context.origin?.context.root !== code) depth++;
  }
  const cost = Math.max(lengthOf(code), LEAST_COST) * (depth > 0 ? RECURSION_COST : 1);
  const pays = (allowance: Allowance): boolean => {
    const pools = m.table(remaining);
    const left = remember(pools, allowance, () => sizeOf(m) * allowance.times + allowance.besides);
    if (account.spent > allowance.perFunction || left < cost) return false;
    pools.set(allowance, left - cost);
    return true;
  };

  const isPaid =
    account.spent === 0 ||
    (depth <= DEEPEST_RECURSION &&
      (account.first?.touchesApi || values.some(({ candidates }) => candidates.some(isWiring))
        ? pays(ALLOWANCES.wiring)
        : pays(ALLOWANCES.ordinary) ||
          (values.some((value) => holdsWiring(value)) && pays(ALLOWANCES.nearWiring))));
  if (isPaid) account.spent += cost;
  return isPaid;
}

export function noteRun(m: Machine, code: ts.Node, context: Context): void {
  remember(m.table(accounts), code, (): Account => ({ spent: 0 })).first ??= context;
}

function sizeOf({ project }: Machine): number {
  return project.files.reduce((sum, file) => sum + lengthOf(file), 0);
}

const lengths = new WeakMap<ts.Node, number>();

/** Without comments and layout, which must not decide how far code is followed. */
function lengthOf(code: ts.Node): number {
  return remember(lengths, code, () => withoutComments(code.getText()).replace(/\s+/g, ' ').length);
}

function isWiring(candidate: AbstractValue): boolean {
  if (candidate.kind === 'object') return !!candidate.container;
  return (
    candidate.kind === 'container' || candidate.kind === 'token' || candidate.kind === 'optional'
  );
}

/** Whether a value is, or holds near its surface, a key, a container or a module. */
export function holdsWiring({ candidates }: ValueSet, depth = 3): boolean {
  const holds = (pointsTo: PointsToSet): boolean =>
    depth > 0 && holdsWiring(pointsTo.peek(), depth - 1);
  return candidates.some((candidate) => {
    if (isWiring(candidate)) return true;
    if (candidate.kind === 'list') return candidate.items.some(holds) || holds(candidate.extra);
    if (candidate.kind !== 'object')
      return (
        candidate.kind === 'class' || candidate.kind === 'target' || candidate.kind === 'unnamed'
      );
    if (candidate.initial.has('register')) return true;
    for (const pointsTo of candidate.fields.values()) if (holds(pointsTo)) return true;
    return false;
  });
}

/** Whether a variable or a field that may already be `count` things is to forget one more. */
export function isOneTooMany(candidate: AbstractValue, count: number): boolean {
  if (count < 8 || candidate.kind === 'unknown') return false;
  if (candidate.kind === 'function') return count >= 64;
  // Text that a loop builds up would never stop growing.
  return count >= 2_000 || !holdsWiring({ candidates: [candidate] }, 2);
}
