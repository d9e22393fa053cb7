export { isRecord, MAX_DEPTH, setOwn, type ParsedFile, type Spelling } from './data.js';
export { readText, type ReadOptions } from './read.js';
export { TextError } from './text-error.js';
