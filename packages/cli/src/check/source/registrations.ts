import type ts from 'typescript';
import { LIFETIMES, type NodeLifetime } from '../../lifetimes.js';
import { groupBy } from '../collections.js';
import { type Dependency, type Registration, type Timing } from '../wiring.js';
import type { Registers } from './api-table.js';
import type { Builds, Step } from './builds.js';
import { textOf } from './evaluator.js';
import { Places } from './places.js';
import type { Reading } from './reading.js';
import { excerpt, nameOf, receiverOf } from './syntax.js';
import { OTHER_ENVIRONMENTS } from './test-code.js';
import { weaker } from './timing.js';
import type { Uses } from './uses.js';
import type { Located } from './value.js';

const PLAIN = { role: 'provides', async: false, eager: false, dependencies: [] } as const;

/** Reads every place that registers a key, and what each one's build asks for. */
export class RegistrationReader {
  readonly #reading: Reading;
  readonly #uses: Uses;
  readonly #builds: Builds;
  readonly #places: Places;

  constructor(reading: Reading, uses: Uses, builds: Builds) {
    this.#reading = reading;
    this.#uses = uses;
    this.#builds = builds;
    this.#places = new Places(reading.sites, reading.evaluator);
  }

  read(): Registration[] {
    const called = this.#reading.sites.apiCalls.flatMap(({ call, api }) => {
      if (api.defaults !== undefined) return this.#defaults(call, api.defaults);
      return api.registers ? this.#call(call, api.registers) : [];
    });
    return [...called, ...this.#viewAssignments()];
  }

  #call(call: ts.CallExpression, form: Registers): Registration[] {
    const { evaluator, gaps, inTest } = this.#reading;
    const container = form.container
      ? evaluator.argument(call, form.container).node
      : receiverOf(call);
    const keys = this.#keysOf(call, form).map((located) => ({
      key: gaps.key(located, 'registers'),
      node: located.node,
    }));
    const dependencies = this.#trace(this.#steps(call, form), form.async ?? false, container);
    const lifetime = this.#lifetime(call, form);

    return keys.flatMap(({ key, node }) => {
      if (!key) return [];
      return {
        key,
        node,
        call,
        role: form.role ?? 'provides',
        lifetime,
        async: form.async ?? false,
        eager: form.eager ?? false,
        place: this.#places.of(container),
        dependencies,
        inTest: inTest(call),
      };
    });
  }

  #keysOf(call: ts.CallExpression, form: Registers): Located[] {
    const { evaluator, gaps } = this.#reading;
    const candidates = form.key.map((argument) => evaluator.argument(call, argument));
    const given = candidates.find(({ value }) => value.kind !== 'absent') ?? candidates.at(-1);
    if (!given) return [];
    if (form.options !== undefined && evaluator.keyOf(given.value)) {
      gaps.follow(evaluator.argument(call, [form.options]).node);
    }
    return form.shape ? gaps.keysIn(given, form.shape) : [given];
  }

  #steps(call: ts.CallExpression, form: Registers): Step[] {
    const { evaluator, gaps } = this.#reading;
    const { factories = [], maker, constructs, options } = form;
    const steps: Step[] = (this.#uses.byCall.get(call) ?? []).map((to) => ({ to, timing: 'now' }));

    if (constructs) {
      const { value, node } = evaluator.argument(call, constructs);
      if (value.kind === 'class') {
        gaps.follow(node);
        steps.push(...this.#builds.construct(value.node, steps.length, 'now'));
      } else if (value.kind !== 'declared') {
        this.#noteUnfollowed(node, 'class');
      }
    }
    for (const factory of factories) {
      const timing = factories.length > 1 ? 'maybe' : 'now';
      steps.push(...this.#run(evaluator.argument(call, factory), timing));
    }
    if (maker) steps.push(...this.#run(evaluator.argument(call, maker), 'later'));
    const hook =
      options === undefined ? undefined : evaluator.argument(call, [options, 'initCompleted']);
    if (hook?.value.kind === 'function') steps.push(...this.#run(hook, 'later'));
    return steps;
  }

  #run({ value, node }: Located, timing: Timing): Step[] {
    if (value.kind === 'function') return this.#builds.call(value.node, 1, timing);
    this.#noteUnfollowed(node, 'factory');
    return [];
  }

  #noteUnfollowed(node: ts.Node, what: string): void {
    this.#reading.gaps.note(
      node,
      `The ${what} ${excerpt(node)} cannot be followed, so cycles and lifetimes through it are not checked.`,
      `Write the ${what} here, or name one that this project declares.`,
    );
  }

  #trace(steps: readonly Step[], waits: boolean, container: ts.Node | undefined): Dependency[] {
    return this.#builds.trace(steps, waits).map(({ use, timing }) => {
      if (!use.container || use.container.getText() === container?.getText())
        return { use, timing };
      // It may ask a scope of its own making, or some other container.
      const place = this.#places.of(use.container);
      return { use, timing: place === 'root' ? timing : weaker(timing, 'maybe') };
    });
  }

  #lifetime(
    call: ts.CallExpression,
    { lifetime, options, eager }: Registers,
  ): NodeLifetime | undefined {
    if (options === undefined || eager) return lifetime;
    const { value, node } = this.#reading.evaluator.argument(call, [options, 'lifetime']);
    if (value.kind === 'absent') return lifetime;
    const named = LIFETIMES.find((name) => name === textOf(value));
    if (named) return named;
    this.#reading.gaps.note(
      node,
      `The lifetime in ${excerpt(node)} is computed, so captive lifetimes through it are not checked.`,
      'Write the lifetime as a string.',
    );
    return undefined;
  }

  #defaults(call: ts.CallExpression, index: number): Registration[] {
    const { evaluator } = this.#reading;
    const key = evaluator.keyOf(evaluator.valueOf(call));
    if (evaluator.argument(call, [index]).value.kind === 'absent') return [];
    if (!key) {
      this.#reading.gaps.blindSpot(call, 'registers', "This token's name is computed");
      return [];
    }
    return ['live', ...OTHER_ENVIRONMENTS].flatMap((environment) => {
      const factory = evaluator.argument(call, [index, environment]);
      const isLive = environment === 'live';
      if (!isLive && factory.value.kind !== 'function') return [];
      return {
        ...PLAIN,
        key,
        node: call,
        role: 'default',
        lifetime: 'singleton',
        place: 'root',
        dependencies: this.#trace(this.#run(factory, 'now'), false, undefined),
        // Defaults go wherever their token goes, even from a file of tests.
        inTest: !isLive,
      };
    });
  }

  /** `view.clock = value` stores a value. A view's type keeps the declarations of its properties. */
  #viewAssignments(): Registration[] {
    const { checker, sites, inTest } = this.#reading;
    const byName = groupBy(this.#uses.viewed, ([property]) => nameOf(property));
    return sites.assignments.flatMap(({ node, holder, name }) => {
      const candidates = byName.get(name);
      if (!candidates) return [];
      const declared = checker.getTypeAtLocation(holder).getProperty(name)?.declarations;
      return candidates
        .filter(([property]) => declared?.some((declaration) => declaration === property))
        .map(([, { key, container }]) => ({
          ...PLAIN,
          key,
          node,
          lifetime: 'value',
          place: this.#places.of(container),
          inTest: inTest(node),
        }));
    });
  }
}
