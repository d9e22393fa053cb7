import type ts from 'typescript';
import type { Key } from '../wiring.js';
import type { ApiName } from './api.js';
import type { FunctionNode } from './syntax.js';

/** What an expression is known to be, without running it. */
export type Value =
  | { readonly kind: 'token'; readonly key: Key }
  | { readonly kind: 'class'; readonly node: ts.ClassLikeDeclaration }
  | { readonly kind: 'function'; readonly node: FunctionNode }
  | { readonly kind: 'object'; readonly node: ts.ObjectLiteralExpression }
  | { readonly kind: 'array'; readonly node: ts.ArrayLiteralExpression }
  | { readonly kind: 'namespace'; readonly symbol: ts.Symbol }
  | { readonly kind: 'literal'; readonly value: string | boolean }
  | ({ readonly kind: 'api' } & ApiName)
  /** Something from a declaration file, or a property of it. */
  | { readonly kind: 'declared'; readonly node: ts.Declaration; readonly path: readonly string[] }
  /** What a call gives. */
  | { readonly kind: 'result'; readonly node: ts.CallExpression | ts.NewExpression }
  | { readonly kind: 'parameter'; readonly node: ts.ParameterDeclaration }
  /** `undefined`, or an argument or a property that is left out. */
  | { readonly kind: 'absent' }
  | { readonly kind: 'unknown' };

export const ABSENT: Value = { kind: 'absent' };
export const UNKNOWN: Value = { kind: 'unknown' };

/** A value, and the closest place in the source to point at for it. */
export interface Located {
  readonly value: Value;
  readonly node: ts.Node;
}
