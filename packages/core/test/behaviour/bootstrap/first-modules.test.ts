import { token } from '@heddle/core';
import { test } from 'vitest';
import { newContainer } from '../../support/containers.js';
import { expectFault } from '../../support/expect-fault.js';

// In a file of its own: registering is checked less until the process has run a module or failed.
test('the first modules of a process are checked for duplicates', () => {
  const Port = token<number>('Port');
  const container = newContainer();
  const modules = ['web', 'admin'].map((name) => ({
    name,
    register: () => container.registerInstance(Port, 80),
  }));
  expectFault(() => container.assemble(modules), 'DUPLICATE', { path: ['Port'] });
});
