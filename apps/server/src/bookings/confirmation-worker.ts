import { setTimeout as sleep } from 'node:timers/promises';
import type { Database } from '../database/database.js';
import type { Logger } from '../platform/logger.js';
import type { Mailer } from '../platform/mailer.js';

const LOOK_EVERY_MS = 250;

/**
 * Confirms bookings in the background. A job leaves the table only once its mail is sent, so after
 * a failure or a crash it is tried again.
 */
export class ConfirmationWorker {
  readonly #stopping = new AbortController();
  #running: Promise<void> | undefined;

  constructor(
    private readonly database: Database,
    private readonly mailer: Mailer,
    private readonly log: Logger,
  ) {}

  start(): void {
    this.#running = this.#run(this.#stopping.signal);
    this.log.info('Worker started');
  }

  /** The server has stopped by now, so one last round leaves no job behind. */
  async stop(deadline?: AbortSignal): Promise<void> {
    this.#stopping.abort();
    await this.#running;
    await this.#sendAll(deadline);
    this.log.info('Worker stopped');
  }

  async #run(signal: AbortSignal): Promise<void> {
    while (!signal.aborted) {
      await this.#sendAll(signal).catch((err: unknown) => this.log.error({ err }, 'Round failed'));
      await sleep(LOOK_EVERY_MS, undefined, { signal }).catch(() => {});
    }
  }

  async #sendAll(signal?: AbortSignal): Promise<void> {
    const { rows } = await this.database.query<{ id: string }>(
      'select booking_id as id from unsent_confirmations',
    );
    for (const { id } of rows) {
      if (signal?.aborted) return;
      try {
        await this.mailer.sendConfirmation(id);
        await this.database.query('delete from unsent_confirmations where booking_id = $1', [id]);
      } catch (err) {
        this.log.error({ err, bookingId: id }, 'Confirming failed, and will be tried again');
      }
    }
  }
}
