import type { ServerResponse } from 'node:http';
import type { Readable } from 'node:stream';

/**
 * Watches how a response is written, to tell whether code may still be working on it after the
 * client has hung up. `onChange` is called when that may have changed.
 */
export class Answer {
  readonly #response: ServerResponse;
  readonly #onChange: () => void;
  #sources: Readable[] | undefined;
  #hungUp = false;
  #progress: 'none' | 'streaming' | 'whole' = 'none';
  #hasUnseenWork = false;

  constructor(response: ServerResponse, onChange: () => void) {
    this.#response = response;
    this.#onChange = onChange;
  }

  /** Whether the app has begun to answer, in a way that reached the client or not. */
  get isBegun(): boolean {
    return !this.#hungUp || this.#progress !== 'none' || this.#sources !== undefined;
  }

  /** Whether what produces the body may be running, with no promise for us to wait on. */
  get mayStillBeWritten(): boolean {
    const sources = this.#sources;
    if (!this.#hungUp) return sources?.some((s) => s.destroyed && s.closed === false) ?? false;
    if (this.#hasUnseenWork) return true;
    if (sources) return sources.some((source) => !doesItsOwnWork(source) || !source.closed);
    return this.#progress === 'streaming';
  }

  /** After a hang-up, the whole grace period is to be waited out. */
  expectUnseenWork(): void {
    this.#hasUnseenWork = true;
  }

  /** The app has its answer ready, though there may be no client left to send it to. */
  noteWhole(): void {
    if (this.#progress === 'none') this.#progress = 'whole';
  }

  notePipe(source: Readable): void {
    (this.#sources ??= []).push(source);
    source.once('close', this.#onChange);
    this.#onChange();
  }

  /** The response has been sent, or no longer can be. `hasFinished` is for the event `finish`. */
  noteEnd(hasFinished: boolean): void {
    const response = this.#response;
    // HTTP/2 ends the stream itself, and emits `finish`, when the client cancels it. Over the mock
    // socket of serverless-http 3, `finish` comes from inside `end`, before `writableEnded` is set.
    if ('stream' in response ? response.finished : hasFinished || response.writableEnded) return;
    this.#hungUp = true;
    if (response.headersSent) this.#progress = 'streaming';
    else this.#watchLateCalls(response);
  }

  /** With the client gone, `write` and `end` emit nothing, so the calls are the only sign. */
  #watchLateCalls(response: ServerResponse): void {
    let wroteThisTick = false;
    const write = response.write.bind(response);
    response.write = ((...args: Parameters<typeof write>) => {
      if (this.#progress === 'none') {
        wroteThisTick = true;
        queueMicrotask(() => (wroteThisTick = false));
        this.#progress = 'streaming';
      }
      return write(...args);
    }) as typeof write;

    const end = response.end.bind(response);
    response.end = ((...args: Parameters<typeof end>) => {
      // A bare `end()` is also how libraries such as tRPC give up on a stream whose work goes on.
      const isWhole = args[0] !== undefined || response.statusCode !== 200;
      if (wroteThisTick) this.#progress = 'whole';
      else if (this.#progress === 'none') this.#progress = isWhole ? 'whole' : 'streaming';
      this.#onChange();
      return end(...args);
    }) as typeof end;
  }
}

/**
 * A file, or a generator in `Readable.from`, works only when it is read, so it is done when it has
 * closed. Any other stream may be fed by code that runs on.
 */
function doesItsOwnWork(source: Readable): boolean {
  return !('write' in source) && (source.readableObjectMode || 'bytesRead' in source);
}
