import { Injected } from '@heddle/core';
import { type DetailModel, Ledger, type Line } from '../keys.js';
import { ViewModel } from './view-model.js';

export class Detail extends ViewModel<{ line: Line | undefined }> implements DetailModel {
  @Injected(Ledger) accessor #ledger!: Ledger;
  readonly #id: number;

  constructor(id: number) {
    super({ line: undefined });
    this.#id = id;
    this.follow(this.#ledger, (lines) => ({ line: lines.find((line) => line.id === id) }));
  }

  saveNote(note: string): Promise<void> {
    return this.save(this.#ledger.annotate(this.#id, note));
  }
}
