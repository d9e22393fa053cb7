import { Injected, Service } from '@heddle/core';
import { Database, type Queryable } from './database.js';

/**
 * One request's use of the database. Repositories are singletons that read the session of the
 * current request, so they join its transaction without being handed it.
 */
@Service([], { lifetime: 'scoped' })
export class Session {
  @Injected(Database) private accessor database!: Database;

  #transaction: Queryable | undefined;

  async rows<Row>(sql: string, params: unknown[] = []): Promise<Row[]> {
    const { rows } = await (this.#transaction ?? this.database).query<Row>(sql, params);
    return rows;
  }

  async first<Row>(sql: string, params: unknown[] = []): Promise<Row | undefined> {
    const [row] = await this.rows<Row>(sql, params);
    return row;
  }

  /** Runs `work` in the request's transaction. A nested call joins it. */
  transaction<T>(work: () => Promise<T>): Promise<T> {
    if (this.#transaction) return work();
    return this.database.transaction((transaction) => {
      // Never unset: a statement that straggles in after a rollback must fail, not commit alone.
      this.#transaction = transaction;
      return work();
    });
  }
}
