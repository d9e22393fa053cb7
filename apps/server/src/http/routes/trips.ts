import type { FastifyPluginCallbackTypebox } from '@fastify/type-provider-typebox';
import { UnifiedDI } from '@heddle/core';
import { Type } from 'typebox';
import { Trips } from '../../trips/trips.js';
import { ViewCounter } from '../../trips/view-counter.js';
import { TripId } from '../schemas.js';

export const tripRoutes: FastifyPluginCallbackTypebox = (app, _options, done) => {
  app.get('/trips', () => UnifiedDI.requireResolve(Trips).list());

  app.get('/trips/:id', { schema: { params: Type.Object({ id: TripId }) } }, async (request) => {
    const trip = await UnifiedDI.requireResolve(Trips).get(request.params.id);
    UnifiedDI.requireResolve(ViewCounter).count(trip.id);
    return trip;
  });

  done();
};
