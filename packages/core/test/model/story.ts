import { type Outcome, plainRecipe, type Step } from './script.js';

/** A step and what it should give, in one line, without what its recipe leaves at the default. */
export function describeStep(step: Step, expected: Outcome) {
  const plain = plainRecipe(-1, 'factory');
  const isWorthSaying = ([name, value]: [string, unknown]) =>
    name === 'form' || JSON.stringify(value) !== JSON.stringify(plain[name]);
  const shown =
    step.do === 'register'
      ? { ...step, recipe: Object.fromEntries(Object.entries(step.recipe).filter(isWorthSaying)) }
      : step;
  return `${JSON.stringify(shown)} => ${JSON.stringify(expected)}`
    .replaceAll('"', '')
    .replaceAll(/,\w+:false/g, '');
}
