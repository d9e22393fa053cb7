import { writeFileSync } from 'node:fs';
import { Container, injectLazy } from '@heddle/core';
import { expect, expectTypeOf, test } from 'vitest';
import { z } from 'zod';
import { fromFile, fromObject, loadSettings, setting, SettingsError } from '../src/index.js';
import { file } from './support.js';

const Host = setting('host', z.string().optional());
const Port = setting('port', z.number());
const Tags = setting('tags', z.array(z.string()).default([]));

async function loaded() {
  const container = new Container();
  const path = file('a.yaml', '');
  const load = (text) => {
    writeFileSync(path, text);
    return loadSettings(container, [Host, Port, Tags], [fromFile(path)]);
  };
  expect(await load('{host: a, port: 1, tags: [x]}')).toEqual([Host, Port, Tags]);
  const heard: unknown[] = [];
  container.observe(Host, (value) => heard.push(value));
  container.observe(Port, (value) => heard.push(value));
  container.observe(Tags, (value) => heard.push(value));
  return { container, load, heard };
}

test('observers hear of what changed, and of nothing else', async () => {
  const { container, load, heard } = await loaded();
  const tags = container.requireResolve(Tags);
  expectTypeOf(tags).toEqualTypeOf<string[]>();
  expect(await load('{host: a, port: 2, tags: [x]}')).toEqual([Port]);
  expect(container.requireResolve(Tags)).toBe(tags);
  expect(await load('{port: 2, tags: [x]}')).toEqual([Host]);
  expect(heard).toEqual([2, undefined]);
});

test('an observer sees all the new values together', async () => {
  const { container, load, heard } = await loaded();
  const port = container.run(() => injectLazy(Port));
  expect(port()).toBe(1);
  const pairs: unknown[] = [];
  container.observe(Host, (host) => pairs.push([host, container.resolve(Port), port()]));
  container.observe(Port, (value) => pairs.push([container.resolve(Host), value, port()]));
  await load('{host: b, port: 2, tags: [x]}');
  expect(pairs).toEqual([
    ['b', 2, 2],
    ['b', 2, 2],
  ]);
  expect(heard).toEqual(['b', 2]);
});

test.each(['{host: b, port: high}', '{host: b', ''])(
  'the bad reload %j keeps all the old values',
  async (text) => {
    const { container, load, heard } = await loaded();
    await expect(load(text)).rejects.toBeInstanceOf(SettingsError);
    expect([container.resolve(Host), container.resolve(Port), heard]).toEqual(['a', 1, []]);
    expect(await load('{host: b, port: 1, tags: [x]}')).toEqual([Host]);
  },
);

test('a value with only private fields changes when its input does', async () => {
  class Sealed {
    readonly #text;
    constructor(text) {
      this.#text = text;
    }
    read() {
      return this.#text;
    }
  }
  const Key = setting(
    'key',
    z.string().transform((text) => new Sealed(text)),
  );
  const container = new Container();
  const load = (key) => loadSettings(container, [Key], [fromObject({ key })]);
  expect([await load('a'), await load('a'), await load('b')]).toEqual([[Key], [], [Key]]);
  expect(container.requireResolve(Key).read()).toBe('b');
});

test('a slow load does not undo a later one', async () => {
  let finish = (_: boolean) => {};
  const slow = new Promise<boolean>((resolve) => (finish = resolve));
  const Name = setting(
    'name',
    z.string().refine(async (name) => name === 'new' || slow),
  );
  const container = new Container();
  const older = loadSettings(container, [Name], [fromObject({ name: 'old' })]);
  await loadSettings(container, [Name], [fromObject({ name: 'new' })]);
  finish(true);
  expect(await older).toEqual([]);
  expect(container.resolve(Name)).toBe('new');
});

test('a child keeps its own settings, even those that equalled its parent’s', async () => {
  const { container, load } = await loaded();
  const child = container.createChild();
  await loadSettings(child, [Port], [fromObject({ port: 1 })]);
  await load('port: 2');
  expect([child.resolve(Port), container.resolve(Port)]).toEqual([1, 2]);
});

test('a bootstrap that fails after a reload puts the old values back', async () => {
  const { container } = await loaded();
  const attempt = container.bootstrap(async (c) => {
    await loadSettings(c, [Port], [fromObject({ port: 2 })]);
    throw new Error('later');
  });
  await expect(attempt).rejects.toThrow('later');
  expect(container.resolve(Port)).toBe(1);
});
