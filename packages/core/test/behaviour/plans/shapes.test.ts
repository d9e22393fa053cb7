import { configureOptimization, Container, type Key, optimizedTypes, stats } from '@heddle/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { newContainer, plans } from '../../support/containers.js';

// A plan treats a class by how many arguments it has and which of them are built, so this tries
// every mixture, with a failure at each place.
const graphs = fc.array(
  fc.record({ isSingleton: fc.boolean(), deps: fc.array(fc.nat(), { maxLength: 4 }) }),
  { minLength: 1, maxLength: 6 },
);
type Graph = { isSingleton: boolean; deps: number[] }[];

function play(container: Container, graph: Graph, failAt: number) {
  let countdown = Infinity;
  const classes: Key<unknown>[] = [];
  for (const [index, { isSingleton, deps }] of graph.entries()) {
    const Class = class {
      readonly parts: unknown[];
      constructor(...parts: unknown[]) {
        if (countdown-- === 0) throw new Error('now');
        this.parts = [index, ...parts];
      }
    };
    Object.defineProperty(Class, 'name', { value: `K${index}` });
    const isTop = index === graph.length - 1;
    container.registerClass(Class, index > 0 ? deps.map((dep) => classes[dep % index]!) : [], {
      lifetime: isSingleton && !isTop ? 'singleton' : 'transient',
    });
    classes.push(Class);
  }
  const resolve = () => {
    try {
      return JSON.stringify(container.requireResolve(classes.at(-1)!));
    } catch (error) {
      return (error as Error).message;
    }
  };
  const results = [resolve(), resolve()];
  countdown = failAt;
  results.push(resolve(), resolve());
  return { results, stats: stats(container) };
}

test.skipIf(plans === 'off')(
  'a plan of any shape gives the plain values, errors and counts',
  () => {
    fc.assert(
      fc.property(graphs, fc.nat(12), (graph, failAt) => {
        const [plain, planned] = [new Container(), newContainer()];
        configureOptimization(plain, { enabled: false });
        expect(play(planned, graph, failAt)).toEqual(play(plain, graph, failAt));
        expect(optimizedTypes(planned)).toContain(`K${graph.length - 1}`);
      }),
      { seed: 1, numRuns: 500 },
    );
  },
);
