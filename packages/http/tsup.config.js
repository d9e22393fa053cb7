import { library } from '../../tools/tsup.mjs';

export default library(
  {
    index: 'src/index.ts',
    express: 'src/express/index.ts',
    fastify: 'src/fastify/index.ts',
    fetch: 'src/fetch/index.ts',
    koa: 'src/koa/index.ts',
    node: 'src/node/index.ts',
    workers: 'src/workers/index.ts',
  },
  {
    // Cloudflare's runtime knows `async_hooks` only by its full name.
    removeNodeProtocol: false,
    // Shared chunks come with bare imports, of which Wrangler's bundler warns.
    splitting: false,
  },
);
