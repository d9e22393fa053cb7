import { Type } from 'typebox';

export const TripId = Type.String({ pattern: '^[a-z0-9-]{1,40}$' });

export const BookingId = Type.String({ pattern: '^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$' });

/** Postgres cannot store the character NUL, and no name holds any other control character. */
export const Name = Type.String({ minLength: 1, maxLength: 100, pattern: '^\\P{Cc}*$' });

export const Seats = Type.Integer({ minimum: 1, maximum: 20 });
