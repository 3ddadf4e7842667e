import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ChangeSet } from '@codemirror/state';
import { describe, expect, it } from 'vitest';
import { lastProject } from '../index.ts';
import { folderWith } from '../testing/folders.ts';
import { windowOn } from '../testing/window.ts';

const path = 'A.hs';

/** The push of a page that has read `shared`, and typed `insert` at its end. */
const typed = ({ text, version }, insert, file = path) => ({
  path: file,
  version,
  clientID: 'page',
  changes: [ChangeSet.of({ from: text.length, insert }, text.length).toJSON()],
});

describe('a shared text', () => {
  it('takes only changes to its latest version, and tells of each', async () => {
    const { ask, changes } = await windowOn(folderWith({ [path]: 'a' }));
    const first = await ask('read', { path });
    expect([await ask('push', typed(first, 'b')), await ask('push', typed(first, 'c'))]).toEqual([
      true,
      false,
    ]);
    expect(changes.at(-1)).toMatchObject({
      text: 'ab',
      previous: first.version,
      typing: { clientID: 'page' },
    });
    await ask('save', { path });
    expect(changes.at(-1)).toMatchObject({ text: 'ab', base: 'ab', disk: 'ab', typing: null });
  });

  it('stays as it is after changes that do not fit it', async () => {
    const { ask } = await windowOn(folderWith({ [path]: 'a' }));
    const shared = await ask('read', { path });
    for (const changes of [['noise'], typed({ text: 'longer' }, 'b').changes])
      await expect(ask('push', { ...typed(shared, ''), changes })).rejects.toThrow('Cannot edit A.hs');
    expect(await ask('read', { path })).toEqual(shared);
  });

  it('is not discarded by a page that has not seen all of it', async () => {
    const { ask } = await windowOn(folderWith({ [path]: 'a' }));
    const seen = await ask('read', { path });
    await ask('push', typed(seen, 'b'));
    await expect(ask('discard', { path, version: seen.version })).rejects.toThrow('changed meanwhile');
    expect((await ask('read', { path })).text).toBe('ab');
  });

  it('takes no changes that were meant for a file of the same name in another project', async () => {
    const { ask, workbench } = await windowOn(folderWith({ [path]: 'a' }));
    const before = await ask('read', { path });
    await workbench.openFolder(folderWith({ [path]: 'a' }));
    await ask('read', { path });
    expect(await ask('push', typed(before, 'b'))).toBe(false);
  });

  it('keeps what was typed just as its file was removed', async () => {
    const root = folderWith({ [path]: 'a' });
    const { ask } = await windowOn(root);
    const shared = await ask('read', { path });
    rmSync(join(root, path));
    await ask('refresh');
    await ask('push', typed(shared, 'b'));
    expect(await ask('read', { path })).toMatchObject({ text: 'ab', base: 'a', disk: null });
  });

  it('is named by its digest in the verdicts that rest on it', async () => {
    const { ask, settled, files } = await windowOn(
      folderWith({ [path]: 'import B\na = as B', 'B.hs': 'proved' }),
    );
    await settled(path);
    const [own, imported] = [await ask('read', { path }), await ask('read', { path: 'B.hs' })];
    await ask('edit', { path: 'B.hs', text: 'refuted' });
    expect(files.get(path).digests).toEqual({ [path]: own.digest, 'B.hs': imported.digest });
    expect(await settled(path)).toEqual(['refuted']);
    expect(files.get(path).digests['B.hs']).toBe((await ask('read', { path: 'B.hs' })).digest);
  });
});

