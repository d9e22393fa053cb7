export { lower, type Mapped } from './lower.js';
export { scan, type Findings, type Walk } from './scan.js';
