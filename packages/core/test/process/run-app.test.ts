import { describe } from 'vitest';
import { testRunApp } from './cases.js';

describe('runApp on Node', () => testRunApp([process.execPath]));
