/**
 * Whether there is a Chromium, in `CHROMIUM_PATH` or on `PATH`. If not, prints that `tests` were
 * skipped, or throws under `CI=true`.
 *
 * @example
 * describe.runIf(hasChromium('the tests of the graph page'))('the page', () => {});
 */
export function hasChromium(tests: string): boolean;

/**
 * Starts a headless Chromium, which the caller closes.
 *
 * @example
 * import { chromium } from 'playwright-core';
 * const browser = await launchChromium(chromium);
 */
export function launchChromium<Browser>(browserType: {
  launch(options: { executablePath: string; headless: boolean; args: string[] }): Promise<Browser>;
}): Promise<Browser>;
