import { currentContainer } from '../context/current.js';
import { ContainerState, Tree } from '../model/records.js';
import { runtime } from '../model/runtime.js';
import { findUnregistered } from './token-default.js';

// Here, and not lower down, as every root provides tokens' defaults.

export function createRoot(): ContainerState {
  return new ContainerState(new Tree(runtime(), findUnregistered));
}

/** The state of `Container.shared`. */
export function sharedRoot(): ContainerState {
  return (runtime().sharedRoot ??= createRoot());
}

/** The state of `Container.current`. */
export function currentOrShared(): ContainerState {
  return currentContainer() ?? sharedRoot();
}
