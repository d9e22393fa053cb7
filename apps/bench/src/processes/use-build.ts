import { register } from 'node:module';

/** Has later imports take `@heddle/core` from `folder`, unless that is empty. */
export function useBuild(folder: string | undefined): void {
  if (folder) register('./core-hooks.js', import.meta.url, { data: folder });
}
