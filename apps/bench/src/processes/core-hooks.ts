// Module hooks that send every import of `@heddle/core`, an adapter's too, to another build.
import type { InitializeHook, ResolveHook } from 'node:module';
import { CORE, entryIn } from '../libraries/builds.js';

let folder: string;

export const initialize: InitializeHook<string> = (data) => {
  folder = data;
};

export const resolve: ResolveHook = (specifier, context, next) =>
  next(specifier.startsWith(CORE) ? entryIn(folder, specifier) : specifier, context);
