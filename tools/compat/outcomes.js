// What a cell can come to other than working. docs/tools/toolchains.md has a numbered note for each.

/** Heddle throws an error that names the cure. */
const heddle = (message, cure) => ({ label: 'error', message, cure });

/** The toolchain stops before Heddle can say anything. */
const refused = (message, cure, step = 'run') => ({ label: 'refused', message, cure, step });

const LEGACY_CURE =
  'Turn `experimentalDecorators` off, or use a plain field with `"useDefineForClassFields": false`.';

/** No message can be given at run time, so `heddle check` must find it. */
export const hiddenField = {
  label: 'check',
  message: 'the field Page.greeting hides its decorator and stays undefined',
  cure:
    'A container repairs the objects that it builds, but a member of a plain `new` is `undefined` with no error. ' +
    'Set `"useDefineForClassFields": false`, or turn `experimentalDecorators` off. Deno ignores the first, so there use the second.',
};

export const fieldDefinedLate = heddle(
  'Page.greeting cannot be injected lazily: this compiler defines the field too late. Declare it as "accessor greeting".',
  'It is thrown at construction. Add `accessor`, or use the version `2023-11`.',
);

export const fieldHookIgnored = heddle(
  'Page.greeting cannot be injected lazily: this compiler never runs the initializer hook of a field. Declare it as "accessor greeting".',
  "It is thrown when the member's value is used. Add `accessor`.",
);

export const noMetadata = heddle(
  'Write @Injected(Key), or set experimentalDecorators and emitDecoratorMetadata, with a compiler that follows them (esbuild does not).',
  'Name each key, or compile with tsc, swc or Vite.',
);

export const UNPARSED = 'SyntaxError: Invalid or unexpected token';

export const accessorLeftIn = refused(
  UNPARSED,
  `The compiler leaves the decorated \`accessor\` in its output. ${LEGACY_CURE} On Deno, only the first works.`,
);

export const accessorInBun = refused('Expected ";" but found "greeting"', LEGACY_CURE);

export const accessorInBabel = refused(
  "Support for the experimental syntax 'decoratorAutoAccessors' isn't currently enabled",
  'Use the version `2023-11` of the decorators plugin, or a plain field.',
  'build',
);

export const fieldInBabel = refused(
  'Definitely assigned fields cannot be initialized here, but only in the constructor',
  'Add `accessor`.',
  'build',
);

export const notStripped = refused(
  UNPARSED,
  'Node removes types and compiles no decorators. Use `inject()` and `injectLazy()`, or run with tsx.',
);