describe('a text that a page could not deliver', () => {
  async function offering() {
    const root = folderWith({ [path]: 'first' });
    const { ask } = await windowOn(root);
    const ancestors = [(await ask('read', { path })).digest];
    const restore = (fields) =>
      ask('restore', { root, path, text: 'mine', base: 'first', ancestors, ...fields });
    return { root, ask, restore };
  }

  it('replaces the text that it was made from, also when two pages offer it, and no other', async () => {
    const { ask, restore } = await offering();
    const digests = [await restore(), await restore(), await restore({ text: 'another' })];
    const { text, base, digest } = await ask('read', { path });
    expect([text, base, digests]).toEqual(['mine', 'first', [digest, digest, null]]);
  });

  it('comes back as unsaved if its file has gone', async () => {
    const { root, ask, restore } = await offering();
    await restore({ path: 'Gone.hs' });
    expect(await ask('read', { path: 'Gone.hs' })).toMatchObject({ text: 'mine', base: 'first', disk: null });
    expect(existsSync(join(root, 'Gone.hs'))).toBe(false);
  });

  it('reaches only source files of its own project', async () => {
    const { restore } = await offering();
    for (const fields of [{ root: folderWith() }, { path: '../A.hs' }, { path: 'notes.txt' }])
      await expect(restore(fields)).rejects.toThrow('Cannot restore');
  });
});

describe.each([
  ['CRLF', (text) => Buffer.from(text)],
  ['a byte-order mark', (text) => Buffer.from(`\ufeff${text}`)],
  ['UTF-16', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
  ['Windows-1252', (text) => Buffer.from(text, 'latin1')],
])('a file with %s', (_, bytesOf) => {
  const TEXT = '-- café\r\na = proved\r\n';

  it('is put back in its own bytes, also under a new name and after a restart', async () => {
    const [root, dataFolder] = [folderWith({ [path]: bytesOf(TEXT) }), folderWith()];
    const before = await windowOn(root, { dataFolder });
    const shared = await before.ask('read', { path });
    rmSync(join(root, path));
    await before.ask('push', typed(shared, 'b = proved\n'));
    await before.ask('rename', { path, to: 'B.hs' });
    await before.workbench.close();
    await (await windowOn(root, { dataFolder })).ask('save', { path: 'B.hs' });
    expect(readFileSync(join(root, 'B.hs'))).toEqual(bytesOf(`${TEXT}b = proved\r\n`));
  });

  it('is copied into the project as it is', async () => {
    const root = folderWith();
    await (await windowOn(root)).ask('create', { path, base64: bytesOf(TEXT).toString('base64') });
    expect(readFileSync(join(root, path))).toEqual(bytesOf(TEXT));
  });
});

it('a file is put back with the line ends that it had last', async () => {
  const root = folderWith({ [path]: 'a\n' });
  const { ask } = await windowOn(root);
  await ask('push', typed(await ask('read', { path }), 'b\n'));
  writeFileSync(join(root, path), 'a\r\n');
  await ask('refresh');
  rmSync(join(root, path));
  await ask('save', { path });
  expect(readFileSync(join(root, path), 'utf8')).toBe('a\r\nb\r\n');
});

it('the session and the unsaved text that version 0.3.0 wrote open whole', async () => {
  const root = folderWith({ [path]: 'a = proved\r\n', 'src/B.hs': 'b = proved\n' });
  // The files are as written, but for ROOT in place of the project's folder.
  const stored = (name) =>
    readFileSync(join(import.meta.dirname, '../testing', name), 'utf8').replace(/"ROOT(.*)"/g, (_, rest) =>
      JSON.stringify(join(root, rest)),
    );
  const dataFolder = folderWith({
    'session.json': stored('session-1.txt'),
    [`unsaved/${createHash('sha256').update(join(root, path)).digest('hex')}.json`]: stored('unsaved-1.txt'),
  });
  const { ask } = await windowOn(lastProject(dataFolder), { dataFolder });
  expect(await ask('snapshot')).toMatchObject({
    project: { root, unsaved: [path] },
    view: { tabs: ['src/B.hs', path], active: path, chosen: { path, name: 'a' } },
    panes: { 'Width of the source': 46 },
    notice: null,
  });
  expect(await ask('save', { path })).toBe('saved');
  expect(readFileSync(join(root, path), 'utf8')).toBe('a = proved\r\n-- λ “unsaved”\r\n');
  expect(readdirSync(join(dataFolder, 'unsaved'))).toEqual([]);
});
