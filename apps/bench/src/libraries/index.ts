import { hand } from './hand.js';
import { heddle } from './heddle.js';
import type { Library } from './library.js';
import { awilix, inferdi, inversify, tsyringe, typedInject } from './peers.js';

export const libraries: readonly Library[] = [
  hand,
  heddle(false),
  heddle(true),
  inferdi(false),
  inferdi(true),
  inversify(false),
  inversify(true),
  awilix,
  tsyringe,
  typedInject,
];
