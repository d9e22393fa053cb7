import { Injected, Service } from '@heddle/core';
import { Database } from '../database/database.js';
import { Logger } from '../platform/logger.js';

const SAVE_EVERY_MS = 30_000;

/**
 * Counts views in memory and saves them in batches. Its last save needs the database, which is safe
 * because the container disposes a service before what it depends on.
 */
@Service()
export class ViewCounter implements AsyncDisposable {
  @Injected(Database) private accessor database!: Database;
  @Injected(Logger) private accessor log!: Logger;

  readonly #unsaved = new Map<string, number>();
  #saving = Promise.resolve();
  readonly #timer = setInterval(() => {
    this.#saving = this.#saving
      .then(() => this.#save())
      .catch((err: unknown) => this.log.error({ err }, 'Saving view counts failed'));
  }, SAVE_EVERY_MS);

  count(tripId: string, views = 1): void {
    this.#unsaved.set(tripId, (this.#unsaved.get(tripId) ?? 0) + views);
  }

  async [Symbol.asyncDispose](): Promise<void> {
    clearInterval(this.#timer);
    await this.#saving;
    await this.#save();
    this.log.info('View counts saved');
  }

  async #save(): Promise<void> {
    for (const [id, views] of [...this.#unsaved]) {
      if (views === 0) continue;
      await this.database.query('update trips set views = views + $2 where id = $1', [id, views]);
      // Only now, so that a failed save is tried again and views that came meanwhile are kept.
      this.count(id, -views);
    }
  }
}
