// For authors of framework adapters. An app needs none of this.
// Importing the main entry keeps all of core in one chunk, which loads faster than several.
import '../index.js';
export type { Exact } from '../types/exact.js';
export { instanceOwner, isDisposed, parentOf, passErrorsThrough, stopFirst } from './containers.js';
export { identifyKey } from './identify-key.js';
export { type ScopeSource, setScopeSource } from './scope-source.js';
