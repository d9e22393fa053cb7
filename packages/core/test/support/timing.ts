/** A promise that the test settles by hand. */
export function gate<T = void>() {
  let open!: (value: T) => void;
  let fail!: (reason: unknown) => void;
  const promise = new Promise<T>((resolve, reject) => {
    open = resolve;
    fail = reject;
  });
  return { promise, open, fail };
}

/** Lets everything run that waits for no gate and no long timer. */
export function settle() {
  return new Promise<void>((resolve) => setTimeout(resolve));
}

export function never<T = never>() {
  return new Promise<T>(() => {});
}

export async function stateOf(promise: Promise<unknown>) {
  return Promise.race([
    promise.then(
      () => 'fulfilled',
      () => 'rejected',
    ),
    settle().then(() => 'pending'),
  ]);
}

/** Reads a value from a timer's callback. */
export function fromTimer<T>(read: () => T) {
  return settle().then(read);
}
