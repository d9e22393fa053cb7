import { library } from '../../tools/tsup.mjs';

export default library({
  express: 'src/express/index.ts',
  fastify: 'src/fastify/index.ts',
  fetch: 'src/fetch/index.ts',
});
