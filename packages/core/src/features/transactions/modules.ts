import { runDetached } from '../../context/current.js';
import { holdStorage, releaseStorage } from '../../context/storage.js';
import { checkFunction, invalid } from '../../errors/arguments.js';
import { explained } from '../../errors/di-error.js';
import { EXPLAINS } from '../../errors/explains.js';
import { checkKey } from '../../keys/key.js';
import type { ContainerState, Task } from '../../model/records.js';
import { components, cyclesOf, reach } from '../../support/graphs.js';
import { now } from '../../support/host.js';
import { handled } from '../../support/promises.js';
import { ignore, isObject } from '../../support/values.js';
import type { Resolver } from '../../types/keys.js';
import { WRITE_METHODS } from '../registering/write-methods.js';
import { checkWritable } from '../registering/write.js';
import { guardModule } from './module-guard.js';
import { rollBackAtOnce } from './rollback.js';
import { type AnyModule, saveModules, startupOf } from './startup.js';
import {
  beginTransaction,
  endTransaction,
  failTransaction,
  runStep,
  type Transaction,
  transactionOf,
  unlessFailed,
  waitUntilIdle,
} from './transaction.js';

/** What a build of modules took. */
export interface ModuleMetrics {
  readonly moduleCount: number;
  readonly durationMs: number;
  readonly modulesPerSecond: number;
}

type Unchecked = { name: string } & Partial<Record<keyof AnyModule, unknown>>;

function checkedDependenciesOf(module: AnyModule): readonly AnyModule[] {
  if (!isObject(module)) {
    throw invalid(
      'A module',
      'an object with a name (undefined suggests a circular import)',
      module,
    );
  }
  if (typeof module.name !== 'string')
    throw invalid('The name of a module', 'a string', module.name);
  const { name, dependsOn = [], replaces = [], register, loaded } = module as Unchecked;
  checkFunction(register, `register of module ${name}`);
  checkFunction(loaded ?? ignore, `loaded of module ${name}`);
  if (!Array.isArray(dependsOn))
    throw invalid(`dependsOn of module ${name}`, 'an array', dependsOn);
  if (!Array.isArray(replaces)) throw invalid(`replaces of module ${name}`, 'an array', replaces);
  for (const key of replaces) checkKey(key, `A key that module ${name} replaces`);
  return dependsOn as AnyModule[];
}

export function addModule(container: ContainerState, module: AnyModule): void {
  checkWritable(container);
  const { queued, built } = startupOf(container);
  const newDependenciesOf = (each: AnyModule): AnyModule[] =>
    checkedDependenciesOf(each).filter((other) => !queued.has(other) && !built.has(other));
  for (const [each] of reach([module], newDependenciesOf)) if (!built.has(each)) queued.add(each);
}

/** Marks as built those modules that are not yet, and gives them with dependencies first. */
function takeInOrder(container: ContainerState, modules: Iterable<AnyModule>): AnyModule[] {
  const { queued, built } = startupOf(container);
  const unbuiltDependenciesOf = (module: AnyModule): AnyModule[] =>
    checkedDependenciesOf(module).filter((other) => !built.has(other));
  const [cycle] = cyclesOf(modules, unbuiltDependenciesOf);
  if (cycle) {
    const path = cycle.map(({ name }) => name);
    const explanation =
      EXPLAINS &&
      `Module ${path[0]} depends on itself. Move what both need into a module of its own.`;
    throw explained('CYCLE', explanation, `module ${path[0]}`, { path });
  }
  const order = components(modules, unbuiltDependenciesOf).flat();
  for (const module of order) queued.delete(module);
  return order.filter((module) => !built.has(module) && built.add(module));
}

function register(transaction: Transaction, module: AnyModule): Promise<unknown> | undefined {
  const { container, task: parent } = transaction;
  const guard = guardModule(transaction, module);
  const handle = handleFor(container, { parent, guard });
  const task: Task = {
    parent,
    // A server that the module starts keeps its context, but what its requests register is not the
    // module's.
    get guard() {
      return transactionOf(container) === transaction ? guard : undefined;
    },
  };
  return runStep(
    transaction,
    { kind: 'module', name: module.name, after: module.dependsOn?.map(({ name }) => name) },
    () => module.register(handle as never),
    task,
  );
}

