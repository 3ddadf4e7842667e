/** A real Chromium for tests and screenshots: an installed one, else the one inside @sparticuz/chromium. */
import { existsSync, mkdirSync, mkdtempSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { execFileSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { delimiter, dirname, join } from 'node:path';
import { brotliDecompressSync } from 'node:zlib';
import { chromium, type Browser } from 'playwright-core';

const NAMES = ['google-chrome', 'google-chrome-stable', 'chromium', 'chromium-browser'];

const USUAL_PLACES = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
  'C:\\Program Files (x86)\\Microsoft\\Edge\\Application\\msedge.exe',
];

const args = ['--disable-gpu', '--disable-quic', '--font-render-hinting=none'];

/** `CHROME_PATH` names another browser. */
export async function launchChromium(): Promise<Browser> {
  if (process.env.CHROME_PATH) return chromium.launch({ executablePath: process.env.CHROME_PATH, args });
  const onPath = (process.env.PATH ?? '')
    .split(delimiter)
    .flatMap((folder) => NAMES.map((name) => join(folder, name)));
  for (const executablePath of [...onPath, ...USUAL_PLACES].filter((path) => existsSync(path))) {
    // Ubuntu's `chromium-browser` can be a script that only says to install a snap.
    const browser = await chromium.launch({ executablePath, args }).catch(() => null);
    if (browser) return browser;
  }
  if (process.platform !== 'linux' || process.arch !== 'x64')
    throw new Error('No Chrome or Chromium was found. Install one, or name it in CHROME_PATH.');
  const folder = unpackBundled();
  return chromium.launch({
    executablePath: join(folder, 'chromium'),
    args,
    env: { ...process.env, LD_LIBRARY_PATH: join(folder, 'lib'), FONTCONFIG_PATH: folder },
  });
}

/**
 * Unpacks the browser with the libraries and fonts that a bare Linux lacks. The package's own `executablePath`
 * leaves the libraries out except on AWS, and hands a half-written binary to a second test that asks meanwhile.
 */
function unpackBundled(): string {
  const home = join(dirname(createRequire(import.meta.url).resolve('@sparticuz/chromium')), '..');
  const folder = join(home, 'unpacked');
  if (existsSync(folder)) return folder;
  const draft = mkdtempSync(`${folder}-`);
  const inflate = (name: string): Buffer => brotliDecompressSync(readFileSync(join(home, 'bin', name)));
  writeFileSync(join(draft, 'chromium'), inflate('chromium.br'), { mode: 0o755 });
  for (const name of ['al2023', 'swiftshader', 'fonts'])
    execFileSync('tar', ['-xf', '-', '--no-same-owner', '-C', draft], { input: inflate(`${name}.tar.br`) });
  mkdirSync(join(draft, 'font-cache'));
  writeFileSync(
    join(draft, 'fonts.conf'),
    `<fontconfig><dir>${folder}/fonts</dir><cachedir>${folder}/font-cache</cachedir></fontconfig>`,
  );
  try {
    renameSync(draft, folder);
  } catch (error) {
    rmSync(draft, { recursive: true });
    if (!existsSync(folder)) throw error;
  }
  return folder;
}
