import { NODE_LIFETIMES } from '../../lifetimes.js';
import { html } from './dom.js';
import type { Services } from './services.js';

/** Explains the colours that this graph uses, and the kinds of line. */
export function legend({ all, faults }: Services): HTMLElement {
  const used = new Set<string>(all.map(({ kind }) => kind));
  const kinds = [...NODE_LIFETIMES, 'list', 'unregistered', 'missing'].filter((kind) =>
    used.has(kind),
  );
  return html(
    'div',
    { class: 'legend' },
    ...kinds.map((kind) => html('span', { 'data-kind': kind }, kind)),
    html('span', { class: 'line' }, 'needs'),
    html(
      'span',
      { class: 'line lazy' },
      all.some(({ dependencies }) => dependencies.some(({ edge }) => edge.family))
        ? 'needs lazily, or by name'
        : 'needs lazily',
    ),
    faults.length > 0 && html('span', { class: 'line fault' }, 'fault'),
  );
}
