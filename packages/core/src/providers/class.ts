import { type BuildFrame, Provider } from '../model/records.js';
import type { Dependency } from '../types/keys.js';

export type Constructor = new (...args: unknown[]) => unknown;

export function classProvider(Class: Constructor, dependencies: readonly Dependency[]): Provider {
  return new Provider('class', Class, dependencies, construct);
}

function construct({ registration }: BuildFrame, inputs: unknown[]): unknown {
  const Class = registration.provider.source as Constructor;
  // The short argument lists are written out, as a spread costs more than the construction.
  if (inputs.length === 0) return new Class();
  if (inputs.length === 1) return new Class(inputs[0]);
  if (inputs.length === 2) return new Class(inputs[0], inputs[1]);
  return new Class(...inputs);
}
