import { graphAround, trailOf } from '../model/frames.js';
import {
  type BuildFrame,
  type ContainerState,
  Frame,
  type Instance,
  Origin,
  type Registration,
  type RunningBuild,
} from '../model/records.js';
import { endBuild, failBuild, returnTo } from '../resolve/resolve.js';
import { errorFor } from '../resolve/unwrap.js';

interface Build {
  readonly instance: Instance;
  readonly outer: Build | undefined;
}

/**
 * Stands for the nested builds of `scoped-classes.ts`, which mostly need no frames. If something
 * asks for one, as a constructor does when it resolves or throws, it opens the frames that the plain
 * path would have open by then.
 */
export class ScopeRun implements RunningBuild {
  declare readonly container: ContainerState;
  declare readonly isTracked: true;
  /** The frame that asked for the outermost of its builds. */
  declare readonly parent: Frame | undefined;
  declare innermost: Build | undefined;
  /** That of `innermost`, once the frames are open. */
  declare private frame: BuildFrame | undefined;
  /** That of the outermost build, if it was asked for before the frames were open. */
  declare private origin: Origin | undefined;

  constructor(scope: ContainerState, parent: Frame | undefined) {
    this.container = scope;
    this.isTracked = true;
    this.parent = parent;
    this.innermost = undefined;
    this.frame = undefined;
    this.origin = undefined;
  }

  get registration(): Registration {
    return this.innermost!.instance.registration;
  }

  begin(instance: Instance): void {
    instance.registration.runningBuilds++;
    this.innermost = { instance, outer: this.innermost };
    if (this.frame !== undefined) this.openFrame(instance);
  }

  end(): void {
    const { innermost, frame } = this;
    this.innermost = innermost!.outer;
    if (frame === undefined) {
      innermost!.instance.registration.runningBuilds--;
    } else {
      this.frame = frame.parent as BuildFrame;
      endBuild(frame);
    }
  }

  /** Ends all of its builds, and gives the error to pass on. */
  fail(error: unknown): unknown {
    for (let frame: Frame | undefined = this.toFrame(); frame !== this.parent;) {
      const failed = frame as BuildFrame;
      frame = failed.parent;
      error = errorFor(this.container, failBuild(failed, error));
    }
    returnTo(undefined, this.container, true);
    return error;
  }

  originWithoutFrame(): Origin | undefined {
    const { instance, outer } = this.innermost!;
    if (outer !== undefined || this.frame !== undefined) return undefined;
    if (this.origin === undefined) {
      const { container, registration, parent } = this;
      const graph = graphAround(container, parent) ?? { instances: undefined };
      const trail = { key: registration.key, outer: trailOf(parent) };
      this.origin = new Origin(container, registration, graph, trail);
      this.origin.instance = instance;
      this.origin.isOwned = true;
    }
    return this.origin;
  }

  toFrame(): BuildFrame {
    if (this.frame !== undefined) return this.frame;
    const open = (build: Build | undefined): void => {
      if (build === undefined) return;
      open(build.outer);
      this.openFrame(build.instance);
    };
    open(this.innermost);
    // If there is an origin, the outermost constructor is running, and this is its frame.
    const frame = this.frame!;
    frame.origin = this.origin;
    frame.graph = this.origin?.graph;
    return frame;
  }

  private openFrame(instance: Instance): void {
    const parent = this.frame ?? this.parent;
    const frame = (this.frame = new Frame(
      this.container,
      instance.registration,
      parent,
    ) as BuildFrame);
    frame.instance = instance;
    frame.depth = (parent?.depth ?? 0) + 1;
    frame.isShared = frame.isOwned = frame.isTracked = true;
  }
}
