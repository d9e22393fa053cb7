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

function describeCallback({ node, receiver, read, isWorker }: UnboundCallback): Finding {
  const { name } = read.key;
  return {
    severity: 'warning',
    code: 'UNBOUND_CALLBACK',
    node,
    path: [read.key],
    message: `This callback reads ${name} (${formatPosition(positionOf(read.node))}), but ${excerpt(receiver)} is shared by all requests, so it may get another user's ${name}.`,
    cure: isWorker
      ? `Create it in a service with the lifetime 'scoped', or pass ${name} along with each job.`
      : `Wrap the callback in Container.current.bind(…) or bindScope(…), or read ${name} before you hand it over.`,
  };
}
