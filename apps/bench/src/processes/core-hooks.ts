// Module hooks that send every import of `@heddle/core`, an adapter's too, to another build.
import type { InitializeHook, ResolveHook } from 'node:module';
import { CORE, entryIn } from '../libraries/builds.js';

let folder: string;

export const initialize: InitializeHook<string> = (data) => {
  folder = data;
};

export const resolve: ResolveHook = (specifier, context, next) => {
  // The other build's folder has no `node_modules` in which to find its peer dependency.
  if (specifier === 'reflect-metadata') return next(specifier, { parentURL: import.meta.url });
  return next(specifier.startsWith(CORE) ? entryIn(folder, specifier) : specifier, context);
};
