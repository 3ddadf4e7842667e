import { execFile } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { describe, expect, it } from 'vitest';
import { folderWith } from '../../main/testing/folders.ts';
import { ROOT, STAND_IN, startApp, temporaryFolder } from './testing/driver.ts';
import { smallProject } from './testing/project.ts';

const startEmpty = () => startApp({ args: ['--no-library', temporaryFolder()] });
const rootOf = async (app) => (await app.request('snapshot')).project?.root;

function isRunning(pid) {
  try {
    return process.kill(pid, 0);
  } catch {
    return false;
  }
}

describe('the built shell, under the stand-in for Electron', () => {
  it('proves an example, and after a restart finds its proof in the library', async () => {
    const first = await startApp();
    expect(await rootOf(first)).toBe(join(first.data, 'examples'));
    await first.request('openExample', { path: 'Lists.hs' });
    const property = await first.decided('prop_rev_rev');
    expect(property.verdict).toMatchObject({ status: 'proved', cached: false });
    expect(await first.request('proof', { path: property.path, property: property.name })).not.toBeNull();
    expect(await first.close()).toBe(0);
    expect(first.errors()).toBe('');

    const second = await startApp({ data: first.data });
    expect((await second.decided('prop_rev_rev')).verdict).toMatchObject({ status: 'proved', cached: true });
  });

  it('opens the folder and the library on its command line, whatever switches stand before them', async () => {
    const library = join(temporaryFolder(), 'mine.sqlite');
    const app = await startApp({ args: ['--disable-gpu', `--library=${library}`, smallProject()] });
    expect((await app.decided('prop_zero')).verdict.status).toBe('proved');
    expect((await app.decided('prop_wrong')).verdict.status).toBe('refuted');
    expect(existsSync(library)).toBe(true);
    expect(readdirSync(app.data)).not.toContain('library.sqlite');
  });

  it('says why a folder cannot be opened, and stays open', async () => {
    const app = await startApp({ args: ['missing'] });
    expect(await app.run('dialogs')).toMatchObject([
      { message: expect.stringMatching(/Cannot open .*missing/) },
    ]);
    expect((await app.request('snapshot')).project).toBeNull();
  });

  it('passes the menu’s export to the page, and writes to the folder chosen in the dialog', async () => {
    const [app, target] = [await startApp({ args: ['--no-library', smallProject()] }), temporaryFolder()];
    const events = [];
    app.page.on('message', ({ event }) => events.push(event));
    await app.run('click', 'Export to Isabelle…');
    await expect.poll(() => events).toContainEqual({ kind: 'menu', command: 'export-theory' });
    await app.run('answer', target);
    const folder = await app.request('chooseFolder');
    await app.request('exportTheory', { path: null, wholeProgram: false, folder, check: false });
    await expect.poll(() => readdirSync(target).sort()).toEqual(['ROOT', 'Zeno.thy']);
  });

  it('opens the folder chosen in the dialog, keeps it on a cancel, and comes back to it at the same size', async () => {
    const [app, one] = [await startEmpty(), temporaryFolder()];
    await app.run('answer', one);
    await app.request('openFolder', { path: null });
    expect(await rootOf(app)).toBe(one);
    await app.request('openFolder', { path: null });
    expect(await rootOf(app)).toBe(one);
    expect(await app.run('dialogs')).toMatchObject(Array(2).fill({ properties: ['openDirectory'] }));

    await app.run('resizeAndMaximize', { width: 900, height: 600 });
    await app.close();
    const again = await startApp({ data: app.data, args: ['--no-library'] });
    expect(await rootOf(again)).toBe(one);
    expect((await again.run('window')).size).toMatchObject({ width: 900, height: 600, maximized: true });
  });

  it('goes on proving after its provers have been killed', async () => {
    const app = await startApp({ args: ['--no-library', smallProject()] });
    await app.decided('prop_zero');
    await app.decided('prop_wrong');
    const provers = (await app.run('provers')).filter(isRunning);
    for (const pid of provers) process.kill(pid, 'SIGKILL');
    await expect.poll(() => provers.filter(isRunning)).toEqual([]);
    const { text } = await app.request('read', { path: 'Count.hs' });
    await app.request('edit', { path: 'Count.hs', text: `${text}prop_left x = prove (plus Z x :=: x)\n` });
    expect((await app.decided('prop_left')).verdict.status).toBe('proved');
  });

  it('leaves no prover behind when its window is closed in the middle of a proof', async () => {
    const app = await startApp();
    const provers = await app.run('provers');
    expect(provers).not.toEqual([]);
    expect(await app.close()).toBe(0);
    expect(provers.filter(isRunning)).toEqual([]);
    expect(app.errors()).toBe('');
  });

  it.each([
    ['Save', '-- edited'],
    ['Discard Changes', ''],
  ])('asks about unsaved changes when it is closed, and does as told: %s', async (button, text) => {
    const file = join(temporaryFolder(), 'A.hs');
    writeFileSync(file, '');
    const app = await startApp({ args: ['--no-library', file] });
    await app.request('edit', { path: 'A.hs', text: '-- edited' });
    await app.run('editWithoutSaving');
    expect(await app.run('close')).toBe(false);
    const [{ buttons }] = await app.run('dialogs');
    await app.run('answer', buttons.indexOf(button));
    expect(await app.close()).toBe(0);
    expect(readFileSync(file, 'utf8')).toBe(text);
    expect(readdirSync(app.data, { recursive: true }).filter((path) => /^unsaved./.test(path))).toEqual([]);
  });

  it('reloads a page that has crashed, with its unsaved edits', async () => {
    const app = await startApp({ args: ['--no-library', smallProject()] });
    await app.request('edit', { path: 'Count.hs', text: '-- edited' });
    await Promise.all([app.loaded(), app.run('crashPage')]);
    expect(await app.request('read', { path: 'Count.hs' })).toMatchObject({ text: '-- edited' });
  });
});

