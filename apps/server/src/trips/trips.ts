import { Injected, Service } from '@heddle/core';
import { Session } from '../database/session.js';
import { Refusal } from '../platform/refusal.js';

export interface Trip {
  id: string;
  title: string;
  departsAt: Date;
  /** Of one seat, in cents. */
  price: number;
  seatsLeft: number;
  views: number;
}

const COLUMNS = 'id, title, departs_at as "departsAt", price, seats_left as "seatsLeft", views';

@Service()
export class Trips {
  @Injected(Session) private accessor session!: Session;

  list(): Promise<Trip[]> {
    return this.session.rows(`select ${COLUMNS} from trips order by departs_at, id`);
  }

  async get(id: string): Promise<Trip> {
    const trip = await this.session.first<Trip>(`select ${COLUMNS} from trips where id = $1`, [id]);
    if (!trip) throw new Refusal('not-found', 'There is no such trip.');
    return trip;
  }

  async takeSeats(id: string, seats: number): Promise<void> {
    // One statement tests and takes, so two bookings cannot both get the last seat.
    const taken = await this.session.first(
      'update trips set seats_left = seats_left - $2 where id = $1 and seats_left >= $2 returning id',
      [id, seats],
    );
    if (!taken) throw new Refusal('conflict', 'There are not enough seats left.');
  }

  async returnSeats(id: string, seats: number): Promise<void> {
    await this.session.rows('update trips set seats_left = seats_left + $2 where id = $1', [
      id,
      seats,
    ]);
  }
}
