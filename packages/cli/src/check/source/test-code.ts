import ts from 'typescript';
import type { Project } from '../project/load-project.js';
import type { Evaluator } from './evaluator.js';
import type { Sites } from './sites.js';

/** The environments other than `live` that a token's defaults may name. */
export const OTHER_ENVIRONMENTS = ['test', 'preview'];

/** Gives a test of whether the application itself never runs a node. */
export function findTestCode(
  project: Project,
  sites: Sites,
  evaluator: Evaluator,
): (node: ts.Node) => boolean {
  const regions = new Set<ts.Node>(project.testFiles);
  for (const { call, api } of sites.apiCalls) {
    if (api.test) regions.add(call);
    const { defaults } = api;
    if (defaults === undefined) continue;
    for (const environment of OTHER_ENVIRONMENTS) {
      const { value, node } = evaluator.argument(call, [defaults, environment]);
      if (value.kind === 'function') regions.add(node);
    }
  }
  return (node) => ts.findAncestor(node, (ancestor) => regions.has(ancestor)) !== undefined;
}
