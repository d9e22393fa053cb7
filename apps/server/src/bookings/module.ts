import type { Module } from '@heddle/core';
import { databaseModule } from '../database/module.js';
import { tripsModule } from '../trips/module.js';
import { usersModule } from '../users/module.js';
import { BookingRepository } from './booking-repository.js';
import { BookingService } from './booking-service.js';

export const bookingsModule: Module = {
  name: 'bookings',
  dependsOn: [databaseModule, tripsModule, usersModule],
  register(container) {
    container.registerClass(BookingRepository);
    container.registerClass(BookingService);
  },
};
