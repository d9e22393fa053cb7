import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Container } from '@heddle/core';
import { expect, onTestFinished } from 'vitest';
import { fromEnv, fromFile, loadSettings, SettingsError } from '../src/index.js';
import type { FileOptions, Setting, Source } from '../src/index.js';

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

/** Loads one setting, and gives its value or its error's lines, and its warnings' lines. */
export async function outcomeOf(key: Setting, ...sources: Source[]) {
  const container = new Container();
  const warnings: string[] = [];
  const onWarning = (warning) => warnings.push(withoutFolders(String(warning)));
  try {
    await loadSettings(container, [key], sources, { onWarning });
    return { value: container.requireResolve(key), warnings };
  } catch (error) {
    if (!(error instanceof SettingsError)) throw error;
    return { faults: withoutFolders(error.message).split('\n  ').slice(1), warnings };
  }
}

const withoutFolders = (text: string) => text.replace(/\S*heddle-config-\w+[/\\]/g, '');

export const yaml = (text: string, options?: FileOptions) =>
  fromFile(file('a.yaml', text), options);
export const dotenv = (text: string, options?: FileOptions) =>
  fromFile(file('.env', text), options);

/** The outcome of a load with no fault and no warning. */
export const quietly = (value: unknown) => ({ value, warnings: [] });
export const saying = (...texts: string[]) => texts.map((text) => expect.stringContaining(text));
