import { type Container, type HookContext, token } from '@heddle/core';

/**
 * Makes the container's disposal wait for `hook` before it stops any of its own services, which
 * requests may still be using. Returns a function that cancels.
 */
export function beforeStop(
  container: Container,
  name: string,
  hook: (context: HookContext) => Promise<unknown>,
): () => void {
  // Children stop before their parent, and a fork does not copy them.
  const child = container.createChild();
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
