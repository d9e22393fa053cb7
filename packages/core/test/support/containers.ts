import { configureOptimization, Container } from '@heddle/core';

/** How this run builds transients: `off`, `on`, `generated`, or `forbidden` to generate. */
export const plans = process.env.HEDDLE_PLANS;

/** Puts a root into this run's mode, with plans from the first build so that short tests meet them. */
export function inMode(container: Container) {
  configureOptimization(container, { enabled: plans !== 'off', threshold: 1 });
  if (plans === 'generated' || plans === 'forbidden') {
    if (container.enableStaticOptimization() !== (plans === 'generated')) {
      throw new Error(`This process does not match the mode "${plans}".`);
    }
  }
  return container;
}

export function newContainer() {
  return inMode(new Container());
}
