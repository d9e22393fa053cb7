import type { IncomingMessage, ServerResponse } from 'node:http';
import { checkHealth, type Container } from '@heddle/core';

/** Answers `/livez` and `/readyz`. Anyone may call those, so they get one word and no details. */
export class Probes {
  readonly #container: Container;
  /** Says why the server takes no traffic, whatever the checks say. */
  readonly #obstacle: () => string | undefined;
  #checking: Promise<boolean> | undefined;
  #lastFailures = '';

  constructor(container: Container, obstacle: () => string | undefined) {
    this.#container = container;
    this.#obstacle = obstacle;
  }

  /** Returns false if the request is not a probe. */
  answer({ method, url = '' }: IncomingMessage, response: ServerResponse): boolean {
    const path = /^\/(livez|readyz)(?:\?|$)/.exec(url)?.[1];
    if (!path || (method !== 'GET' && method !== 'HEAD')) return false;
    if (path === 'livez') sendWord(response, 200, 'ok');
    else void this.#readiness().then((word) => sendWord(response, word === 'ok' ? 200 : 503, word));
    return true;
  }

  async #readiness(): Promise<string> {
    // Probes that overlap share one run, so that a flood of them does not reach the database.
    const isHealthy = !this.#obstacle() && (await (this.#checking ??= this.#check()));
    return this.#obstacle() ?? (isHealthy ? 'ok' : 'unhealthy');
  }

  async #check(): Promise<boolean> {
    const { checks } = await checkHealth(this.#container);
    this.#checking = undefined;
    const failures = checks.flatMap(({ healthy, name }) => (healthy ? [] : name)).join(', ');
    if (failures && failures !== this.#lastFailures) {
      console.warn(`[@heddle/http] Not ready, as these are unhealthy: ${failures}.`);
    }
    this.#lastFailures = failures;
    return !failures;
  }
}

export function sendWord(response: ServerResponse, status: number, word: string): void {
  const headers = { 'content-type': 'text/plain; charset=utf-8', 'cache-control': 'no-store' };
  response.writeHead(status, headers).end(word);
}
