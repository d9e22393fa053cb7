import { processWide } from './process-wide.js';

/** Logs something that will be true of every request, without filling the log. */
export function warnOnce(
  message: string,
  warn: (message: string) => void = (text) => console.warn(text),
): void {
  const said = processWide('warnings', () => new Set<string>());
  if (said.has(message)) return;
  said.add(message);
  warn(`[@heddle/http] ${message}`);
}
