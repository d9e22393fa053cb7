// Times the import and first start of one generated app. Nothing else is loaded before that.
import type { App } from '../app/app.js';

const before = process.hrtime.bigint();
const app = (await import(process.argv[2]!)) as App;
const built = app.loops.cold!(1);
const cold = Number(process.hrtime.bigint() - before);

const { verifyStart } = await import('../app/verify.js');
verifyStart(app, 'cold', built);
console.log(JSON.stringify({ cold }));
