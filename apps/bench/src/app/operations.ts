import * as app from './services.js';

/** Work that is timed. One pass does it once for each of its targets. */
export interface Operation {
  /** Picks its loop in `generate/loops.ts`. */
  readonly kind:
    | 'resolve'
    | 'resolveAndRead'
    | 'resolveAsync'
    | 'read'
    | 'readInRequest'
    | 'request'
    | 'asyncRequest'
    | 'start';
  readonly targets: readonly app.Service[];
  /** Whether it needs a feature that the peers lack, or that is not set up for them. */
  readonly isHeddleOnly?: boolean;
}

const isHeddleOnly = true;

const table = {
  singleton: { kind: 'resolve', targets: app.singletons },
  classKey: { kind: 'resolve', targets: app.classKeyed, isHeddleOnly },
  transient: { kind: 'resolve', targets: app.handlers },
  factory: { kind: 'resolve', targets: app.factoryHandlers },
  tree: { kind: 'resolve', targets: [app.tree] },
  asyncTree: { kind: 'resolveAsync', targets: [app.asyncTree] },
  request: { kind: 'request', targets: app.endpoints },
  asyncRequest: { kind: 'asyncRequest', targets: app.asyncEndpoints, isHeddleOnly },
  read: { kind: 'read', targets: app.readers, isHeddleOnly },
  readInRequest: { kind: 'readInRequest', targets: app.readers, isHeddleOnly },
  members: { kind: 'resolveAndRead', targets: app.memberHandlers, isHeddleOnly },
  idle: { kind: 'resolveAndRead', targets: app.idleHandlers, isHeddleOnly },
  memberRequest: { kind: 'request', targets: app.memberEndpoints, isHeddleOnly },
  start: { kind: 'start', targets: app.startingApp },
} satisfies Record<string, Operation>;

export type OperationName = keyof typeof table;
export const operations: Record<OperationName, Operation> = table;
