// A seeded crowd for the site's `services/steps.ts`, with what each visitor has to see.

const STEPS = ['read', 'account', 'queue', 'write', 'cache'] as const;
type Step = (typeof STEPS)[number] | 'hangUp';

export function crowd(seed: number, size: number) {
  let state = seed * 7919;
  const below = (limit: number) => (state = (state * 48271) % 2147483647) % limit;

  return Array.from({ length: size }, (_, index) => {
    const user = `seed${seed}-${index}-user`;
    const steps: Step[] = Array.from({ length: 6 }, () => STEPS[below(STEPS.length)]!);
    const hangsUp = below(3) === 0;
    if (hangsUp) steps.splice(below(steps.length), 0, 'hangUp');
    const path = `${below(2) ? '/steps' : '/api/steps'}?steps=${steps.join()}`;
    return { user, path, hangsUp, expected: journalOf(user, steps) };
  });
}

function journalOf(user: string, steps: Step[]) {
  let name = user;
  const lines = steps.map((step) => {
    if (step === 'write') name += '+';
    const account = step === 'read' || step === 'hangUp' ? '' : ` ${name}`;
    const seen = step === 'cache' ? 'NO_SCOPE' : `${name} ${user}.example${account}`;
    return `${user} ${step}: read ${seen}`;
  });
  return [`looked up ${user}`, ...lines, `disposed ${user}`];
}
