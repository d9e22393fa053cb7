import { beforeAll, describe, expect, test } from 'vitest';
import { CONVENTIONS, typeErrors } from './compiler.js';

/** Game needs `http`; Session lies between it and an App with the given members. */
const tree = (members: string, use = 'App.create();') => `
  interface Http { get(url: string): string }
  declare const http: Http;
  class Game extends Component<{ http: Http; player: string; log?: (line: string) => void }> {
    constructor(parent: Parent, readonly level: number) { super(parent); }
    get page() { return this.dependency.http.get(this.dependency.player); }
  }
  class Session extends Component<object, Game> {
    constructor(parent: Parent, readonly player: string) { super(parent); }
    game(level: number) { return this.child(Game, level); }
  }
  class App extends Component<object, Session> {
    ${members}
    session(player: string) { return this.child(Session, player); }
  }
  ${use}`;

const sound = (use: string) => tree('@Shared get http() { return http; }', use);

/** A line of components, the last of which needs `clock`. */
const line = (depth: number, members: string) => `
  class C0 extends Component<{ clock: Date }> {}
  ${Array.from(
    { length: depth },
    (_, i) => `class C${i + 1} extends Component<object, C${i}> {
      get below() { return this.child(C${i}); }
    }`,
  ).join('\n')}
  class App extends Component<object, C${depth}> { ${members} }
  App.create();`;

const ACCEPTED = {
  'a need met two levels up': sound(`const page: string = App.create().session('a').game(1).page;`),
  'fakes, typed from their context': sound(
    `Game.create({ http: { get: (url) => url }, player: '' }, 1);`,
  ),
  'Supplies as the type of fakes': sound(
    `const fakes: Supplies<Session> = { http }; Session.create(fakes, '');`,
  ),
  'a root that takes the need from outside': tree('', 'App.create({ http });'),
  'a subclass in place of a listed child': `
    class Page extends Component<{ title: string }> {}
    class Help extends Page { topic = 1; }
    class App extends Component<object, Page> { title = ''; get help() { return this.child(Help); } }
    const topic: number = App.create().help.topic;`,
  'a nearer ancestor that hides one of another type': `
    class Leaf extends Component<{ id: number }> {}
    class Middle extends Component<{ id: string }, Leaf> {
      get id() { return this.dependency.id.length; }
      get leaf() { return this.child(Leaf); }
    }
    class App extends Component<object, Middle> { id = ''; get middle() { return this.child(Middle); } }
    App.create();`,
  'components that contain one another': `
    class Folder extends Component<{ disk: string }, Folder | Archive> {
      get folder() { return this.child(Folder); }
      get archive() { return this.child(Archive); }
    }
    class Archive extends Component<{ codec: string }, Folder> {
      get folder() { return this.child(Folder); }
    }
    Folder.create({ disk: '', codec: '' }).folder.archive.folder;`,
  'a shared child, and a sibling that needs it': `
    class Store extends Component<{ url: string }> {}
    class Page extends Component<{ store: Store }> {}
    class App extends Component<object, Store | Page> {
      url = '';
      @Shared get store() { return this.child(Store); }
      @Shared get page() { return this.child(Page); }
    }
    const page: Page = App.create().page;`,
  'a need met 100 levels up': line(100, 'clock = new Date();'),
  'exposing properties under keys that fit': sound(`
    abstract class Client { abstract get(url: string): string }
    expose(App.create(), new Container(), { http: token<Http>('Http') });
    expose(App.create(), new Container(), { http: Client });`),
};

const MISSING = (name) => `Property '"${name}: no ancestor supplies it"' is missing`;

const REJECTED = {
  'a need that no ancestor has': [tree(''), MISSING('http')],
  'a need missing 100 levels down': [line(100, ''), MISSING('clock')],
  'a need of the wrong type': [tree('http = 3;', ''), `Types of property 'http' are incompatible`],
  'an optional need of the wrong type': [tree('http = http; log = 3;', ''), `property 'log'`],
  'a need that may be undefined': [
    tree('http?: Http;'),
    'http: an ancestor has it with the wrong type',
  ],
  'a need that is private': [tree('private http = http;', ''), `Property 'http' is private`],
  'a wrong type that hides a right one': [
    `class Leaf extends Component<{ id: number }> {}
     class Middle extends Component<object, Leaf> { id = ''; }
     class App extends Component<object, Middle> { id = 1; }
     App.create();`,
    'id: an ancestor has it with the wrong type',
  ],
  'a need that only a sibling has': [
    `class Left extends Component { id = 1; }
     class Right extends Component<{ id: number }> {}
     class App extends Component<object, Left | Right> {}
     App.create();`,
    MISSING('id'),
  ],
  'a need that only the component itself has': [
    `class App extends Component<{ id: number }> { id = 1; } App.create();`,
    MISSING('id'),
  ],
  'reading what was not declared': [
    tree('get x() { return this.dependency.theme; }', ''),
    `'theme'`,
  ],
  'a missing fake': [sound(`Game.create({ player: '' }, 1);`), `Property 'http' is missing`],
  'a mistyped fake': [
    sound(`const fakes = { http, player: 1 }; Game.create(fakes, 1);`),
    `Types of property 'player' are incompatible`,
  ],
  'a fake missing for a descendant': [
    sound(`Session.create({}, '');`),
    `Property 'http' is missing`,
  ],
  'a wrong run-time argument': [
    tree('get x() { return this.child(Session, 1); }', ''),
    'player: string',
  ],
  'a child that is not listed': [
    tree('get x() { return this.child(Game, 1); }', ''),
    'list this child',
  ],
  'a look-alike child that needs more': [
    `class Page extends Component<{ a: 1 }> {}
     class Greedy extends Component<{ a: 1; b: 2 }> {}
     class App extends Component<object, Page> { get x() { return this.child(Greedy); } }`,
    'list this child',
  ],
  '`new`, which would skip the check': [sound('new App({});'), `parameter of type 'Parent'`],
  'exposing a property that is absent': [
    sound(`expose(App.create(), new Container(), { clock: token<Date>('Clock') });`),
    `Property 'clock' is missing`,
  ],
  'exposing under a key of another type': [
    sound(`expose(App.create(), new Container(), { http: token<Date>('Clock') });`),
    `Types of property 'http' are incompatible`,
  ],
};

describe.each(CONVENTIONS)('tsc, with $convention', ({ experimentalDecorators }) => {
  let errorsOf: (source: string) => string[];
  beforeAll(() => {
    const sources = [...Object.values(ACCEPTED), ...Object.values(REJECTED).map(([s]) => s!)];
    const errors = typeErrors(sources, experimentalDecorators);
    errorsOf = (source) => errors[sources.indexOf(source)]!;
  }, 180_000);

  test.each(Object.entries(ACCEPTED))('accepts %s', (_, source) => {
    expect(errorsOf(source)).toEqual([]);
  });

  test.each(Object.entries(REJECTED))('rejects %s', (_, [source, message]) => {
    expect(errorsOf(source!)).toEqual([expect.stringContaining(message!)]);
  });
});
