// Makes the README's table of wiring mistakes. It writes one small app for each container, once
// correctly and once with each mistake, then compiles and runs them all to see when the mistake shows.
// After a change in a library, `npx vitest run test/mistakes.test.ts --update` rewrites the table.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { format, resolveConfig } from 'prettier';
import ts from 'typescript';
import { afterAll, beforeAll, expect, test } from 'vitest';

/** A correct app. Each mistake changes one of these. */
const CORRECT = {
  hasMailer: true,
  mailerClass: 'SmtpMailer',
  mailerKey: 'mailer',
  isSingleton: false,
};
type Wiring = typeof CORRECT;

const MISTAKES: Record<string, Partial<Wiring>> = {
  'A key is not registered': { hasMailer: false },
  'A class does not fit its key': { mailerClass: 'Clock' },
  'A parameter gets the wrong key': { mailerKey: 'clock' },
  "A singleton keeps a request's user": { isSingleton: true },
};

const CLASSES = `
  interface Mailer { send(to: string): string }
  class SmtpMailer { send(to: string) { return to; } }
  class Clock { now() { return 0; } }`;

const receipts = (onClass = '', onMailer = '', onUser = '') => `
  ${onClass} class Receipts {
    constructor(${onMailer} private mailer: Mailer, ${onUser} private user: string) {}
    send() { return this.mailer.send(this.user); }
  }`;

