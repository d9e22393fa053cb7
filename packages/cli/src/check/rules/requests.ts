import type { Finding } from '../finding.js';
import { formatPosition, positionOf } from '../position.js';
import { excerpt } from '../syntax.js';
import type { SharedWrite, UnboundCallback, Wiring } from '../wiring.js';

/** Ways for one user's value to reach another. They are warnings, as sharing may be meant. */
export function findLeaks({ sharedWrites, unboundCallbacks }: Wiring): Finding[] {
  return [...sharedWrites.map(describeWrite), ...unboundCallbacks.map(describeCallback)];
}

function describeWrite({ key, node }: SharedWrite): Finding {
  return {
    severity: 'warning',
    code: 'SHARED_WRITE',
    node,
    path: key ? [key] : [],
    message: `This runs during a request, but UnifiedDI ${key ? `changes ${key.name}` : 'removes the registrations'} for every user.`,
    cure: key
      ? `If each request has its own, call declareScoped(${key.name}) at start-up. If all are to share it, write to Container.shared.`
      : "For the request's own, use Container.current.releaseAll. For all, use Container.shared.releaseAll.",
  };
}

function describeCallback({ node, receiver, access, isWorker }: UnboundCallback): Finding {
  const { name } = access.key;
  const [verb, effect, alternative] = access.isWrite
    ? ['writes', 'replace', 'write to scopeOf(request)']
    : ['reads', 'get', `read ${name} before you hand it over`];
  return {
    severity: 'warning',
    code: 'UNBOUND_CALLBACK',
    node,
    path: [access.key],
    message: `This callback ${verb} ${name} (${formatPosition(positionOf(access.node))}), but ${excerpt(receiver)} is shared by all requests, so it may ${effect} another user's ${name}.`,
    cure: isWorker
      ? `Create it in a service with the lifetime 'scoped', or pass ${name} along with each job.`
      : `Wrap the callback in Container.current.bind(…) or bindScope(…), or ${alternative}.`,
  };
}
