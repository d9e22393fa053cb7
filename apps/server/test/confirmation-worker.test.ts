import { isolate } from '@heddle/core/testing';
import { expect, it, vi } from 'vitest';
import { ConfirmationWorker } from '../src/bookings/confirmation-worker.js';
import { Database } from '../src/database/database.js';
import { Mailer } from '../src/platform/mailer.js';
import { setup } from '../src/setup.js';

it('keeps a job whose mail fails, and goes on to the next', async () => {
  await using test = await isolate(ConfirmationWorker, {
    fn: vi.fn,
    from: (c) => setup(c, { host: '127.0.0.1', port: 0 }),
  });
  const { query } = test.fake(Database);
  query.mockResolvedValue({ rows: [{ id: 'first' }, { id: 'second' }], fields: [] });
  test.fake(Mailer).sendConfirmation.mockRejectedValueOnce(new Error('The mail server is down.'));

  await test.unit.stop();
  expect(query.mock.calls.slice(1)).toEqual([[expect.stringMatching(/^delete/), ['second']]]);
});
