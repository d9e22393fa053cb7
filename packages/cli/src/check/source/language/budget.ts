// Keeps the time of an analysis in step with the size of the source.
//
// A function is followed once for each set of arguments, which in general has no bound. So each
// further time is paid for, in characters of source, from the function's own allowance and from the
// project's. Wiring gets far more than other code. When the budget is spent, the arguments are treated
// as having gone out of sight, which can turn a finding into "unchecked" but never into an error.
import type ts from 'typescript';
import { remember } from '../../collections.js';
import type { Machine } from '../model/machine.js';
import type { Task } from '../model/tasks.js';
import type { Atom, Cell, Value } from '../model/values.js';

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
  first?: Task;
}

const accounts = (): Map<ts.Node, Account> => new Map();
const remaining = (): Map<Allowance, number> => new Map();

/** Pays for following `code` once more with these values, and gives whether that was possible. */
export function charge(m: Machine, code: ts.Node, values: readonly Value[]): boolean {
  const account = remember(m.table(accounts), code, (): Account => ({ spent: 0 }));
  let depth = 0;
  for (let task: Task | undefined = m.task; task && account.spent > 0; task = task.origin?.task) {
    if (task.root === code && task.origin?.task.root !== code) depth++;
  }
  const cost = Math.max(code.end - code.pos, LEAST_COST) * (depth > 0 ? RECURSION_COST : 1);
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
      (account.first?.touchesApi || values.some(({ atoms }) => atoms.some(isWiring))
        ? pays(ALLOWANCES.wiring)
        : pays(ALLOWANCES.ordinary) ||
          (values.some((value) => holdsWiring(value)) && pays(ALLOWANCES.nearWiring))));
  if (isPaid) account.spent += cost;
  return isPaid;
}

export function noteRun(m: Machine, code: ts.Node, task: Task): void {
  remember(m.table(accounts), code, (): Account => ({ spent: 0 })).first ??= task;
}

function sizeOf({ project }: Machine): number {
  return project.files.reduce((sum, { end }) => sum + end, 0);
}

function isWiring(atom: Atom): boolean {
  if (atom.kind === 'object') return !!atom.container;
  return atom.kind === 'container' || atom.kind === 'token' || atom.kind === 'optional';
}

/** Whether a value is, or holds near its surface, a key, a container or a module. */
export function holdsWiring({ atoms }: Value, depth = 3): boolean {
  const holds = (cell: Cell): boolean => depth > 0 && holdsWiring(cell.peek(), depth - 1);
  return atoms.some((atom) => {
    if (isWiring(atom)) return true;
    if (atom.kind === 'list') return atom.items.some(holds) || holds(atom.extra);
    if (atom.kind !== 'object')
      return atom.kind === 'class' || atom.kind === 'target' || atom.kind === 'unnamed';
    if (atom.initial.has('register')) return true;
    for (const cell of atom.fields.values()) if (holds(cell)) return true;
    return false;
  });
}

/** Whether a variable or a field that may already be `count` things is to forget one more. */
export function isOneTooMany(atom: Atom, count: number): boolean {
  if (count < 8 || atom.kind === 'unknown') return false;
  if (atom.kind === 'function') return count >= 64;
  // Text that a loop builds up would never stop growing.
  return count >= 2_000 || !holdsWiring({ atoms: [atom] }, 2);
}
