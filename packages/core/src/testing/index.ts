export { override, type Override } from './override.js';
export { withOverrides } from './with-overrides.js';
