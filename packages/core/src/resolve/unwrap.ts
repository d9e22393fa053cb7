import { ambientContainer } from '../context/current.js';
import { DIError } from '../errors/di-error.js';
import { lineage } from '../model/containers.js';
import type { ContainerState } from '../model/records.js';

export function wrapsErrors(container: ContainerState): boolean {
  return lineage(container).find(({ wrapErrors }) => wrapErrors !== undefined)?.wrapErrors ?? true;
}

/**
 * The error to throw at whoever resolved through `asker`. A factory's error always travels as
 * `FACTORY_FAILED`, as one async build can fail for several askers, and is unwrapped for each.
 */
export function errorFor(asker: ContainerState | undefined, error: unknown): unknown {
  if (!asker || !(error instanceof DIError) || error.code !== 'FACTORY_FAILED') return error;
  const { cause } = error;
  return !wrapsErrors(asker) || passesThrough(asker, cause) ? cause : error;
}

function passesThrough(asker: ContainerState, error: unknown): boolean {
  try {
    const containers = [...lineage(asker), ...lineage(ambientContainer() ?? asker)];
    return containers.some(({ passesErrorThrough }) => passesErrorThrough?.(error));
  } catch {
    // An adapter's failure must not hide the user's.
    return false;
  }
}
