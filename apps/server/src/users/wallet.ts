import { Injected, Service } from '@heddle/core';
import { Session } from '../database/session.js';
import { Refusal } from '../platform/refusal.js';
import { CurrentUser, type User } from './user.js';

/** The current user's credit, in cents. One instance serves all requests. */
@Service()
export class Wallet {
  @Injected(CurrentUser) private accessor user!: User;
  @Injected(Session) private accessor session!: Session;

  async balance(): Promise<number> {
    const row = await this.session.first<{ balance: number }>(
      'select balance from users where id = $1',
      [this.user.id],
    );
    return row!.balance;
  }

  async charge(amount: number): Promise<void> {
    const charged = await this.session.first(
      'update users set balance = balance - $2 where id = $1 and balance >= $2 returning id',
      [this.user.id, amount],
    );
    if (!charged) throw new Refusal('unaffordable', 'Your balance is too low.');
  }

  async refund(amount: number): Promise<void> {
    await this.session.rows('update users set balance = balance + $2 where id = $1', [
      this.user.id,
      amount,
    ]);
  }
}
