import 'reflect-metadata';
import * as core from '@heddle/core';
import * as component from '@heddle/core/component';
import * as integration from '@heddle/core/integration';
import * as reflect from '@heddle/core/reflect';
import * as testing from '@heddle/core/testing';
import { bootstraps } from './bootstraps.js';
import type { GrowthCase } from './case.js';
import { diagnostics } from './diagnostics.js';
import { lifecycle } from './lifecycle.js';
import { members } from './members.js';
import { observers } from './observers.js';
import { registering } from './registering.js';
import { resolving } from './resolving.js';
import { scopes } from './scopes.js';

/** To add a line to the table, add a `line(…)` to one of these lists. */
export const cases: readonly GrowthCase[] = [
  ...registering,
  ...resolving,
  ...members,
  ...scopes,
  ...observers,
  ...bootstraps,
  ...lifecycle,
  ...diagnostics,
];

/** Core's exports and `Container`'s methods that no label names. */
export function uncovered(): string[] {
  const { Container } = core;
  const names = [core, component, integration, reflect, testing]
    .flatMap((entry) => Object.keys(entry))
    .concat([Container, Container.prototype].flatMap((each) => Object.getOwnPropertyNames(each)));
  const ofEveryClass = ['Container', 'constructor', 'length', 'name', 'prototype'];
  return [...new Set(names)].filter(
    (name) =>
      !ofEveryClass.includes(name) && !cases.some(({ label }) => label.includes(`\`${name}\``)),
  );
}
