import { isAbsolute } from 'node:path';
import type { CheckFinding } from '@heddle/cli/check';
import type { Rule } from 'eslint';
import { verdictOn, type Verdict } from './analyses.js';
import { targetOf } from './target.js';

/** The three rules share one verdict on a text. */
const verdicts = new WeakMap<object, Verdict>();

export function ruleFor(severity: CheckFinding['severity'], description: string): Rule.RuleModule {
  return {
    meta: {
      type: 'problem',
      docs: { description, recommended: true },
      schema: [],
      messages: {
        finding: '{{code}}: {{text}}',
        unreadable: 'The wiring cannot be checked. {{reason}}',
      },
    },
    create: (context) => ({
      Program() {
        const verdict = verdicts.get(context.sourceCode) ?? verdictFor(context);
        verdicts.set(context.sourceCode, verdict);
        // A bad tsconfig would otherwise put this on every file, most of which have no wiring.
        if (verdict.failure !== undefined && severity === 'error' && usesHeddle(context)) {
          const data = { reason: verdict.failure };
          context.report({ loc: { line: 1, column: 0 }, messageId: 'unreadable', data });
        }
        for (const finding of verdict.findings) {
          if (finding.severity === severity) context.report(reportOf(finding));
        }
      },
    }),
  };
}

function usesHeddle({ sourceCode }: Rule.RuleContext): boolean {
  return sourceCode.ast.tokens.some(({ value }) => /^["']@heddle\/(?!eslint-plugin)/.test(value));
}

function verdictFor(context: Rule.RuleContext): Verdict {
  const { filename, physicalFilename, sourceCode } = context;
  // Text with no name, or a block that a processor cut out of Markdown, is in no project.
  if (!isAbsolute(filename) || filename !== physicalFilename) return { findings: [] };
  const target = targetOf(filename, context.settings.heddle, context.cwd);
  if (target) return verdictOn(target, filename, sourceCode.text);
  const failure =
    'There is no tsconfig.json or jsconfig.json above this file. Name one in settings.heddle.project.';
  return { findings: [], failure };
}

function reportOf(finding: CheckFinding): Rule.ReportDescriptor {
  const { code, message, cure, path, line, column, endLine, endColumn } = finding;
  const route = path.length > 2 ? ` (${path.join(' -> ')})` : '';
  return {
    // Here ESLint counts columns from 0.
    loc: { start: { line, column: column - 1 }, end: { line: endLine, column: endColumn - 1 } },
    messageId: 'finding',
    data: { code, text: `${message}${route} ${cure}` },
  };
}
