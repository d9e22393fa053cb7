import { type LoaderContext, rewrite } from './rewrite.js';

type Callback = (error: unknown, code?: string, map?: unknown) => void;

/** The loader that `withHeddle` gives to Turbopack and webpack. It runs before Next's compiler. */
export default function loader(
  this: LoaderContext & { async(): Callback },
  code: string,
  map?: unknown,
): void {
  const done = this.async();
  rewrite(code, this).then((result) => {
    if (result) done(null, result.code, result.map && JSON.parse(result.map));
    else done(null, code, map);
  }, done);
}
