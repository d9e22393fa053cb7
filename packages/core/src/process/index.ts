export { runApp, type RunOptions } from './run-app.js';
