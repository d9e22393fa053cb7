import { Container, Injected, token, UnifiedDI } from '@heddle/core';
import assert from 'node:assert/strict';
import type { Loop } from '../app/app.js';
import { timeOf } from '../measure/timing.js';

class Clock {
  ticks = 1;
}
const User = token<Clock>('User');
const keys = Array.from({ length: 50 }, (_, index) => token<Clock>(`Clock${index}`));
const [First, Second] = keys as [(typeof keys)[0], (typeof keys)[0]];

class Plain {
  constructor(
    readonly first: Clock,
    readonly second: Clock,
  ) {}
}

class Lazy {
  @Injected(First) accessor first!: Clock;
  @Injected(Second) accessor second!: Clock;
}

class Greeter {
  @Injected(User) accessor user!: Clock;
}

const kept: { value?: unknown } = {};

/** Times members and `UnifiedDI` beside their plain equals, in a scope or outside any. */
export async function members(inScope: boolean): Promise<Record<string, number>> {
  const { shared } = Container;
  for (const key of keys) shared.registerClass(Clock, [], { as: key });
  shared.registerClass(Plain, [First, Second], { lifetime: 'transient' });
  shared.registerClass(Lazy, [], { lifetime: 'transient' });
  shared.registerClass(Greeter);
  shared.declareScoped(User);
  const container = inScope ? shared.createScope() : shared;
  if (inScope) container.registerInstance(User, new Clock());

  const plains = keys.map(() => container.requireResolve(Plain));
  const lazies = keys.map(() => container.requireResolve(Lazy));
  const greeter = shared.requireResolve(Greeter);
  const clock = shared.requireResolve(First);
  // Each loop is written out, so that none shares a call site with another.
  const loops: Record<string, Loop> = {
    'Read a plain field': (count) => {
      for (let i = 0; i < count; i++) kept.value = plains[i & 31]!.first;
    },
    'Read an `@Injected` singleton': (count) => {
      for (let i = 0; i < count; i++) kept.value = lazies[i & 31]!.first;
    },
    '`container.resolve`': (count) => {
      for (let i = 0; i < count; i++) kept.value = container.resolve(keys[i & 31]!);
    },
    '`UnifiedDI.resolve`': (count) => {
      for (let i = 0; i < count; i++) kept.value = UnifiedDI.resolve(keys[i & 31]!);
    },
    '`new` with 2 arguments': (count) => {
      for (let i = 0; i < count; i++) kept.value = new Plain(clock, clock);
    },
    '`new` with 2 `@Injected` members': (count) => {
      for (let i = 0; i < count; i++) kept.value = new Lazy();
    },
  };
  if (inScope) {
    loops["Read the scope's user from a singleton"] = (count) => {
      for (let i = 0; i < count; i++) kept.value = greeter.user;
    };
  }

  return container.run(async () => {
    const times: Record<string, number> = {};
    for (const [label, loop] of Object.entries(loops)) times[label] = await timeOf(loop);
    assert.ok(lazies.every(({ first }) => first === clock) && Container.current === container);
    return times;
  });
}
