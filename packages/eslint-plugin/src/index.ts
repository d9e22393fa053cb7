import { createRequire } from 'node:module';
import type { Linter, Rule } from 'eslint';
import { ruleFor } from './rule.js';

const { version } = createRequire(import.meta.url)('../package.json') as { version: string };

interface HeddlePlugin {
  readonly meta: { name: string; version: string; namespace: string };
  readonly rules: Record<'errors' | 'warnings' | 'unchecked', Rule.RuleModule>;
  readonly configs: { recommended: Linter.Config };
}

/**
 * Reports what `heddle check` finds, for the text that ESLint is given.
 *
 * @example
 * ```ts
 * export default defineConfig(tseslint.configs.recommended, heddle.configs.recommended);
 * ```
 */
const heddle: HeddlePlugin = {
  meta: { name: '@heddle/eslint-plugin', version, namespace: 'heddle' },
  // ESLint gives a rule one severity, while one kind of finding can have several. So each rule
  // stands for a severity, and the message starts with the kind.
  rules: {
    errors: ruleFor('error', 'Report wiring that will fail when the app runs'),
    warnings: ruleFor('warning', 'Report wiring that is probably a mistake'),
    unchecked: ruleFor('unchecked', 'Report wiring that cannot be followed without running it'),
  },
  configs: {
    recommended: {
      name: 'heddle/recommended',
      rules: { 'heddle/errors': 'error', 'heddle/warnings': 'warn', 'heddle/unchecked': 'warn' },
    },
  },
};
heddle.configs.recommended.plugins = { heddle };

export default heddle;
