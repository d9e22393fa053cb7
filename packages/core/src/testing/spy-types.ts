// A runner's `fn` has the type of a spy on an unknown function, which in Jest and `node:test` accepts
// no result at all. So whatever depends on the function is typed here, and the rest is the runner's.

export type AnyFunction = (...args: never) => unknown;

type ArgumentsOf<F> = F extends (...args: infer Args) => unknown ? Args : never;
type ResultOf<F> = F extends (...args: never) => infer Result ? Result : never;
type Implementation<F> = (...args: ArgumentsOf<F>) => ResultOf<F>;

/** `Base`, with those of its properties that `Typed` has too replaced. */
type Retyped<Base, Typed> = Omit<Base, keyof Typed> & Pick<Typed, keyof Base & keyof Typed>;

/** The function `F`, with the methods of the runner's `Spy`. */
export type SpyOn<F, Spy> = F & Retyped<Spy, TypedSpy<F, Spy>>;

interface TypedSpy<F, Spy> {
  readonly mock: Spy extends { mock: infer State } ? Retyped<State, TypedState<F, State>> : never;
  mockImplementation(implementation: Implementation<F>): SpyOn<F, Spy>;
  mockImplementationOnce(implementation: Implementation<F>): SpyOn<F, Spy>;
  mockReturnValue(value: ResultOf<F>): SpyOn<F, Spy>;
  mockReturnValueOnce(value: ResultOf<F>): SpyOn<F, Spy>;
  mockResolvedValue(value: Awaited<ResultOf<F>>): SpyOn<F, Spy>;
  mockResolvedValueOnce(value: Awaited<ResultOf<F>>): SpyOn<F, Spy>;
  mockRejectedValue(error: unknown): SpyOn<F, Spy>;
  mockRejectedValueOnce(error: unknown): SpyOn<F, Spy>;
  mockClear(): SpyOn<F, Spy>;
  mockReset(): SpyOn<F, Spy>;
  mockName(name: string): SpyOn<F, Spy>;
}

/** A spy's `mock`. In `node:test` it also sets the spy up, and each call is an object. */
interface TypedState<F, State> {
  readonly calls: State extends { calls: readonly (infer Call)[] }
    ? (Call extends readonly unknown[]
        ? ArgumentsOf<F>
        : Retyped<Call, { arguments: ArgumentsOf<F> }>)[]
    : never;
  readonly lastCall: ArgumentsOf<F> | undefined;
  mockImplementation(implementation: Implementation<F>): void;
  mockImplementationOnce(implementation: Implementation<F>, onCall?: number): void;
}
