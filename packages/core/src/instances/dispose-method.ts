import { ASYNC_DISPOSE, DISPOSE, isObject } from '../support/values.js';

type Properties = Record<symbol, unknown>;

/** No real object has this property. */
const UNKNOWN_PROPERTY = /* @__PURE__ */ Symbol('heddle.probe');

/**
 * The codes with which Node's servers, sockets and directories refuse to be closed a second time.
 */
const ALREADY_CLOSED = /^ERR_(SERVER_NOT_RUNNING|SOCKET_DGRAM_NOT_RUNNING|DIR_CLOSED)$/;

/**
 * The value's own way to be disposed. Strict mocks and validated settings throw when asked for a
 * property that they lack, and loose mocks have every property. Of those, only the class is
 * believed.
 */
export function disposeMethodOf(value: unknown, isSingleton = false): (() => unknown) | undefined {
  if (!isObject(value)) return undefined;
  try {
    // Strict mocks are proxies of functions, and count even a question that we catch against the
    // test.
    if (typeof value === 'function') {
      return UNKNOWN_PROPERTY in value ? undefined : declaredMethod(value, value);
    }
    // For `value[…]` the engine learns about the value's class, which pays only if it comes again.
    const method: unknown = isSingleton
      ? (Reflect.get(value, ASYNC_DISPOSE) ?? Reflect.get(value, DISPOSE))
      : ((value as Properties)[ASYNC_DISPOSE] ?? (value as Properties)[DISPOSE]);
    if (typeof method !== 'function') return undefined;
    if ((value as Properties)[UNKNOWN_PROPERTY] === undefined) return method as () => unknown;
  } catch {
    // It is one of the strict kind.
  }
  try {
    return declaredMethod(Object.getPrototypeOf(value) as object, value);
  } catch {
    return undefined;
  }
}

function declaredMethod(declarer: object, value: object): (() => unknown) | undefined {
  const name = ASYNC_DISPOSE in declarer ? ASYNC_DISPOSE : DISPOSE;
  const method = name in declarer && (value as Properties)[name];
  return typeof method === 'function' ? (method as () => unknown) : undefined;
}

export function callDisposeMethod(value: unknown): unknown {
  return disposeMethodOf(value)?.call(value);
}

/** Whether a dispose method failed only because the app had closed the object itself. */
export function isAlreadyClosed(error: unknown, value: unknown): boolean {
  const code = String((error as { code?: unknown } | undefined)?.code);
  // From anything but a destroyed stream, this code means that data was lost.
  return code === 'ERR_STREAM_PREMATURE_CLOSE'
    ? (value as { destroyed?: unknown }).destroyed === true
    : ALREADY_CLOSED.test(code);
}
