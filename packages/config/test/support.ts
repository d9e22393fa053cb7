import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Container } from '@heddle/core';
import { expect, onTestFinished } from 'vitest';
import { fromEnv, loadSettings, SettingsError, type Setting, type Source } from '../src/index.js';

/** Writes a file that lasts for one test, and gives its path. */
export function file(name: string, content: string | Buffer) {
  const folder = mkdtempSync(join(tmpdir(), 'heddle-config-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}

export const env = (variables: Record<string, string>, prefix?: string) =>
  fromEnv({ variables, prefix });

export async function valueOf<T>(key: Setting<T>, ...sources: Source[]) {
  const container = new Container();
  await loadSettings(container, [key], sources);
  return container.requireResolve(key);
}

export async function failureOf(settings: Setting[], ...sources: Source[]) {
  const error = await loadSettings(new Container(), settings, sources).catch((e: unknown) => e);
  expect(error).toBeInstanceOf(SettingsError);
  return error as SettingsError;
}
