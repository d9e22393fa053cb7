export function suspend(until: Promise<unknown>): never {
  // eslint-disable-next-line @typescript-eslint/only-throw-error -- React 18 has no `use`
  throw until;
}
