import { Container, setLogger, setLogLevel } from '@heddle/core';
import { afterEach, beforeEach } from 'vitest';
import { inMode } from './containers.js';

beforeEach(() => {
  inMode(Container.shared).environment = 'live';
});

afterEach(async () => {
  setLogLevel('errors');
  setLogger(undefined);
  await Container.resetForTesting();
});
