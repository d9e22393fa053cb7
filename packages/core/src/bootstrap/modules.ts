import { runIn } from '../engine/context.js';
import { checkFunction, invalid } from '../errors/arguments.js';
import { DIError } from '../errors/di-error.js';
import { nameOf } from '../keys/key.js';
import type { Resolver } from '../keys/types.js';
import type { ContainerState } from '../model/container-state.js';
import { type Attempt, failAttempt, type ModuleRun, type Task } from '../model/task.js';
import { checkWritable } from '../registry/table.js';
import { components, cyclesOf, reach } from '../support/graphs.js';
import { now } from '../support/host.js';
import { handled } from '../support/promises.js';
import { ignore } from '../support/values.js';
import { begin, end, perform, quiet, unlessFailed } from './attempt.js';
import { rollBack } from './rollback.js';
import { type AnyModule, saveModules, startupOf } from './startup.js';

/** What a build of modules took. */
export interface ModuleMetrics {
  readonly moduleCount: number;
  readonly durationMs: number;
  readonly modulesPerSecond: number;
}

type Unchecked = { name: string } & Partial<Record<keyof AnyModule, unknown>>;

function needsOf(module: AnyModule): readonly AnyModule[] {
  if (typeof module?.name !== 'string') {
    throw invalid(
      'A module',
      'an object with a name (undefined suggests a circular import)',
      module,
    );
  }
  const { name, dependsOn = [], register, loaded } = module as Unchecked;
  checkFunction(register, `register of module ${name}`);
  checkFunction(loaded ?? ignore, `loaded of module ${name}`);
  if (!Array.isArray(dependsOn))
    throw invalid(`dependsOn of module ${name}`, 'an array', dependsOn);
  return dependsOn as AnyModule[];
}

export function addModule(container: ContainerState, module: AnyModule): void {
  checkWritable(container);
  const { queued, built } = startupOf(container);
  for (const [each] of reach([module], needsOf)) if (!built.has(each)) queued.add(each);
}

/** Marks as built those modules that are not yet, and gives them with dependencies first. */
function take(container: ContainerState, modules: Iterable<AnyModule>): AnyModule[] {
  const { queued, built } = startupOf(container);
  const [cycle] = cyclesOf(modules, needsOf);
  if (cycle) {
    const path = cycle.map(({ name }) => name);
    const message = `Module ${path[0]} depends on itself. Move what both need into a module of its own.`;
    throw new DIError('CYCLE', message, { path });
  }
  const order = components(modules, needsOf).flat();
  for (const module of order) queued.delete(module);
  return order.filter((module) => !built.has(module) && built.add(module));
}

function register(attempt: Attempt, module: AnyModule): Promise<unknown> | undefined {
  const { id, container } = attempt;
  const run: ModuleRun = {
    module,
    checkReplaces({ key, notes }) {
      const other = notes?.module as AnyModule | undefined;
      if (!other || reach([module], needsOf).has(other)) return;
      const message = `Modules ${other.name} and ${module.name} both register ${nameOf(key)}. Remove one, or let the one that is to win list the other in dependsOn.`;
      throw new DIError('DUPLICATE', message, { path: [nameOf(key)] });
    },
  };
  const task: Task = { id, attempt, module: run };
  container.runtime.tasksMatter = true;
  // Modules run side by side, so each gets a handle that says who is calling, after an await too.
  const handle = new Proxy(container.face!, {
    get(face, name) {
      const member: unknown = Reflect.get(face, name);
      if (
        typeof member !== 'function' ||
        !/^(register|alias|decl|deco|contr|release)/.test(String(name))
      )
        return member;
      return (...args: unknown[]) =>
        runIn(container, () => member.apply(face, args) as unknown, task);
    },
  });
  return perform(attempt, `module ${module.name}`, () => module.register(handle as never), task);
}

function load(attempt: Attempt, module: AnyModule): Promise<unknown> | undefined {
  const resolver = attempt.container.face as Resolver;
  return perform(attempt, `module ${module.name}`, () => module.loaded?.(resolver));
}

/** Registers the queued modules, each as soon as those that it depends on have. */
async function registerQueued(attempt: Attempt): Promise<AnyModule[]> {
  const modules = take(attempt.container, startupOf(attempt.container).queued);
  const running = new Map<AnyModule, Promise<unknown>>();
  for (const module of modules) {
    const before = needsOf(module).flatMap((other) => running.get(other) ?? []);
    const work = before.length
      ? Promise.all(before).then(() => attempt.failed || register(attempt, module))
      : register(attempt, module);
    if (work) running.set(module, handled(work));
  }
  await unlessFailed(attempt, Promise.all(running.values()));
  return modules;
}

/**
 * Builds the queued modules, and any that they add. With `ownsAttempt`, the hooks wait for async
 * registrations too; a setup that is itself being waited for could not.
 */
export async function buildQueued(attempt: Attempt, ownsAttempt: boolean): Promise<ModuleMetrics> {
  const start = now();
  const startup = startupOf(attempt.container);
  const earlier = new Set(attempt.waiting.keys());
  const modules: AnyModule[] = [];
  do modules.push(...(await registerQueued(attempt)));
  while (startup.queued.size > 0);

  const added = [...attempt.waiting].filter(([work, name]) => !earlier.has(work) && name !== SETUP);
  await (ownsAttempt
    ? quiet(attempt)
    : unlessFailed(attempt, Promise.all(added.map(([work]) => work))));
  for (const module of modules) await unlessFailed(attempt, load(attempt, module));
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
  const outer = container.notes?.attempt;
  const restore = saveModules(startupOf(container));
  const attempt = outer ?? begin(container);
  try {
    const order = take(container, modules);
    for (const step of [register, load]) {
      for (const module of order) {
        if (!step(attempt, module)) continue;
        const message = `Module ${module.name} is async, and assemble cannot wait. Use addModule and await buildModules().`;
        throw new DIError('NOT_READY', message);
      }
    }
    if (!outer) end(attempt);
  } catch (error) {
    restore();
    failAttempt(attempt, error);
    if (!outer) void rollBack(attempt);
    throw error;
  }
}
