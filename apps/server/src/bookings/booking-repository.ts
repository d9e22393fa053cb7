import { Injected, Service } from '@heddle/core';
import { Session } from '../database/session.js';

export interface Booking {
  id: string;
  tripId: string;
  seats: number;
  /** In cents. */
  paid: number;
}

const COLUMNS = 'id, trip_id as "tripId", seats, paid';

@Service()
export class BookingRepository {
  @Injected(Session) private accessor session!: Session;

  async add(userId: string, { tripId, seats, paid }: Omit<Booking, 'id'>): Promise<Booking> {
    const booking = await this.session.first<Booking>(
      `insert into bookings (user_id, trip_id, seats, paid) values ($1, $2, $3, $4)
       returning ${COLUMNS}`,
      [userId, tripId, seats, paid],
    );
    // In the same transaction, so there is no booking without its job, and no job without one.
    await this.session.rows('insert into unsent_confirmations values ($1)', [booking!.id]);
    return booking!;
  }

  list(userId: string): Promise<Booking[]> {
    return this.session.rows(
      `select ${COLUMNS} from bookings where user_id = $1 order by made_at`,
      [userId],
    );
  }

  remove(userId: string, id: string): Promise<Booking | undefined> {
    return this.session.first(
      `delete from bookings where user_id = $1 and id = $2 returning ${COLUMNS}`,
      [userId, id],
    );
  }
}
