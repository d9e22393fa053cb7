import { token } from '@heddle/core';
import * as React from 'react';
import { describe, expect, test } from 'vitest';
import { Scope, useViewModel } from '../src/index.js';
import { app, modes, pause, Slow, warnings } from './support.js';

const settled = new WeakSet<Promise<string>>();

/** `use`, or in React 18 what libraries do in its place. */
function usePromise(promise: Promise<string>) {
  if ('use' in React) return React.use(promise);
  // eslint-disable-next-line @typescript-eslint/only-throw-error
  if (!settled.has(promise)) throw promise.then(() => settled.add(promise));
  return 'data';
}

/** Takes several tasks on any machine. React 19 keeps a component whose promise settles within one. */
async function load() {
  for (let task = 0; task < 4; task++) await pause(1);
  return 'data';
}

describe.each(modes)('$mode', ({ strict }) => {
  function loading() {
    const view = app(strict);
    class Loader {
      readonly data = load();
    }
    view.container.registerClass(Loader);
    return { ...view, Loader };
  }

  test.each([React.Fragment, Scope])(
    'warns once of a component that suspends on its own view model (%#)',
    async (Around) => {
      const { render, Loader } = loading();
      const Page = () => usePromise(useViewModel(Loader).data);
      render(
        <Around>
          <Page />
        </Around>,
      );
      await expect.poll(() => warnings).not.toEqual([]);
      await pause();
      expect(warnings).toEqual([
        expect.stringMatching(/useViewModel\(Loader\).*child.*<Suspense>/),
      ]);
    },
  );

  test('the cure that the warning names works', async () => {
    const { render, shows, Loader } = loading();
    const Data = ({ model }: { model: { data: Promise<string> } }) => usePromise(model.data);
    const Page = () => (
      <React.Suspense>
        <Data model={useViewModel(Loader)} />
      </React.Suspense>
    );
    render(<Page />);
    await shows('data');
    expect(warnings).toEqual([]);
  });

  test('does not warn of a list that is rendered in many time slices', async () => {
    const { container, root, wrap, shows } = app(strict);
    const MakeRow = token<(id: number) => { id: number }>('MakeRow');
    container.registerMaker(MakeRow, (_, id) => ({ id }));
    function Row({ id }: { id: number }) {
      useViewModel(MakeRow, [id]);
      return [<Slow key="slow" />, '.'];
    }
    const rows = Array.from({ length: 40 }, (_, id) => <Row key={id} id={id} />);
    React.startTransition(() => root.render(wrap(rows)));
    await shows('.'.repeat(40));
    expect(warnings).toEqual([]);
  });
});
