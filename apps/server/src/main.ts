import { inject } from '@heddle/core';
import { runApp } from '@heddle/core/process';
import { HttpServer } from '@heddle/http/fastify';
import { Logger } from './platform/logger.js';
import { readSettings } from './platform/settings.js';
import { entryPoints, setup } from './setup.js';

await runApp((container) => setup(container, readSettings(process.env)), { validate: entryPoints });
inject(Logger).info(`Server listening at ${inject(HttpServer).url}`);
