declare const process: { env: { NODE_ENV?: string } };

/** Written as React writes it, so that every bundler which can bundle React replaces it. */
export const IS_DEVELOPMENT = process.env.NODE_ENV !== 'production';

const warned = new WeakMap<object, Set<string>>();

/** Prints `message`, unless it has been printed about this `subject` before. */
export function warnOnce(subject: object, message: string): void {
  const messages = warned.get(subject) ?? new Set<string>();
  if (messages.has(message)) return;
  warned.set(subject, messages.add(message));
  console.warn(`[heddle] ${message}`);
}
