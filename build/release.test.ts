import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { validateConfiguration } from 'app-builder-lib/out/util/config/config.js';
import { describe, expect, it, onTestFinished } from 'vitest';
import { zeno } from '../app/cli/testing.ts';
import { ANNOUNCE, WINDOW_OPEN } from '../app/electron/launch.ts';
import { ROOT, temporaryFolder } from '../app/electron/testing/driver.ts';
import { smallProject } from '../app/electron/testing/project.ts';
import config from '../electron.config.js';
import { SOURCE_EXTENSIONS } from '../main/files/extensions.ts';

describe('the configuration', () => {
  it('fits electron-builder’s schema, as one with a misspelt fuse does not', async () => {
    const validate = (given) => validateConfiguration(structuredClone(given), { isEnabled: false });
    await expect(validate(config)).resolves.toBeUndefined();
    await expect(validate({ ...config, electronFuses: { runsAsNode: false } })).rejects.toThrow(
      /electronFuses/,
    );
  });

  it.each(['linux', 'mac', 'win'])('associates every kind of source on %s', (system) => {
    expect(config[system].fileAssociations.map(({ ext }) => `.${ext}`)).toEqual(SOURCE_EXTENSIONS);
  });

  it('has an icon from which those of every system can be made', () => {
    const png = readFileSync(join(ROOT, config.icon));
    expect([png.toString('latin1', 1, 4), png.readUInt32BE(16), png.readUInt32BE(20)]).toEqual([
      'PNG',
      1024,
      1024,
    ]);
  });
});

// The fuses keep Playwright out, so the app is judged by what it prints and stores.
it.runIf(process.env.ZENO_PACKAGED_APP)(
  'the real packaged app proves a file that a second start hands it',
  async () => {
    const data = temporaryFolder();
    const env = { ZENO_DATA: data, ZENO_LIBRARY: '' };
    const start = (path) => {
      const child = spawn(resolve(process.env.ZENO_PACKAGED_APP), [ANNOUNCE, path], {
        env: { ...process.env, ...env },
        stdio: ['ignore', 'pipe', 'inherit'],
      });
      let printed = '';
      child.stdout.on('data', (text) => (printed += text));
      const exited = once(child, 'exit').then(([code]) => code);
      onTestFinished(async () => {
        child.kill();
        await exited;
      });
      return { exited, printed: () => printed };
    };
    await expect.poll(start(temporaryFolder()).printed).toContain(WINDOW_OPEN);
    expect(await start(join(smallProject(), 'Count.hs')).exited).toBe(0);
    await expect.poll(async () => (await zeno(data, 'library list', { env })).out).toContain('prop_zero');
  },
);
