import { readSettings } from './platform/settings.js';
import { startService } from './service.js';

// Listening before the start lets an early signal end in a clean stop too. A repeat is ignored,
// as npm passes on the Ctrl+C that the terminal has already sent.
const signalled = new Promise((resolve) => process.on('SIGTERM', resolve).on('SIGINT', resolve));

const service = await startService(readSettings(process.env));
await signalled;
await service.stop();
