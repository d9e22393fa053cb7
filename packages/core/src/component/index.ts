export { Component } from './component.js';
export { expose } from './expose.js';
export type { Supplies } from './needs.js';
export type { Parent } from './parent.js';
export { Shared } from './shared.js';
