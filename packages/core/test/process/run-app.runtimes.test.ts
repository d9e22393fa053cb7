import { describe } from 'vitest';
import { COMMANDS } from '../../../../tools/servers/test/support/runtimes.js';
import { testRunApp } from './cases.js';

describe.each(['Bun', 'Deno'])('runApp on %s', (runtime) => testRunApp(COMMANDS[runtime]()));