/** Each app exports `start`, which returns a function that handles one user's request. */
const APPS: Record<string, (wiring: Wiring) => string> = {
  Heddle: ({ hasMailer, mailerClass, mailerKey, isSingleton }) => `
    import { Container, token } from '@heddle/core';
    const mailer = token<Mailer>('mailer'), clock = token<Clock>('clock'), user = token<string>('user');
    ${receipts()}
    export async function start() {
      const root = new Container();
      await root.bootstrap((c) => {
        c.declareScoped(user);
        c.registerClass(Clock, [], { as: clock });
        ${hasMailer ? `c.registerClass(${mailerClass}, [], { as: mailer });` : ''}
        c.registerClass(Receipts, [${mailerKey}, user], { lifetime: '${isSingleton ? 'singleton' : 'scoped'}' });
      }, { validate: true });
      return (name: string) => {
        const scope = root.createScope();
        scope.registerInstance(user, name);
        return scope.requireResolve(Receipts).send();
      };
    }`,

  inversify: ({ hasMailer, mailerClass, mailerKey, isSingleton }) => `
    import { Container, inject, injectable, type ServiceIdentifier as Id } from 'inversify';
    const mailer: Id<Mailer> = Symbol(), clock: Id<Clock> = Symbol(), user: Id<string> = Symbol();
    ${receipts('@injectable()', `@inject(${mailerKey})`, '@inject(user)')}
    export function start() {
      const root = new Container();
      root.bind<Clock>(clock).to(Clock);
      ${hasMailer ? `root.bind<Mailer>(mailer).to(${mailerClass});` : ''}
      root.bind(Receipts).toSelf().${isSingleton ? 'inSingletonScope' : 'inRequestScope'}();
      return (name: string) => {
        const scope = new Container({ parent: root });
        scope.bind<string>(user).toConstantValue(name);
        return scope.get(Receipts).send();
      };
    }`,

  tsyringe: ({ hasMailer, mailerClass, mailerKey, isSingleton }) => `
    import 'reflect-metadata';
    import { container, inject, injectable, Lifecycle } from 'tsyringe';
    ${receipts('@injectable()', `@inject('${mailerKey}')`, "@inject('user')")}
    export function start() {
      const root = container.createChildContainer();
      root.register<Clock>('clock', { useClass: Clock });
      ${hasMailer ? `root.register<Mailer>('mailer', { useClass: ${mailerClass} });` : ''}
      root.register(Receipts, { useClass: Receipts }, { lifecycle: Lifecycle.${isSingleton ? 'Singleton' : 'ContainerScoped'} });
      return (name: string) => {
        const scope = root.createChildContainer();
        scope.registerInstance('user', name);
        return scope.resolve(Receipts).send();
      };
    }`,

  // In its CLASSIC mode, the name of a parameter is its key.
  awilix: ({ hasMailer, mailerClass, mailerKey, isSingleton }) => `
    import { asClass, asValue, createContainer } from 'awilix';
    ${receipts().replaceAll('mailer', mailerKey)}
    export function start() {
      const root = createContainer<{ mailer: Mailer; clock: Clock; user: string; receipts: Receipts }>({
        injectionMode: 'CLASSIC',
        strict: true,
      });
      root.register({
        clock: asClass(Clock).singleton(),
        ${hasMailer ? `mailer: asClass(${mailerClass}).singleton(),` : ''}
        receipts: asClass(Receipts).${isSingleton ? 'singleton' : 'scoped'}(),
      });
      return (name: string) =>
        root.createScope().register({ user: asValue(name) }).resolve('receipts').send();
    }`,

  InferDI: ({ hasMailer, mailerClass, mailerKey, isSingleton }) => `
    import { Container } from '@inferdi/inferdi';
    ${receipts()}
    export function start() {
      const root = new Container()
        .registerFactory('user', () => String('guest'), 'scoped')
        .registerClass('clock', Clock, [])
        ${hasMailer ? `.registerClass('mailer', ${mailerClass}, [])` : ''}
        .registerClass('receipts', Receipts, ['${mailerKey}', 'user'], '${isSingleton ? 'singleton' : 'scoped'}');
      return (name: string) => root.createScope().override('user', name).get('receipts').send();
    }`,

  // It has no scoped lifetime: what a request needs is provided by the request's own injector.
  'typed-inject': ({ hasMailer, mailerClass, mailerKey, isSingleton }) => `
    import { createInjector } from 'typed-inject';
    ${receipts().replace('{', `{ static inject = ['${mailerKey}', 'user'] as const;`)}
    export function start() {
      const root = createInjector()
        .provideClass('clock', Clock)
        ${hasMailer ? `.provideClass('mailer', ${mailerClass})` : ''}
        ${isSingleton ? ".provideClass('receipts', Receipts)" : ''};
      return (name: string) =>
        root.provideValue('user', name)
          ${isSingleton ? '' : ".provideClass('receipts', Receipts)"}
          .resolve('receipts').send();
    }`,
};

// Inside this package, so that the apps find the libraries.
const folder = mkdtempSync(join(import.meta.dirname, '../node_modules/.mistakes-'));
afterAll(() => rmSync(folder, { recursive: true, force: true }));

const VERSIONS: Partial<Wiring>[] = [CORRECT, ...Object.values(MISTAKES)];
const fileOf = (library: string, version: Partial<Wiring>) =>
  join(folder, `${library}-${VERSIONS.indexOf(version)}.mts`);

let program: ts.Program;

beforeAll(() => {
  const files = Object.entries(APPS).flatMap(([library, app]) =>
    VERSIONS.map((version) => {
      const file = fileOf(library, version);
      writeFileSync(file, CLASSES + app({ ...CORRECT, ...version }));
      return file;
    }),
  );
  program = ts.createProgram(files, {
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.NodeNext,
    lib: ['lib.es2022.d.ts', 'lib.esnext.disposable.d.ts'],
    types: [],
    strict: true,
    skipLibCheck: true,
    experimentalDecorators: true,
    emitDecoratorMetadata: true,
  });
}, 120_000);

async function outcomeOf(library: string, version: Partial<Wiring>): Promise<string> {
  const file = fileOf(library, version);
  const source = program.getSourceFile(file)!;
  expect(program.getSyntacticDiagnostics(source).length, file).toBe(0);
  if (program.getSemanticDiagnostics(source).length > 0) return 'Compiler';

  program.emit(source);
  const { start } = await import(file.replace(/mts$/, 'mjs'));
  let stage = 'Start-up';
  try {
    const handle = await start();
    stage = 'First request';
    const answers = [handle('Ada'), handle('Bob')].join();
    return { 'Ada,Bob': 'Works', 'Ada,Ada': '**Never**' }[answers] ?? answers;
  } catch {
    return stage;
  }
}

test.each(Object.keys(APPS))(
  'the correct app works in %s',
  { timeout: 120_000 },
  async (library) => {
    expect(await outcomeOf(library, CORRECT)).toBe('Works');
  },
);

test('the README says when each container reports each mistake', { timeout: 120_000 }, async () => {
  const libraries = Object.keys(APPS);
  const rows = [['Mistake', ...libraries], Array<string>(libraries.length + 1).fill('---')];
  for (const [label, mistake] of Object.entries(MISTAKES)) {
    rows.push([label, ...(await Promise.all(libraries.map((each) => outcomeOf(each, mistake))))]);
  }
  const table = rows.map((cells) => `| ${cells.join(' | ')} |`).join('\n');

  const filepath = join(import.meta.dirname, '../../../README.md');
  const between = /(?<=<!-- mistakes -->)[^]*(?=<!-- \/mistakes -->)/;
  const readme = readFileSync(filepath, 'utf8');
  expect(readme).toMatch(between);
  const options = { ...(await resolveConfig(filepath)), filepath };
  await expect(
    await format(readme.replace(between, `\n\n${table}\n\n`), options),
  ).toMatchFileSnapshot(filepath);
});
