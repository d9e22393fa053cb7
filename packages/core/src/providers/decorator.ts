import { noteWrapped } from '../instances/wrappers.js';
import { Provider, type Registration } from '../model/records.js';
import { resolverFor } from '../resolve/resolver.js';
import { NONE } from '../support/values.js';
import type { FactoryResolver } from '../types/keys.js';

export interface Decoration {
  /** One function for each call of `decorate`, so that it also identifies that call. */
  readonly wrap: (inner: unknown, resolver: FactoryResolver) => unknown;
  readonly inner: Registration;
}

export function decoratorProvider(decoration: Decoration): Provider {
  const { wrap, inner } = decoration;
  return new Provider(
    'decorator',
    decoration,
    NONE,
    (frame, [value]) => {
      if (frame.isOwned && frame.instance) noteWrapped(frame.instance, value);
      return wrap(value, resolverFor(frame));
    },
    () => [inner],
  );
}
