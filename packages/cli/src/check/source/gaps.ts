import type ts from 'typescript';
import { remember } from '../collections.js';
import { computed, type Finding } from '../finding.js';
import type { Key } from '../wiring.js';
import type { Shape } from './api-table.js';
import { elementsOf, valuesOf } from './contents.js';
import type { Evaluator } from './evaluator.js';
import { excerpt, unwrap } from './syntax.js';
import type { Located } from './value.js';

export type Action = 'registers' | 'asks';

/** Keeps the account of what was followed and what was not. */
export class Gaps {
  readonly unchecked = new Map<ts.Node, Finding>();
  /** Places that register, or ask for, a key that is not known. */
  readonly blind: Record<Action, ts.Node[]> = { registers: [], asks: [] };
  /** Expressions whose keys are accounted for. */
  readonly followed = new Set<ts.Node>();
  readonly #evaluator: Evaluator;

  constructor(evaluator: Evaluator) {
    this.#evaluator = evaluator;
  }

  /** The key at a place where the API takes one. If it is computed, that is listed. */
  key({ value, node }: Located, action: Action): Key | undefined {
    const key = this.#evaluator.keyOf(value);
    if (key) this.follow(node);
    else this.blindSpot(node, action, `The key ${excerpt(node)} is computed`);
    return key;
  }

  /** The places of the keys in an array or an object. */
  keysIn(holder: Located, shape: Shape): Located[] {
    if (holder.value.kind === 'absent') return [];
    const evaluator = this.#evaluator;
    const found = (shape === 'list' ? elementsOf : valuesOf)(holder, evaluator);
    if (found.every(({ value }) => evaluator.keyOf(value))) this.follow(holder.node);
    return found;
  }

  follow(node: ts.Node): void {
    this.followed.add(unwrap(node));
  }

  blindSpot(node: ts.Node, action: Action, cause: string): void {
    this.blind[action].push(node);
    const effect = action === 'registers' ? 'what it registers' : 'whether it is registered';
    this.note(
      node,
      `${cause}, so ${effect} is not checked.`,
      "Pass the token or class itself to Heddle's API, or cover this with validate() at run time.",
    );
  }

  note(node: ts.Node, message: string, cure: string): void {
    // One expression can hide several things, and the first that is noted matters most.
    remember(this.unchecked, node, () => computed(node, message, cure));
  }
}
