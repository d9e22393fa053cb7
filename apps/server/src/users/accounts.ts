import { createHash, randomBytes } from 'node:crypto';
import { Injected, Service } from '@heddle/core';
import { Session } from '../database/session.js';
import type { User } from './user.js';

const WELCOME_CREDIT = 50_000;

@Service()
export class Accounts {
  @Injected(Session) private accessor session!: Session;

  /** The token is shown this once. Only its hash is stored. */
  async signUp(name: string): Promise<User & { token: string }> {
    const token = randomBytes(24).toString('base64url');
    const user = await this.session.first<User>(
      'insert into users (name, token_hash, balance) values ($1, $2, $3) returning id, name',
      [name, hash(token), WELCOME_CREDIT],
    );
    return { ...user!, token };
  }

  findByToken(token: string): Promise<User | undefined> {
    return this.session.first('select id, name from users where token_hash = $1', [hash(token)]);
  }
}

function hash(token: string): string {
  return createHash('sha256').update(token).digest('hex');
}
