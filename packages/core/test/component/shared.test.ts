import { describe, expect, test } from 'vitest';
import { compileAndRun, CONVENTIONS } from './compiler.js';

describe.each(CONVENTIONS)('@Shared, with $convention', ({ experimentalDecorators }) => {
  const run = (body) => compileAndRun(body, experimentalDecorators);
  const App = run(`
    class Page extends Component {
      get store() { return this.dependency.store; }
    }
    class App extends Component {
      calls = 0;
      @Shared get store() { return { number: ++this.calls }; }
      @Shared get nothing() { this.calls++; }
      @Shared get flaky() { if (++this.calls === 1) throw new Error('not yet'); return this.calls; }
      @Shared get egg() { return this.hen; }
      @Shared get hen() { return this.egg; }
      @Shared get farm() { return this.egg; }
      get page() { return this.child(Page); }
    }
    return App;`);

  test('runs on the first read, once for each instance', () => {
    const [one, two] = [App.create(), App.create()];
    expect(one.calls).toBe(0);
    expect(one.store).toBe(one.store);
    expect(one.store).not.toBe(two.store);
    expect(one.calls).toBe(1);
  });

  test('gives all descendants the same value', () => {
    const app = App.create();
    expect(app.page).not.toBe(app.page);
    expect(app.page.store).toBe(app.page.store);
  });

  test('keeps undefined, and adds no property', () => {
    const app = App.create();
    expect([app.nothing, app.nothing, app.calls]).toEqual([undefined, undefined, 1]);
    expect(Reflect.ownKeys(app)).toEqual(['calls']);
  });

  test('does not keep a failure', () => {
    const app = App.create();
    expect(() => app.flaky).toThrow('not yet');
    expect([app.flaky, app.flaky]).toEqual([2, 2]);
  });

  test('reports a cycle with its path', () => {
    expect(() => App.create().farm).toThrow(
      expect.objectContaining({ code: 'CYCLE', path: ['App.egg', 'App.hen', 'App.egg'] }),
    );
  });

  test('sees no cycle in the same getter of a base class or of an ancestor', () => {
    const path = run(`
      class Folder extends Component {
        @Shared get path() { return this.dependency.path + '/a'; }
        get inner() { return this.child(Loud); }
      }
      class Loud extends Folder {
        @Shared get path() { return super.path + '!'; }
      }
      return Folder.create({ path: '' }).inner.inner.path;`);
    expect(path).toBe('/a/a!/a!');
  });

  test.each(['@Shared store = 1;', '@Shared store() {}', '@Shared() get store() {}'])(
    'refuses %s',
    (member) => {
      expect(() => run(`class App extends Component { ${member} }`)).toThrow(
        expect.objectContaining({ code: 'DECORATOR', message: expect.stringContaining('getter') }),
      );
    },
  );
});
