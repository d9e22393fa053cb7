import { setTimeout as sleep } from 'node:timers/promises';
import { Service } from '@heddle/core';
import { Logger } from './logger.js';

/** In place of a mail server, it takes a moment and then writes to the log. */
@Service([Logger])
export class Mailer {
  constructor(private readonly log: Logger) {}

  async sendConfirmation(bookingId: string): Promise<void> {
    await sleep(5);
    this.log.info({ bookingId }, 'Confirmation sent');
  }
}
