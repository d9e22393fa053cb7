import { UNKNOWN_CONTAINER } from '../../containers.js';
import { writeField } from '../language/objects.js';
import {
  AbstractObject,
  argumentAt,
  identityOf,
  isAbsent,
  UNDEFINED,
  valueOf,
  type ValueSet,
} from '../model/values.js';
import type { ApiCall } from './api-call.js';
import { registerKeys } from './registrations.js';
import { native } from './uses.js';

const STARTED = { key: [], lifetime: 'singleton', starts: true } as const;

/** The module of `serve(makeApp, options)`, which registers the server, and the app as a service of its own. */
export function serverModule(call: ApiCall): ValueSet {
  const { m, node, args } = call;
  const app = m.context.once(node, 'app', () =>
    m.interner.token({ kind: 'token', name: 'the app of serve', node }),
  );
  const register = native(
    call,
    (given) => {
      const [first] = argumentAt(given, 0).candidates;
      // With no module, since a second `serve` takes another key and does not clash with the first.
      const target = m.interner.handle(
        first?.kind === 'container' ? first.container : UNKNOWN_CONTAINER,
      );
      const named = call.argument([1, 'as']);
      const isNamed = !isAbsent(named) && named.candidates.some(({ kind }) => kind !== 'unknown');
      const server = isNamed ? named : valueOf(m.interner.builtIn('HttpServer', node));
      registerKeys(
        call,
        { ...STARTED, async: true, eager: true },
        target,
        call.keys(server, 'registers'),
      );
      registerKeys(
        call,
        { ...STARTED, factories: [[0]] },
        target,
        call.keys(valueOf(app), 'registers'),
      );
      return UNDEFINED;
    },
    args.items.map(identityOf).join(),
  );
  const module = m.context.once(node, 'module', () => new AbstractObject(node));
  writeField(m, module, 'register', register, true);
  return valueOf(module);
}
