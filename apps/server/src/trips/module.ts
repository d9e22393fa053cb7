import type { Module } from '@heddle/core';
import { databaseModule } from '../database/module.js';
import { Trips } from './trips.js';
import { ViewCounter } from './view-counter.js';

export const tripsModule: Module = {
  name: 'trips',
  dependsOn: [databaseModule],
  register(container) {
    container.registerClass(Trips);
    container.registerClass(ViewCounter);
  },
};
