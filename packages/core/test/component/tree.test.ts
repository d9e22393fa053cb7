import { describe, expect, test } from 'vitest';
import { Component, type Parent } from '../../src/component/index.js';

interface GameNeeds {
  theme: string;
  player: string;
  ticket: number;
  log?: (line: string) => void;
}

class Game extends Component<GameNeeds> {
  constructor(
    parent: Parent,
    readonly level: number,
  ) {
    super(parent);
  }
  get needs() {
    return this.dependency;
  }
}

class Session extends Component<{ theme: string }, Game> {
  constructor(
    parent: Parent,
    readonly player: string,
  ) {
    super(parent);
  }
  get theme() {
    return `${this.dependency.theme} for ${this.player}`;
  }
  game(level: number) {
    return this.child(Game, level);
  }
}

class App extends Component<object, Session> {
  theme = 'dark';
  lines: string[] = [];
  #tickets = 0;
  get ticket() {
    return ++this.#tickets;
  }
  log(line: string) {
    this.lines.push(line);
  }
  session(player: string) {
    return this.child(Session, player);
  }
}

const INVALID = { name: 'DIError', code: 'INVALID_ARGUMENT' };

describe('a need', () => {
  test('comes from the nearest ancestor, never from the component itself', () => {
    expect(App.create().session('Ada').game(1).needs.theme).toBe('dark for Ada');
  });

  test('passes an ancestor that does not mention it, and a plain getter runs on every read', () => {
    const { needs } = App.create().session('Ada').game(1);
    expect([needs.ticket, needs.ticket]).toEqual([1, 2]);
  });

  test('is read when asked for', () => {
    const app = App.create();
    const game = app.session('Ada').game(1);
    app.theme = 'light';
    expect(game.needs.theme).toBe('light for Ada');
    expect(app.ticket).toBe(1);
  });

  test('can be a method, which stays with its component', () => {
    const app = App.create();
    const { needs } = app.session('Ada').game(1);
    const { log } = needs;
    log!('hello');
    expect(app.lines).toEqual(['hello']);
    expect(needs.log).toBe(log);
  });

  test('stops at an ancestor whose value is undefined', () => {
    class Quiet extends Component<object, Game> {
      readonly log = undefined;
      readonly game = this.child(Game, 1);
    }
    const quiet = Quiet.create({ theme: '', player: '', ticket: 0, log() {} } as never);
    expect(quiet.game.needs.log).toBeUndefined();
  });

  test('reaches through a component that contains itself', () => {
    class Folder extends Component<{ depth: number; disk: string }, Folder> {
      readonly depth = this.dependency.depth + 1;
      get drive() {
        return this.dependency.disk;
      }
      open() {
        return this.child(Folder);
      }
    }
    let folder = Folder.create({ depth: 0, disk: 'C' });
    for (let i = 1; i < 20_000; i++) folder = folder.open();
    expect([folder.depth, folder.drive]).toEqual([20_000, 'C']);
  });
});

test('children take run-time arguments, and do not see their siblings', () => {
  const app = App.create();
  const games = [app.session('Ada').game(1), app.session('Bob').game(2)];
  expect(games.map(({ needs, level }) => [needs.player, level])).toEqual([
    ['Ada', 1],
    ['Bob', 2],
  ]);
});

describe('a plain object of fakes', () => {
  const fakes = { theme: 'plain', player: 'Test', ticket: 7 };

  test('stands in for all ancestors, its functions untouched', () => {
    const log = () => {};
    const game = Game.create({ ...fakes, log }, 3);
    expect([game.needs.player, game.level]).toEqual(['Test', 3]);
    expect(game.needs.log).toBe(log);
  });

  test('supplies descendants too', () => {
    expect(Session.create(fakes, 'Ada').game(1).needs.ticket).toBe(7);
  });

  test('may leave out an optional need', () => {
    const { needs } = Game.create(fakes, 1);
    expect(needs.log).toBeUndefined();
    expect(['log' in needs, 'theme' in needs]).toEqual([false, true]);
  });
});

describe('misuse', () => {
  const refusal = (message) =>
    expect.objectContaining({ ...INVALID, message: expect.stringContaining(message) });

  test('`new` points to create and child', () => {
    expect(() => new App({} as never)).toThrow(refusal('App.create() or this.child(App)'));
  });

  test('an argument in place of the supplies is refused', () => {
    expect(() => Session.create('Ada' as never, 'x')).toThrow(refusal('Pass {} first'));
  });

  test('spreading the needs throws instead of giving nothing', () => {
    const { needs } = App.create().session('Ada').game(1);
    expect(() => ({ ...needs })).toThrow(refusal('cannot be spread'));
  });
});
