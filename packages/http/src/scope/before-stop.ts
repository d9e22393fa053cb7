import { type Container, type HookContext, token } from '@heddle/core';
import { stopFirst } from '@heddle/core/integration';

/**
 * Makes the container's disposal wait for `hook` before it stops any service, which
 * requests may still be using. Returns a function that cancels.
 */
export function beforeStop(
  container: Container,
  name: string,
  hook: (context: HookContext) => Promise<unknown>,
): () => void {
  // In a child, as a fork does not copy those.
  const child = container.createChild();
  stopFirst(child);
  let isCancelled = false;
  child.registerInstance(
    token<object>(name),
    {},
    {
      stop: (_, context) => isCancelled || hook(context),
    },
  );
  return () => {
    isCancelled = true;
    void child.dispose();
  };
}
