import { declaredMembersOf } from '../instances/declared-members.js';
import type { Member } from '../model/member.js';
import {
  type BuildFrame,
  type ContainerState,
  type Graph,
  Origin,
  type Registration,
  type RunningBuild,
  type Shortcut,
  type Trail,
} from '../model/records.js';
import { type Runtime, runtime } from '../model/runtime.js';
import {
  beginBuild,
  endBuild,
  failBuild,
  resolveDependency,
  returnTo,
} from '../resolve/resolve.js';
import { errorFor } from '../resolve/unwrap.js';
import { lastOf } from '../support/values.js';
import type { AnyKey } from '../types/keys.js';
import type { Argument, Construct, Cursor } from './plan-code.js';

/** A dependency of a plan: a built singleton, or a transient with a plan of its own. */
export interface Input extends Argument {
  readonly key: AnyKey;
  /** `undefined` for an optional dependency that is absent. */
  readonly registration: Registration | undefined;
  readonly plan: Plan | undefined;
}

/** One class or alias in the tree that a plan builds. */
interface Node {
  readonly step: number;
  readonly plan: Plan;
  readonly trail: Trail;
  readonly parent: Node | undefined;
}

/**
 * Builds a transient for an outermost resolve, with no lookup and no frame.
 *
 * A class's plan covers the whole tree of its `deps`. It numbers the nodes in the order visited,
 * and while it runs stores only the number of the one being constructed. A factory's plan is a
 * single node, whose resolver knows which keys to expect.
 *
 * If a constructor does anything that needs a frame (it resolves, registers or throws), the plan
 * opens the frames that the plain path would have open by then, and the plain path builds the rest.
 * So a plan never changes a result.
 */
export class Plan implements Shortcut, RunningBuild {
  declare construct: Construct;
  /** Runs that the statistics do not show yet. */
  declare private uncountedRuns: number;
  declare private readonly state: Runtime;
  declare readonly isTracked: false;

  // The run under way. A plan never runs inside itself, as whatever could lead there opens its
  // frames.
  declare caller: Plan | undefined;
  declare private graph: Graph | undefined;
  declare sharedOrigin: Origin | undefined;
  /** Once they are opened: the frames of the builds under way, outermost first. */
  declare frames: { readonly step: number; readonly frame: BuildFrame }[] | undefined;

  declare readonly registration: Registration;
  /** The root, as a plan serves no other container. */
  declare readonly container: ContainerState;
  declare readonly inputs: readonly Input[];
  /** The inputs that are nodes of its tree. A factory asks for its own. */
  declare private readonly children: readonly Input[];
  declare private readonly cursor: Cursor;
  declare private readonly nodes: Node[];
  /** How many nodes its tree has. */
  declare readonly size: number;
  /** The most builds that it nests. */
  declare readonly height: number;
  /** Called when an outermost run that did not fail needed its frames. */
  declare private readonly onHandOver: () => void;

  constructor(
    registration: Registration,
    inputs: readonly Input[],
    cursor: Cursor,
    compile: (plan: Plan) => Construct,
    onHandOver: () => void,
  ) {
    this.construct = undefined!;
    this.uncountedRuns = 0;
    this.state = runtime();
    this.isTracked = false;
    this.container = registration.owner;
    this.caller = this.graph = this.frames = undefined;
    this.sharedOrigin = undefined;
    this.registration = registration;
    this.inputs = inputs;
    this.children = registration.provider.kind === 'factory' ? [] : inputs;
    this.cursor = cursor;
    this.nodes = [];
    this.size = this.children.reduce((sum, { plan }) => sum + (plan?.size ?? 0), 1);
    this.height = inputs.reduce((most, { plan }) => Math.max(most, plan?.height ?? 0), 0) + 1;
    this.onHandOver = onHandOver;
    this.construct = compile(this);
    // An alias of a singleton is a node, but constructs nothing.
    if (this.children.every(({ construct }) => !construct))
      this.sharedOrigin = originForAllRuns(registration);
  }

  /** Runs for an outermost resolve in the root. */
  run(): unknown {
    const { state } = this;
    let value: unknown;
    state.running = this;
    try {
      value = this.construct(0);
    } catch (error) {
      throw this.fail(error);
    }
    if (this.frames !== undefined) this.finishFrames();
    else this.uncountedRuns++;
    state.running = this.graph = undefined;
    return value;
  }

