export { autoRegister } from './auto-register.js';
export { Injected } from './injected.js';
export { Inject, Injectable } from './parameters.js';
