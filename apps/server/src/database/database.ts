import { mkdir } from 'node:fs/promises';
import { PGlite, type Transaction } from '@electric-sql/pglite';
import type { Logger } from '../platform/logger.js';
import { schema } from './schema.js';

/** Whatever can run a statement: the database, or a transaction in it. */
export type Queryable = Pick<Transaction, 'query'>;

/**
 * Embedded Postgres. It has one connection, and a transaction has that to itself: other statements
 * wait their turn. With a pool, `transaction` would take a connection instead, and nothing else in
 * the service would change.
 */
export class Database implements AsyncDisposable {
  private constructor(
    private readonly postgres: PGlite,
    private readonly log: Logger,
  ) {}

  static async connect(dataDir: string | undefined, log: Logger): Promise<Database> {
    log.info('Connecting to the database');
    if (dataDir) await mkdir(dataDir, { recursive: true });
    const postgres = await PGlite.create(dataDir);
    try {
      await postgres.exec(schema);
    } catch (error) {
      // The container disposes only what a factory returns.
      await postgres.close();
      throw error;
    }
    log.info('Database connected');
    return new Database(postgres, log);
  }

  readonly query: Queryable['query'] = (sql, params) => this.postgres.query(sql, params);

  /** Resolves once committed. If `work` throws or the commit fails, it rolls back and rejects. */
  transaction<T>(work: (transaction: Queryable) => Promise<T>): Promise<T> {
    return this.postgres.transaction(work);
  }

  async [Symbol.asyncDispose](): Promise<void> {
    await this.postgres.close();
    this.log.info('Database closed');
  }
}
