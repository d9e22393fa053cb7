// Finds and starts Chromium for the browser tests. Nothing is downloaded.
import { accessSync, constants, statSync } from 'node:fs';
import { delimiter, join } from 'node:path';

const SETTING = 'CHROMIUM_PATH';
const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome'];

// Keep the browser from reaching for the network on its own.
const FLAGS = [
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
];

const CURE = `Install Chromium, or set ${SETTING} to the program file of Chromium or Chrome.`;

function isProgram(file) {
  try {
    accessSync(file, constants.X_OK);
    return statSync(file).isFile();
  } catch {
    return false;
  }
}

function findChromium() {
  const chosen = process.env[SETTING];
  if (chosen) {
    if (isProgram(chosen)) return chosen;
    throw new Error(`${SETTING} is "${chosen}", which is not a program. Correct it or unset it.`);
  }
  const folders = (process.env.PATH ?? '').split(delimiter).filter(Boolean);
  const extension = process.platform === 'win32' ? '.exe' : '';
  return NAMES.flatMap((name) => folders.map((folder) => join(folder, name + extension))).find(
    isProgram,
  );
}

export function hasChromium(tests) {
  if (findChromium()) return true;
  if (process.env.CI === 'true') throw new Error(`No Chromium found for ${tests}. ${CURE}`);
  // Not `console`: a test runner may hide what a skipped file logs.
  process.stderr.write(`Skipped ${tests}: no Chromium found. ${CURE}\n`);
  return false;
}

export function launchChromium(browserType) {
  const executablePath = findChromium();
  if (!executablePath) throw new Error(`No Chromium found. ${CURE}`);
  // Playwright adds a new empty profile, and the flag that lets root start the browser.
  return browserType.launch({ executablePath, headless: true, args: FLAGS });
}
