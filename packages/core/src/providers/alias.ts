import { Provider } from '../model/records.js';
import type { KeyRef } from '../types/keys.js';

export function aliasProvider(target: KeyRef<unknown>): Provider {
  return new Provider('alias', undefined, [target], (_frame, [value]) => value);
}
