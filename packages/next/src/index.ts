export { type App, type AppDefinition, defineApp } from './server/define-app.js';
