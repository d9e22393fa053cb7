import { Injected, Service } from '@heddle/core';
import { Clock } from '../platform/clock.js';
import { Refusal } from '../platform/refusal.js';
import { Trips, type Trip } from '../trips/trips.js';
import { CurrentUser, type User } from '../users/user.js';
import { Wallet } from '../users/wallet.js';
import { BookingRepository, type Booking } from './booking-repository.js';

/**
 * The rules of booking. A singleton, yet `user` is always the sender of the current request. No
 * step undoes an earlier one: a throw rolls back the request's transaction.
 */
@Service()
export class BookingService {
  @Injected(CurrentUser) private accessor user!: User;
  @Injected(BookingRepository) private accessor bookings!: BookingRepository;
  @Injected(Trips) private accessor trips!: Trips;
  @Injected(Wallet) private accessor wallet!: Wallet;
  @Injected(Clock) private accessor clock!: Clock;

  list(): Promise<Booking[]> {
    return this.bookings.list(this.user.id);
  }

  async book(tripId: string, seats: number): Promise<Booking> {
    const trip = await this.#upcoming(tripId);
    const paid = trip.price * seats;
    await this.trips.takeSeats(tripId, seats);
    await this.wallet.charge(paid);
    return this.bookings.add(this.user.id, { tripId, seats, paid });
  }

  async cancel(id: string): Promise<void> {
    const booking = await this.bookings.remove(this.user.id, id);
    if (!booking) throw new Refusal('not-found', 'You have no such booking.');
    await this.#upcoming(booking.tripId);
    await this.trips.returnSeats(booking.tripId, booking.seats);
    await this.wallet.refund(booking.paid);
  }

  async #upcoming(tripId: string): Promise<Trip> {
    const trip = await this.trips.get(tripId);
    if (trip.departsAt <= this.clock.now()) throw new Refusal('conflict', 'This trip has left.');
    return trip;
  }
}
