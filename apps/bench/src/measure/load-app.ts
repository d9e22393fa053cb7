import { mkdirSync, writeFileSync } from 'node:fs';
import { libraries } from '../app/libraries.js';
import type { Wiring } from '../app/scenarios.js';
import { type App, appSource } from '../app/source.js';
import { warm } from './timing.js';

/** Writes a library's app beside the built benchmark, loads it, and exercises all of it. */
export async function warmedApp(libraryId: string, wiring: Wiring): Promise<App> {
  const library = libraries.find(({ id }) => id === libraryId)!;
  const folder = new URL('../generated/', import.meta.url);
  const file = new URL(`${libraryId}.${wiring.replace(' ', '-')}.js`, folder);
  mkdirSync(folder, { recursive: true });
  writeFileSync(file, appSource(library, wiring));
  const app = (await import(file.href)) as App;
  const { start: _, ...running } = app.loops;
  for (let pass = 0; pass < 2; pass++) {
    for (const loop of Object.values(running)) await warm(loop, 15);
  }
  return app;
}