  /** Runs for a factory's plan that asks for this one. */
  runFor(caller: Plan): unknown {
    const { sharedOrigin } = this;
    this.sharedOrigin = undefined;
    this.caller = caller;
    try {
      return this.run();
    } finally {
      this.state.running = caller;
      this.sharedOrigin = sharedOrigin;
      this.caller = undefined;
    }
  }

  originWithoutFrame(member: Member | undefined): Origin | undefined {
    if (this.sharedOrigin?.members!.includes(member!)) return this.sharedOrigin;
    if (this.frames !== undefined || this.caller !== undefined) return undefined;
    const { plan, trail } = this.nodeAt(this.cursor.step);
    const graph = (this.graph ??= { instances: undefined });
    return new Origin(this.container, plan.registration, graph, trail);
  }

  toFrame(): BuildFrame {
    const { step } = this.cursor;
    const frames = this.frames ?? this.openFrames(this.nodeAt(step));
    // The nodes below the one that is being constructed have finished.
    while (lastOf(frames)!.step > step) finishFrame(frames.pop()!.frame);
    return lastOf(frames)!.frame;
  }

  private nodeAt(step: number): Node {
    return (this.nodes[step] ??= this.findNode(step));
  }

  private findNode(step: number): Node {
    const top = { key: this.registration.key, outer: undefined };
    let node: Node = { step: 0, plan: this, trail: top, parent: undefined };
    while (node.step < step) {
      const at = node.step;
      const { plan, offset } = lastOf(
        node.plan.children.filter((child) => child.plan && at + child.offset <= step),
      )!;
      const trail = { key: plan!.registration.key, outer: node.trail };
      node = { step: at + offset, plan: plan!, trail, parent: node };
    }
    return node;
  }

  private openFrames(innermost: Node): NonNullable<Plan['frames']> {
    const open = (node: Node): BuildFrame => {
      const parent = node.parent ? open(node.parent) : this.caller?.toFrame();
      const frame = beginBuild(this.container, node.plan.registration, parent, false);
      frames.push({ step: node.step, frame });
      return frame;
    };
    const frames: NonNullable<Plan['frames']> = (this.frames = []);
    open(innermost);
    frames[0]!.frame.graph = this.graph;
    this.count(0, innermost.step, 1);
    this.cursor.resolvePlainly = (step, index) => {
      this.cursor.step = step;
      const frame = this.toFrame();
      return resolveDependency(frame, frame.registration.provider.dependencies[index]!);
    };
    return frames;
  }

  private takeFrames(): BuildFrame[] {
    const innermostFirst = this.frames!.map(({ frame }) => frame).reverse();
    this.frames = this.graph = this.cursor.resolvePlainly = undefined;
    return innermostFirst;
  }

  private finishFrames(): void {
    this.takeFrames().forEach(finishFrame);
    returnTo(this.caller, this.container, false);
    if (this.caller === undefined) this.onHandOver();
  }

  private fail(error: unknown): unknown {
    this.toFrame();
    for (const frame of this.takeFrames())
      error = errorFor(this.container, failBuild(frame, error));
    returnTo(this.caller, this.container, true);
    return error;
  }

  /** Brings the statistics up to date. Counting during a run would cost as much as the run. */
  countRuns(): void {
    if (this.uncountedRuns > 0) this.count(0, Infinity, this.uncountedRuns);
    this.uncountedRuns = 0;
  }

  /**
   * Counts runs of the subtree at `at` as the plain path would have, up to the constructor of
   * `until`.
   */
  private count(at: number, until: number, times: number): void {
    const isFinished = until < at || until >= at + this.size;
    if (isFinished) this.registration.builds += times;
    for (const { registration, plan, offset } of this.children) {
      if (until > at && at + offset > until) break;
      if (registration) registration.resolves += times;
      plan?.count(at + offset, until, times);
    }
  }
}

/**
 * Two runs' origins differ only in their graph. Where no key has that lifetime yet, and a run makes
 * just one object with members, the object can as well start its graph when it first needs one.
 */
function originForAllRuns(registration: Registration): Origin | undefined {
  const { owner, key, members } = registration;
  const makesOneObject = members?.length === declaredMembersOf(registration).length;
  if (!makesOneObject || owner !== runtime().sharedRoot || owner.tree.hasGraphs) return undefined;
  const origin = new Origin(owner, registration, undefined, { key, outer: undefined });
  origin.members = members;
  return origin;
}

function finishFrame(frame: BuildFrame): void {
  frame.registration.builds++;
  endBuild(frame);
}
