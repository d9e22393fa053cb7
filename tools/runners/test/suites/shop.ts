// The app that each runner's suite tests.
import { type Container, inject, Injected, Service, token } from '@heddle/core';
import { connect, Mailer } from './mailer.js';

export const NextId = token<() => number>('NextId', { live: () => Math.random });

@Service()
export class Users {
  readonly #names = new Set<string>();

  has(name: string): boolean {
    return this.#names.has(name);
  }

  add(name: string): void {
    this.#names.add(name);
  }
}

@Service([Mailer])
export class Signup {
  @Injected(Users) private accessor users!: Users;
  private readonly nextId = inject(NextId);
  isClosed = false;

  constructor(private readonly mailer: Mailer) {}

  async run(name: string): Promise<string> {
    if (this.users.has(name)) return 'taken';
    this.users.add(name);
    return this.mailer.send(name, `Welcome, number ${this.nextId()}`);
  }

  [Symbol.dispose](): void {
    this.isClosed = true;
  }
}

export class Newsletter {
  constructor(private readonly mailer: Mailer) {}

  publish(): Promise<string> {
    return this.mailer.send('all', 'News');
  }
}

export function setup(container: Container): void {
  void container.registerAsync(Mailer, connect);
  container.registerClass(Newsletter, [Mailer]);
}
