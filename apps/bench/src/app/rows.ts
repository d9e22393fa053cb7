import type { OperationName } from './operations.js';

export const COMPILERS = { tsc: 'tsc', esbuild: 'esbuild', vite: '@heddle/vite' };
export type Compiler = keyof typeof COMPILERS;

export interface Row {
  /** Its name for `--rows`. */
  readonly id: string;
  readonly label: string;
  /** `'cold'` is the first `'start'` of a process, with its imports. */
  readonly operation: OperationName | 'cold';
  /** What compiles the decorators. */
  readonly compiler: Compiler;
  /** The row of the peers to compare with: this one, unless they have no such wiring. */
  readonly peersRow: string;
}

const row = (id: string, label: string, operation: Row['operation'], peersRow = id): Row => ({
  id,
  label,
  operation,
  compiler: 'tsc',
  peersRow,
});

const forEachCompiler = (base: Row): Row[] =>
  Object.entries(COMPILERS).map(([compiler, name]) => ({
    ...base,
    id: `${base.id}-${compiler}`,
    label: `${base.label}, ${name}`,
    compiler: compiler as Compiler,
  }));

export const rows: readonly Row[] = [
  row('singleton', 'Singleton', 'singleton'),
  row('class-key', 'Singleton, class as key', 'classKey', 'singleton'),
  row('transient', 'Transient by deps', 'transient'),
  row('factory', 'Transient by factory', 'factory'),
  row('tree', 'Tree of 200 transients', 'tree'),
  row('async-tree', 'Async tree of 200 transients', 'asyncTree'),
  row('request', 'Request by deps', 'request'),
  row('async-request', 'Request with an async session', 'asyncRequest'),
  row('read', 'Read 2 warm members', 'read'),
  row('read-in-request', 'Read 2 warm members in a request', 'readInRequest'),
  ...forEachCompiler(row('members', 'Transient with members', 'members', 'transient')),
  ...forEachCompiler(row('idle', 'Transient with idle decorators', 'idle')),
  ...forEachCompiler(row('member-request', 'Request with members', 'memberRequest', 'request')),
  row('start', 'Start 200 singletons', 'start'),
  row('cold', 'Import and start 200 singletons', 'cold'),
];

export const isStartUp = ({ operation }: Row): boolean =>
  operation === 'start' || operation === 'cold';
