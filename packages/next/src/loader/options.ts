/** What `withHeddle` tells the loader. Turbopack passes options as JSON. */
export type LoaderOptions = {
  readonly target: 'server' | 'browser';
  /** Whether edits must reach the container: under `next dev`, in the Node runtime. */
  readonly reloads: boolean;
  /** The path of the app's tsconfig, from the app's folder. */
  readonly tsconfig: string;
  /** The folder of this package's built files. */
  readonly dist: string;
};

/** The text of a server file that may declare a key or a decorator. */
export const SERVER_TEXT = /\bclass\b|\btoken\b|@heddle\/|\bconst\s+[A-Z]/;

/** The text of a browser file that may use a key or a decorator. */
export const BROWSER_TEXT = /@heddle\/|\baccessor\s|\bclass\b[\s\S]*@|@[\s\S]*\bclass\b/;

/** The text of an installed package's file that is worth reading. */
export const PACKAGE_TEXT = /@heddle\/core/;

/** The files at which Next enters an app's server code. */
export const ROUTE_PATH = /(?:^|[\\/])app[\\/](?:.*[\\/])?(?:page|layout|route)\.[^\\/]+$/;
