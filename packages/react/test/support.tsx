import { Container, token } from '@heddle/core';
import { Component, type ReactNode, StrictMode, Suspense } from 'react';
import * as ReactDOM from 'react-dom';
import { createRoot, type Root } from 'react-dom/client';
import { afterEach, beforeEach, expect, onTestFinished, vi } from 'vitest';
import { ContainerProvider } from '../src/index.js';

// These tests go without `act`, which would replace the scheduling that they are about.

/** What React and the package have logged. A test that expects some empties it. */
export const logged: unknown[][] = [];

/** The package's warnings. */
export const warnings: string[] = [];

beforeEach(() => {
  logged.length = warnings.length = 0;
  vi.spyOn(console, 'warn').mockImplementation((text) => warnings.push(text));
  vi.spyOn(console, 'error').mockImplementation((...args) => logged.push(args));
});

afterEach(() => {
  // React logs each error that a boundary catches, and those tests check the boundary.
  const isCaught = (args: unknown[]) =>
    /The above error occurred|DIError|on purpose|no longer supported in React 18/.test(
      args.join(' '),
    );
  expect(logged.filter((args) => !isCaught(args))).toEqual([]);
});

export const modes = [
  { mode: 'plain', strict: false },
  { mode: 'StrictMode', strict: true },
];

export const pause = (ms = 20) => new Promise((resolve) => setTimeout(resolve, ms));

export function deferred<T = void>() {
  let resolve!: (value: T) => void;
  let reject!: (error: unknown) => void;
  const promise = new Promise<T>((...both) => ([resolve, reject] = both));
  return { promise, resolve, reject };
}

/** A component that suspends until it is opened, as another library's would. */
export function gate() {
  const { promise, resolve } = deferred();
  let isOpen = false;
  function Gate() {
    // eslint-disable-next-line @typescript-eslint/only-throw-error
    if (!isOpen) throw promise;
    return null;
  }
  const open = () => {
    isOpen = true;
    resolve();
  };
  return { Gate, open };
}

/** Uses up a whole time slice, so that a concurrent render yields after it. */
export function Slow() {
  for (const end = performance.now() + 6; performance.now() < end;);
  return null;
}

export interface Resource extends Disposable {
  id: number;
  label: string;
  disposals: number;
}

/** A key whose every instance is on record. */
export function resources(name = 'Resource') {
  const all: Resource[] = [];
  const make = (label = name) => {
    const resource = {
      id: all.length,
      label,
      disposals: 0,
      [Symbol.dispose]: () => void resource.disposals++,
    };
    all.push(resource);
    return resource;
  };
  return {
    key: token<Resource>(name),
    all,
    make,
    live: () => all.filter(({ disposals }) => disposals === 0),
    allDisposedOnce: async () => {
      expect(all).not.toEqual([]);
      await expect.poll(() => all.every(({ disposals }) => disposals > 0)).toBe(true);
      await pause();
      expect(all.map(({ disposals }) => disposals)).toEqual(all.map(() => 1));
    },
  };
}

export class Boundary extends Component<{ children: ReactNode }, { error?: Error }> {
  override state: { error?: Error } = {};

  static getDerivedStateFromError = (error: Error) => ({ error });

  override render() {
    if (!this.state.error) return this.props.children;
    const retry = () => this.setState({ error: undefined });
    return <button onClick={retry}>failed: {this.state.error.message ?? this.state.error}</button>;
  }
}

/** React 18's `ReactDOM.render`, in the shape of `createRoot`. */
export function createLegacyRoot(element: Element): Root {
  const { render, unmountComponentAtNode } = ReactDOM as unknown as {
    render: (tree: ReactNode, element: Element) => void;
    unmountComponentAtNode: (element: Element) => void;
  };
  return {
    render: (tree) => render(tree, element),
    unmount: () => unmountComponentAtNode(element),
  };
}

/** A React root with a provider, an error boundary and a Suspense boundary. */
export function app(
  strict: boolean,
  container = new Container(),
  makeRoot: typeof createLegacyRoot = createRoot,
) {
  const element = document.body.appendChild(document.createElement('div'));
  const root = makeRoot(element);
  onTestFinished(() => root.unmount());
  const wrap = (children: ReactNode, provided = container) => {
    const tree = (
      <ContainerProvider container={provided}>
        <Boundary>
          <Suspense fallback="loading">{children}</Suspense>
        </Boundary>
      </ContainerProvider>
    );
    return strict ? <StrictMode>{tree}</StrictMode> : tree;
  };
  const text = () => visibleText(element);
  return {
    container,
    element,
    root,
    wrap,
    text,
    render: (children: ReactNode, provided?: Container) =>
      ReactDOM.flushSync(() => root.render(wrap(children, provided))),
    shows: (expected: string | RegExp) =>
      typeof expected === 'string'
        ? expect.poll(text).toBe(expected)
        : expect.poll(text).toMatch(expected),
    retry: () => element.querySelector('button')?.click(),
  };
}

function visibleText(node: Node): string {
  if (node.nodeType === Node.TEXT_NODE) return node.textContent!;
  if ((node as HTMLElement).style?.display === 'none') return '';
  return [...node.childNodes].map(visibleText).join('');
}
