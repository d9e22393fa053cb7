/** The first and the last release of Next.js that this package was run against. */
const TESTED = '16.0.11 and 16.5.2';

export function unexpectedNext(finding: string): string {
  return `@heddle/next cannot work with this Next.js: ${finding}. It is tested with Next.js ${TESTED}. Install one of those, or a newer @heddle/next.`;
}
