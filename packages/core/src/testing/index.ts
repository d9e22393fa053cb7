export type { Fake } from './fake.js';
export { isolate, type Isolated, type IsolateOptions } from './isolate.js';
export { override, type Override } from './override.js';
export { testContainer } from './test-container.js';
export { withOverrides } from './with-overrides.js';
