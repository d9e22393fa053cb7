/** What a file in `commands/` exports, as `command`. */
export interface Command {
  /** The text of `heddle <name> --help`. */
  readonly help: string;
  /** Takes the arguments after the command's name, and gives the exit code. */
  run(args: string[]): number | Promise<number>;
}
