import type { AnyKey } from '../keys/types.js';
import { processWide } from '../support/process-wide.js';
import type { Binding } from './binding.js';
import type { ContainerState } from './container-state.js';
import type { Build, Frame, MemberSite } from './frame.js';

/** What runs at this moment: a frame, or a plan that can make the frame it stands for. */
export interface Activity {
  frame(): Frame;
}

export interface CompiledPlan extends Activity {
  readonly binding: Binding;
  /** The bindings that it takes values from. */
  readonly inputs: readonly Binding[];
  /** The most builds that it nests. */
  readonly height: number;
  run(container: ContainerState, parent: Activity | undefined): unknown;
  runAlone(): unknown;
  expected(key: AnyKey): Binding | undefined;
  /** Adds its runs so far to the counts of its bindings. */
  settle(): void;
}

/** The part of `AsyncLocalStorage` that we use. */
export interface FrameStorage {
  getStore(): Frame | undefined;
  run<T>(frame: Frame, fn: () => T): T;
}

/** State of the whole process (or worker), shared between copies of the package. */
export class Runtime {
  active: Activity | undefined;
  /** The node of the running plan that is being constructed. */
  step = 0;
  /** How many synchronous builds are running. */
  nesting = 0;
  /** Instances finished since the first whose `initCompleted` has yet to run. */
  finished: [Build, unknown][] = [];
  shared: ContainerState | undefined;
  /** `undefined` until needed, and `null` where the runtime has none. */
  storage: FrameStorage | null | undefined;
  /** Whether a container of another root than `shared` has ever been current across an `await`. */
  roaming = false;
  /** Whether a module has run or an attempt has failed. Until then no registration depends on its task. */
  tasksMatter = false;
  asyncBuilds = 0;
  /** How many `withOverrides` and rollbacks are running. While any is, no site is warm. */
  overrides = 0;
  /** The source of `Frame.order` and of task ids. */
  counter = 0;
  /** The build that answers for each disposable object. */
  readonly owners = new WeakMap<object, Build>();
  /** Sites whose `value` is set. */
  readonly warmSites: MemberSite[] = [];
  /** The member state of objects that take no property. Belongs to the members layer. */
  sealed: WeakMap<object, unknown> | undefined;
  /** The site behind each of our getters. */
  readonly sites = new WeakMap<object, MemberSite>();
  /** Present once `experimentalDecorators` are in use, which have no construction hook. */
  adopt: ((value: unknown, build: Build) => void) | undefined;
  /** Gives a home to what an async factory made where no context could follow it. */
  adoptLate: ((value: unknown, build: Build) => void) | undefined;
  scopeSource:
    { current(): { state: ContainerState } | undefined; refusal(): string | undefined } | undefined;
  /** For a later copy of a key: the first, which it stands for. */
  originalKeys: WeakMap<AnyKey, AnyKey> | undefined;
  /** An index into `LOG_LEVELS`. */
  logLevel = 1;
  logger: ((message: string, details: never) => void) | undefined;
}

let joined: Runtime | undefined;

export function runtime(): Runtime {
  return joined ?? join();
}

function join(): Runtime {
  return (joined = processWide('runtime', () => new Runtime()));
}
