import type { FastifyPluginCallbackTypebox } from '@fastify/type-provider-typebox';
import { UnifiedDI } from '@heddle/core';
import { Type } from 'typebox';
import { BookingService } from '../../bookings/booking-service.js';
import { requireUser } from '../authentication.js';
import { BookingId, Seats, TripId } from '../schemas.js';

const NewBooking = Type.Object({ tripId: TripId, seats: Seats });
const OneBooking = Type.Object({ id: BookingId });

// Resolved for each request, so that a test's overrides reach the routes.
const bookings = (): BookingService => UnifiedDI.requireResolve(BookingService);

export const bookingRoutes: FastifyPluginCallbackTypebox = (app, _options, done) => {
  app.addHook('onRequest', requireUser);

  app.get('/bookings', () => bookings().list());

  app.post('/bookings', { schema: { body: NewBooking } }, ({ body }, reply) => {
    reply.code(201);
    return bookings().book(body.tripId, body.seats);
  });

  app.delete('/bookings/:id', { schema: { params: OneBooking } }, ({ params }, reply) => {
    reply.code(204);
    return bookings().cancel(params.id);
  });

  done();
};
