import { expect, test, vi } from 'vitest';
import { expose } from '../../src/component/index.js';
import { Container, injectLazy, token } from '../../src/index.js';
import { compileAndRun } from './compiler.js';

const App = compileAndRun(`
  class App extends Component {
    title = 'Shop';
    @Shared get database() { return this.dependency.make(); }
    get draft() { return { database: this.database }; }
    greet() { return 'Welcome to ' + this.title; }
  }
  return App;`);

const Database = token<object>('Database');
const Draft = token<{ database: object }>('Draft');
const Title = token<string>('Title');
const Greet = token<() => string>('Greet');

function setUp(make = () => ({})) {
  const app = App.create({ make });
  const container = new Container();
  const keys = { database: Database, draft: Draft, title: Title, greet: Greet };
  return { app, container, release: expose(app, container, keys) };
}

test('reads nothing until it is resolved, and then shares with the component', () => {
  const make = vi.fn(() => ({}));
  const { app, container } = setUp(make);
  expect(make).not.toHaveBeenCalled();
  expect(container.requireResolve(Database)).toBe(app.database);
});

test('reads plain getters and fields anew, and binds methods', () => {
  const { app, container } = setUp();
  expect(container.requireResolve(Draft)).not.toBe(container.requireResolve(Draft));
  expect(container.requireResolve(Title)).toBe('Shop');
  app.title = 'Market';
  expect(container.requireResolve(Title)).toBe('Market');
  expect(container.requireResolve(Greet)()).toBe('Welcome to Market');
});

test('the function that it returns releases every key', () => {
  const { container, release } = setUp();
  release();
  expect([Database, Draft, Title, Greet].filter((key) => container.has(key))).toEqual([]);
});

test('no container, scope or fork disposes what the component made', async () => {
  const dispose = vi.fn();
  const { app, container } = setUp(() => ({ [Symbol.dispose]: dispose }));
  const Field = token<object>('Field');
  app.field = { [Symbol.dispose]: dispose };
  expose(app, container, { field: Field });
  for (const user of [container.createScope(), container.fork(), container]) {
    expect(user.requireResolve(Database)).toBe(app.database);
    expect(user.requireResolve(Field)).toBe(app.field);
    await user.dispose();
  }
  expect(dispose).not.toHaveBeenCalled();
});

test('a shared value does not keep the request that first asked for it', () => {
  const User = token<string>('User');
  const { app, container } = setUp(() => ({ user: injectLazy(User) }));
  container.declareScoped(User);
  const users = ['Ada', 'Bob'].map((name) => {
    const scope = container.createScope();
    scope.registerInstance(User, name);
    scope.requireResolve(Draft);
    return scope.run(() => app.database.user());
  });
  expect(users).toEqual(['Ada', 'Bob']);
});

test.each([
  [{ title: Title, absent: Draft }, 'INVALID_ARGUMENT', 'App has no property "absent"'],
  [{ title: Title, draft: undefined as never }, 'INVALID_KEY', 'undefined'],
])('a wrong entry registers nothing (%#)', (keys, code, message) => {
  const container = new Container();
  container.registerInstance(Title, 'before');
  expect(() => expose(App.create(), container, keys as never)).toThrow(
    expect.objectContaining({ code, message: expect.stringContaining(message) }),
  );
  expect(container.resolve(Title)).toBe('before');
});