describe('a file that the system hands over', () => {
  const shown = async (app) => {
    const { project, view } = await app.request('snapshot');
    return join(project.root, view.active ?? '');
  };

  it('is opened from a second start, in the first one’s window, unless that has another library', async () => {
    const [one, two] = [folderWith({ 'A.hs': '', 'B.lhs': '' }), folderWith({ 'A.hs': '', 'C.smt2': '' })];
    const app = await startApp({ args: ['--no-library', join(one, 'A.hs'), join(one, 'B.lhs')] });
    expect((await app.request('snapshot')).view).toMatchObject({ tabs: ['A.hs', 'B.lhs'], active: 'B.lhs' });
    await app.run('minimize');
    await promisify(execFile)(process.execPath, [STAND_IN, ROOT, '--no-library', 'C.smt2'], {
      cwd: two,
      env: { ...process.env, ZENO_DATA: app.data },
    });
    await expect.poll(() => shown(app)).toBe(join(two, 'C.smt2'));
    expect((await app.run('window')).presence).toBe('focused');

    const other = await startApp({ data: app.data, args: ['--library=other.sqlite', join(one, 'A.hs')] });
    expect([await shown(other), await shown(app)]).toEqual([join(one, 'A.hs'), join(two, 'C.smt2')]);
  });

  it('is opened from macOS’s event, before the app is ready and after', async () => {
    const folder = folderWith({ 'A.hs': '', 'B.thy': '' });
    const app = await startApp({ args: ['--no-library'], openFile: join(folder, 'B.thy') });
    expect(await shown(app)).toBe(join(folder, 'B.thy'));
    expect(await app.run('openFile', join(folder, 'A.hs'))).toBe(true);
    expect(await shown(app)).toBe(join(folder, 'A.hs'));
  });
});

describe('the window', () => {
  it('is sandboxed, and its page gets the bridge and nothing of Electron', async () => {
    const app = await startEmpty();
    expect(await app.run('window')).toMatchObject({
      preferences: { sandbox: true, contextIsolation: true, nodeIntegration: false },
      exposed: [['zeno', ['send', 'onMessage', 'pathOf']]],
    });
    const received = [];
    app.page.on('message', (...args) => received.push(args));
    await app.request('library', {
      by: 'text',
      text: '',
      starred: false,
      order: 'newest',
      offset: 0,
      limit: 1,
    });
    expect(received.at(-1)).toEqual([{ id: expect.any(Number), result: { kind: 'absent' } }]);
  });

  it('denies navigation, new windows and permissions', async () => {
    expect(await (await startEmpty()).run('attempts')).toEqual({
      navigation: false,
      newWindow: false,
      permissionRequest: false,
      permissionCheck: false,
    });
  });

  it('hears no sender but its own page', async () => {
    const [app, folder] = [await startEmpty(), temporaryFolder()];
    const message = { id: -1, method: 'openFolder', params: { path: folder } };
    for (const sender of ['another window', 'an inner frame', 'a frame that is gone', 'another origin']) {
      await app.run('sendAs', sender, message);
      expect(await rootOf(app), sender).not.toBe(folder);
    }
    await app.run('send', message);
    expect(await rootOf(app)).toBe(folder);
  });

  it('survives malformed messages', async () => {
    const app = await startEmpty();
    for (const message of [null, 'snapshot', { id: 'one' }]) await app.run('send', message);
    await expect(app.request('constructor')).rejects.toThrow('no such request');
    expect(app.errors()).toBe('');
  });

  it('is served its own files under a strict policy, and no others', async () => {
    const app = await startEmpty();
    const { status, headers } = await app.run('fetch', 'index.html');
    expect(status).toBe(200);
    expect(headers['content-security-policy']).toMatch(/^default-src 'none'/);
    expect(headers['content-security-policy']).not.toMatch(/unsafe|\*/);
    for (const url of [
      'missing.js',
      'assets',
      '../prover.js',
      '..%2fprover.js',
      '%2e%2e/prover.js',
      '..%5cprover.js',
      'assets/..%2f..%2fprover.js',
      '%00.js',
      '%.js',
      'zeno://elsewhere/index.html',
    ]) {
      expect((await app.run('fetch', url)).status, url).toBe(404);
    }
  });
});
