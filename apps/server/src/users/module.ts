import type { Module } from '@heddle/core';
import { databaseModule } from '../database/module.js';
import { Accounts } from './accounts.js';
import { CurrentUser } from './user.js';
import { Wallet } from './wallet.js';

export const usersModule: Module = {
  name: 'users',
  dependsOn: [databaseModule],
  register(container) {
    container.declareScoped(CurrentUser);
    container.registerClass(Accounts);
    container.registerClass(Wallet);
  },
};
