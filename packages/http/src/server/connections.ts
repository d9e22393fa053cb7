import type { ServerResponse } from 'node:http';
import type { Duplex } from 'node:stream';

type Output = ServerResponse | Duplex;

/**
 * Knows which connections are in use, so that each can be ended as it falls idle. Node's own
 * `closeIdleConnections` looks only once, and cuts a response that is still being sent.
 */
export class Connections {
  /**
   * What is open on each socket: its responses, or after an upgrade the socket itself. They are in
   * arrays, for the reason that `Roster` gives.
   */
  readonly #uses = new Map<Duplex, Output[]>();
  #onIdle: (() => void) | undefined;
  #busy = 0;

  get busyCount(): number {
    return this.#busy;
  }

  add(socket: Duplex): Output[] {
    const known = this.#uses.get(socket);
    if (known) return known;
    const uses: Output[] = [];
    this.#uses.set(socket, uses);
    socket.once('close', () => {
      this.#uses.delete(socket);
      // A response that is queued behind another may hear nothing of this.
      for (const each of [...uses]) this.#release(socket, uses, each);
    });
    return uses;
  }

  /** Counts the socket as busy until `output` closes. */
  use(socket: Duplex, output: Output): void {
    if (socket.destroyed) return;
    const uses = this.add(socket);
    if (uses.includes(output)) return;
    if (uses.push(output) === 1) this.#busy++;
    output.once('close', () => this.#release(socket, uses, output));
  }

  /** Ends the idle connections now and the others later. Resolves when none is in use. */
  endWhenIdle(): Promise<void> {
    for (const [socket, uses] of this.#uses) {
      // Only the last, as the client gets no response that is queued behind this header.
      const last = uses.at(-1);
      if (!last) end(socket);
      else if ('writeHead' in last && !last.headersSent) last.setHeader('connection', 'close');
    }
    return new Promise((resolve) => (this.#busy === 0 ? resolve() : (this.#onIdle = resolve)));
  }

  cut(): void {
    for (const socket of this.#uses.keys()) socket.destroy();
  }

  #release(socket: Duplex, uses: Output[], output: Output): void {
    const index = uses.indexOf(output);
    if (index === -1) return;
    uses.splice(index, 1);
    if (uses.length > 0) return;
    this.#busy--;
    if (!this.#onIdle) return;
    end(socket);
    if (this.#busy === 0) this.#onIdle();
  }
}

function end(socket: Duplex): void {
  if (!socket.destroyed) socket.end(() => socket.destroy());
}
