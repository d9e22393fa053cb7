import { describe, expect, it, onTestFinished } from 'vitest';
import { start } from './support/runtimes.js';

describe.each(['Node', 'Node 24', 'Bun', 'Deno'])('serve on %s', (runtime) => {
  it.each(['express', 'fastify'])('finishes a request on SIGTERM, with %s', async (form) => {
    const program = start(runtime, ['serve.js', form]);
    onTestFinished(() => program.stop());
    const url = await program.report();
    expect(await (await fetch(`${url}/readyz`)).text()).toBe('ok');
    expect(await (await fetch(url)).text()).toBe('finished');
    expect([await program.report(), await program.report()]).toEqual(['held work', 'worker']);
    await expect(program.report()).rejects.toThrow('stopped');
    expect(program.errors()).toBe('');
  });
});
