import type { Observable } from '../keys.js';
import { Store } from '../services/store.js';

/** State that is derived from services, and what last went wrong in saving a change. */
export abstract class ViewModel<State> extends Store<State & { problem: string | undefined }> {
  readonly #subscriptions: (() => void)[] = [];

  constructor(initial: State) {
    super({ ...initial, problem: undefined });
  }

  /** `useViewModel` calls this when the view unmounts. */
  [Symbol.dispose](): void {
    for (const cancel of this.#subscriptions.splice(0)) cancel();
  }

  protected follow<T>(source: Observable<T>, derive: (value: T) => State): void {
    const update = (): void => this.setState({ ...this.getState(), ...derive(source.getState()) });
    this.#subscriptions.push(source.subscribe(update));
    update();
  }

  protected async save(change: Promise<void>): Promise<void> {
    const problem = await change.then(
      () => undefined,
      (error: Error) => `That was not saved. ${error.message}`,
    );
    this.setState({ ...this.getState(), problem });
  }
}
