import { Factory, Injected } from '@heddle/core';
import { type CounterModel, Draft, Ledger, type Line } from '../keys.js';
import { ViewModel } from './view-model.js';

export class Counter extends ViewModel<{ lines: readonly Line[] }> implements CounterModel {
  @Injected(Ledger) accessor #ledger!: Ledger;
  /** A new one on every read, so each step gets its own time. */
  @Factory(Draft) accessor #draft!: Draft;

  constructor() {
    super({ lines: [] });
    this.follow(this.#ledger, (lines) => ({ lines }));
  }

  step(by: number): Promise<void> {
    return this.save(this.#ledger.add({ ...this.#draft, step: by }));
  }

  clear(): Promise<void> {
    return this.save(this.#ledger.clear());
  }
}