/**
 * The container as one module sees it. Modules run side by side, so its writes say which module is
 * calling, also where no context does: in a browser, or in a callback that lost its context.
 */
function handleFor(container: ContainerState, task: Task): object {
  type Methods = Record<string, (...args: unknown[]) => unknown>;
  const api = container.api as Methods;
  const handle = Object.create(api) as Methods;
  for (const name of WRITE_METHODS) {
    const value = (...args: unknown[]): unknown => {
      holdStorage();
      try {
        return runDetached({ container, task, frame: undefined }, () => api[name]!(...args));
      } finally {
        releaseStorage();
      }
    };
    Object.defineProperty(handle, name, { value, writable: true, configurable: true });
  }
  return handle;
}

function load(transaction: Transaction, module: AnyModule): Promise<unknown> | undefined {
  const resolver = transaction.container.api as Resolver;
  if (!module.loaded) return undefined;
  const step = { kind: 'loaded', name: module.name } as const;
  return runStep(transaction, step, () => module.loaded!(resolver));
}

/** Registers the queued modules, each as soon as those that it depends on have. */
async function registerQueued(transaction: Transaction): Promise<AnyModule[]> {
  const modules = takeInOrder(transaction.container, startupOf(transaction.container).queued);
  const running = new Map<AnyModule, Promise<unknown>>();
  for (const module of modules) {
    const before = checkedDependenciesOf(module).flatMap((other) => running.get(other) ?? []);
    const work = before.length
      ? Promise.all(before).then(() => transaction.hasFailed || register(transaction, module))
      : register(transaction, module);
    if (work) running.set(module, handled(work));
  }
  await unlessFailed(transaction, Promise.all(running.values()));
  return modules;
}

/**
 * Builds the queued modules, and any that they add. With `ownsTransaction`, the hooks wait for
 * async registrations too; a setup that is itself being waited for could not.
 */
export async function buildQueued(
  transaction: Transaction,
  ownsTransaction: boolean,
): Promise<ModuleMetrics> {
  const start = now();
  const startup = startupOf(transaction.container);
  const earlier = new Set(transaction.waiting.keys());
  const modules: AnyModule[] = [];
  do modules.push(...(await registerQueued(transaction)));
  while (startup.queued.size > 0);

  const added = [...transaction.waiting].filter(
    ([work, name]) => !earlier.has(work) && name !== SETUP,
  );
  await (ownsTransaction
    ? waitUntilIdle(transaction)
    : unlessFailed(transaction, Promise.all(added.map(([work]) => work))));
  for (const module of modules) await unlessFailed(transaction, load(transaction, module));
  const durationMs = now() - start;
  // A coarse clock can show no time at all.
  const modulesPerSecond = durationMs > 0 ? (modules.length * 1000) / durationMs : 0;
  return { moduleCount: modules.length, durationMs, modulesPerSecond };
}

export const SETUP = 'setup';

export function assemble(container: ContainerState, modules: readonly AnyModule[]): void {
  if (!Array.isArray(modules))
    throw invalid('The argument of assemble', 'an array of modules', modules);
  checkWritable(container);
  const outer = transactionOf(container);
  const restore = saveModules(startupOf(container));
  const transaction = outer ?? beginTransaction(container);
  try {
    const order = takeInOrder(container, modules);
    for (const step of [register, load]) {
      for (const module of order) {
        if (!step(transaction, module)) continue;
        const explanation =
          EXPLAINS &&
          `Module ${module.name} is async, and assemble cannot wait. Use addModule and await buildModules().`;
        throw explained('NOT_READY', explanation, module.name);
      }
    }
    if (!outer) endTransaction(transaction);
  } catch (error) {
    restore();
    failTransaction(transaction, error);
    if (!outer) void rollBackAtOnce(transaction);
    throw error;
  }
}
