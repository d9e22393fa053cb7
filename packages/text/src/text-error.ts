/** A file that cannot be read or parsed. It never quotes the file, which may hold secrets. */
export class TextError extends Error {
  override readonly name = 'TextError';

  constructor(
    readonly file: string,
    /** The cause and the cure, without the place. */
    readonly reason: string,
    readonly line?: number,
    /** Whether the only fault is that the file does not exist. */
    readonly missing = false,
  ) {
    super(`${file}${line === undefined ? '' : `:${line}`}: ${reason}`);
  }
}
