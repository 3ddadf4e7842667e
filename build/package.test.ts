import { execFileSync } from 'node:child_process';
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { extractAll, listPackage, statFile } from '@electron/asar';
import { FuseState, SENTINEL } from '@electron/fuses/dist/constants.js';
import { FuseV1Options, getCurrentFuseWire } from '@electron/fuses';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { ROOT, startApp } from '../app/electron/testing/driver.ts';

/** A mark, the version and the number of the fuses, and each at Electron's default. */
const FUSE_WIRE = `${SENTINEL}\x01\x0810110001`;

// Its fuses alone can stand for Electron only where the packager edits nothing else in the executable.
describe.runIf(process.platform === 'linux')('the packaged app', () => {
  let scratch, resources, archive, app;

  beforeAll(() => {
    scratch = mkdtempSync(join(tmpdir(), 'zeno-package-'));
    mkdirSync(join(scratch, 'electron'));
    writeFileSync(join(scratch, 'electron/electron'), FUSE_WIRE);
    const builder = createRequire(import.meta.url).resolve('electron-builder/cli.js');
    const settings = [`-c.electronDist=${scratch}/electron`, `-c.directories.output=${scratch}/release`];
    execFileSync(process.execPath, [builder, '-c', 'electron.config.js', '--dir', ...settings], {
      cwd: ROOT,
      env: { ...process.env, NO_UPDATE_NOTIFIER: '1' },
    });
    const unpacked = readdirSync(join(scratch, 'release')).find((name) => name.endsWith('-unpacked'));
    resources = join(scratch, 'release', unpacked, 'resources');

    // Electron reads the archive as if it were a folder. Here it becomes one, far from any node_modules.
    app = join(resources, 'app.asar');
    archive = join(scratch, 'app.asar');
    renameSync(app, archive);
    renameSync(`${app}.unpacked`, `${archive}.unpacked`);
    extractAll(archive, app);
  });
  afterAll(() => rmSync(scratch, { recursive: true, force: true }));

  const contents = () =>
    readdirSync(app, { recursive: true }).map((name) => [name, statSync(join(app, name)).mtimeMs]);

  it('proves an example and keeps it in the library, without writing to its archive', async () => {
    const before = contents();
    const running = await startApp({ app });
    expect((await running.decided('prop_rev_rev')).verdict.status).toBe('proved');
    const query = { by: 'text', text: 'prop_rev_rev', starred: false, order: 'newest', offset: 0, limit: 1 };
    await expect.poll(async () => (await running.request('library', query)).total).toBeGreaterThan(0);
    expect(existsSync((await running.run('window')).icon)).toBe(true);
    expect(await running.close()).toBe(0);
    expect(running.errors()).toBe('');
    expect(contents()).toEqual(before);
  });

  it('serves every file of the page', async () => {
    const running = await startApp({ app });
    const page = join(ROOT, 'dist/renderer');
    const files = readdirSync(page, { recursive: true }).filter((name) =>
      statSync(join(page, name)).isFile(),
    );
    expect(files).toContain('index.html');
    for (const file of files) expect((await running.run('fetch', file)).status, file).toBe(200);
  });

  it('keeps its native modules and its examples outside the archive', () => {
    const native = listPackage(archive).filter((path) => path.endsWith('.node'));
    expect(native).toContain(`/node_modules/better-sqlite3/prebuilds/linux-${process.arch}.node`);
    for (const path of native) expect(statFile(archive, path.slice(1)).unpacked, path).toBe(true);
    expect(readdirSync(join(resources, 'examples'))).toEqual(readdirSync(join(ROOT, 'examples')));
  });

  it('has every fuse off but those that bind it to its archive', async () => {
    const wire = await getCurrentFuseWire(join(resources, '../zeno-workbench'));
    const enabled = Object.keys(wire).filter((fuse) => wire[fuse] === FuseState.ENABLE);
    expect(enabled.map((fuse) => FuseV1Options[fuse])).toEqual([
      'EnableEmbeddedAsarIntegrityValidation',
      'OnlyLoadAppFromAsar',
    ]);
  });

  it('holds no sources, no Node and no package but better-sqlite3', () => {
    expect(readdirSync(app)).toEqual(['LICENSE', 'dist', 'node_modules', 'package.json']);
    expect(readdirSync(join(app, 'node_modules'))).toEqual(['better-sqlite3']);
  });
});
