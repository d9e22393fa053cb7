import { Container } from '@heddle/core';

let works = false;

/** Makes sure that a container stays current across `await`, or names the flag that is missing. */
export async function requireAsyncContext(): Promise<void> {
  if (works) return;
  const globals = globalThis as {
    AsyncLocalStorage?: unknown;
    process?: { getBuiltinModule?: unknown };
  };
  // With `nodejs_als` alone the class can only be imported, and core, which has no imports, looks
  // for it among the globals. A static import would stop a worker without the flag from starting.
  if (!globals.process?.getBuiltinModule && !globals.AsyncLocalStorage) {
    const hooks = await import('node:async_hooks').catch(() => undefined);
    if (hooks) globals.AsyncLocalStorage = hooks.AsyncLocalStorage;
  }

  const probe = Container.current.createChild();
  works = await probe.run(() => Promise.resolve().then(() => Container.current === probe));
  if (works) return;
  throw new Error(
    'Request scopes need AsyncLocalStorage, which this worker lacks. Add "nodejs_compat" to ' +
      'compatibility_flags in its Wrangler configuration, with a compatibility_date of 2024-09-23 ' +
      'or later.',
  );
}
