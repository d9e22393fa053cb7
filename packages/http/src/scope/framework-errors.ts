/** The properties by which frameworks know an error that they should turn into an answer. */
interface Thrown {
  name?: unknown;
  status?: unknown;
  statusCode?: unknown;
  headers?: unknown;
  digest?: unknown;
  type?: unknown;
  /** Boom's. */
  output?: { statusCode?: unknown };
}

// These carry a code of their own protocol, and their servers work out the status from it.
const RPC_ERRORS = new Set<unknown>(['TRPCError', 'GraphQLError', 'ConnectError']);
const NEXT_DIGEST = /^(NEXT_|DYNAMIC_SERVER_USAGE)/;

/** Whether a factory's error is meant for the framework, and so must not be wrapped. */
export function isForFramework(error: unknown): boolean {
  if (typeof error !== 'object' || error === null) return false;
  const { name, status, headers, digest, type } = error as Thrown;
  return (
    httpStatusOf(error) !== undefined ||
    RPC_ERRORS.has(name) ||
    // A thrown `Response`, which may be a 200.
    (typeof status === 'number' && headers !== undefined) ||
    // Next's `redirect()` and `notFound()`.
    (typeof digest === 'string' && NEXT_DIGEST.test(digest)) ||
    // React Router's `data()`.
    type === 'DataWithResponseInit'
  );
}

/** The redirect or error status that an error asks for. A child process's `status: 1` is none. */
export function httpStatusOf(error: unknown): number | undefined {
  const { status, statusCode, output } = (error ?? {}) as Thrown;
  return [status, statusCode, output?.statusCode]
    .map((value) => (typeof value === 'string' ? Number(value) : value))
    .find((value): value is number => Number.isInteger(value) && isFailureOrRedirect(value));
}

function isFailureOrRedirect(status: unknown): boolean {
  return (status as number) >= 300 && (status as number) <= 599;
}
