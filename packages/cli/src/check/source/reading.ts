import type ts from 'typescript';
import type { Evaluator } from './evaluator.js';
import type { Gaps } from './gaps.js';
import type { Sites } from './sites.js';

/** What each reader of a project's source works with. */
export interface Reading {
  readonly checker: ts.TypeChecker;
  readonly evaluator: Evaluator;
  readonly sites: Sites;
  readonly gaps: Gaps;
  readonly inTest: (node: ts.Node) => boolean;
}
