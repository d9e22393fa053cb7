import type { Container } from '@heddle/core';
import { processWide } from './process-wide.js';

interface Waiter {
  /** The newest scope that it waits for. */
  readonly lastTicket: number;
  remaining: number;
  readonly resolve: () => void;
}

/** Counts scopes that are not yet disposed. It keeps numbers, so a request costs it no memory. */
export class OpenScopes {
  #lastTicket = 0;
  #open = 0;
  #waiters: Waiter[] = [];

  /** Counts a new scope, and gives the ticket to pass to `remove`. */
  add(): number {
    this.#open++;
    return ++this.#lastTicket;
  }

  remove(ticket: number): void {
    this.#open--;
    if (this.#waiters.length === 0) return;
    for (const waiter of this.#waiters) {
      if (ticket <= waiter.lastTicket && --waiter.remaining === 0) waiter.resolve();
    }
    this.#waiters = this.#waiters.filter(({ remaining }) => remaining > 0);
  }

  /** Resolves when the scopes that are open now are gone. Later ones do not prolong the wait. */
  drain(): Promise<void> {
    return new Promise((resolve) => {
      if (this.#open === 0) resolve();
      else this.#waiters.push({ lastTicket: this.#lastTicket, remaining: this.#open, resolve });
    });
  }
}

let everywhere: OpenScopes | undefined;
let byContainer: WeakMap<Container, OpenScopes> | undefined;

export function allOpenScopes(): OpenScopes {
  return (everywhere ??= processWide('open', () => new OpenScopes()));
}

/** The scopes of requests at any depth below a container. */
export function openScopesUnder(container: Container): OpenScopes {
  byContainer ??= processWide('open-under', () => new WeakMap<Container, OpenScopes>());
  let scopes = byContainer.get(container);
  if (!scopes) byContainer.set(container, (scopes = new OpenScopes()));
  return scopes;
}
