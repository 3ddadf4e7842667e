import { readFileSync, renameSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { describe, expect, it } from 'vitest';
import { announcedIn, eventually, isRunning } from '../../app/provers/testing/start.ts';
import { folderWith } from '../testing/folders.ts';
import { open as openLibrary, origin, unchecked } from '../testing/library-findings.ts';
import { windowOn } from '../testing/window.ts';

describe('a project', () => {
  it('has all its files proved, and gives proofs only on request', async () => {
    const root = folderWith({
      'A.hs': 'a = proved\nb = refuted',
      'src/B.hs': 'c = die',
      'C.hs': Buffer.from([1, 0, 0]),
    });
    const { ask, settled, files } = await windowOn(root);
    expect((await ask('snapshot')).project).toEqual({
      root,
      name: basename(root),
      files: ['A.hs', 'C.hs', 'src/B.hs'],
      unsaved: [],
    });
    expect([await settled('A.hs'), await settled('src/B.hs')]).toEqual([['proved', 'refuted'], ['unknown']]);
    expect(files.get('C.hs').diagnostics[0].message).toMatch(/binary/);
    expect(files.get('A.hs').properties[0].verdict).not.toHaveProperty('proof');
    expect((await ask('proof', { path: 'A.hs', property: 'a' })).root.goal).toBe('proved');
  });

  it('proves an unsaved text and the files that import it, and no others', async () => {
    const root = folderWith({ 'A.hs': 'import B\na = as B', 'B.hs': 'proved', 'C.hs': 'c = proved' });
    const { ask, settled, files } = await windowOn(root);
    expect([await settled('A.hs'), await settled('C.hs')]).toEqual([['proved'], ['proved']]);
    const untouched = files.get('C.hs');
    await ask('edit', { path: 'B.hs', text: 'refuted' });
    expect(files.get('A.hs').properties).toMatchObject([{ pending: true, verdict: { status: 'proved' } }]);
    expect(await settled('A.hs')).toEqual(['refuted']);
    expect(files.get('C.hs')).toBe(untouched);
    expect(await ask('read', { path: 'B.hs' })).toMatchObject({
      text: 'refuted',
      base: 'proved',
      disk: 'proved',
    });
    expect(readFileSync(join(root, 'B.hs'), 'utf8')).toBe('proved');
  });

  it('ends on the last of several edits made while it loads', async () => {
    const { ask, settled } = await windowOn(folderWith({ 'A.hs': 'import B\na = as B', 'B.hs': 'proved' }));
    for (const text of ['hang', 'unsupported', 'refuted']) await ask('edit', { path: 'B.hs', text });
    expect(await settled('A.hs')).toEqual(['refuted']);
  });

  it('stops a prover that hangs over an outdated text', async () => {
    const root = folderWith({ 'A.hs': '' });
    const { ask, settled } = await windowOn(root);
    await ask('edit', { path: 'A.hs', text: `a = hang ${join(root, 'begun')}` });
    const pid = await announcedIn(join(root, 'begun'));
    await ask('edit', { path: 'A.hs', text: 'a = proved' });
    expect(await settled('A.hs')).toEqual(['proved']);
    await eventually(() => expect(isRunning(pid)).toBe(false));
  });

  it('gives verdicts beside an error', async () => {
    const { ask, settled, files } = await windowOn(folderWith({ 'A.hs': 'a = proved\nb = vacuous' }));
    await settled('A.hs');
    await ask('edit', { path: 'A.hs', text: 'import Gone\na = as Gone\nb = vacuous\nc = candidate' });
    expect(await settled('A.hs')).toEqual(['unsupported', 'cached', 'unknown']);
    expect(files.get('A.hs')).toMatchObject({
      diagnostics: [{ severity: 'error' }],
      properties: [
        {},
        { verdict: { vacuous: true } },
        { verdict: { candidate: { why: expect.any(String) } } },
      ],
    });
  });

  it('lists what git does not ignore, and an ignored file once it is opened', async () => {
    const root = folderWith({ '.gitignore': 'gen', 'A.hs': '', 'B.hs': '', 'gen/C.hs': 'c = proved' });
    const { workbench, ask, settled } = await windowOn(root);
    const listed = () => expect.poll(async () => (await ask('snapshot')).project.files);
    await listed().toEqual(['A.hs', 'B.hs']);
    writeFileSync(join(root, '.gitignore'), 'gen\nB.hs');
    await listed().toEqual(['A.hs']);
    await workbench.openFolder(join(root, 'gen/C.hs'));
    await listed().toEqual(['A.hs', 'gen/C.hs']);
    expect(await settled('gen/C.hs')).toEqual(['proved']);
  });

  it('reads no import through a link that leaves it, until a file takes the link’s place', async () => {
    const outer = folderWith({
      'out/B.hs': 'refuted',
      'own/B.hs': 'proved',
      'in/A.hs': 'import B\na = as B',
    });
    symlinkSync(join(outer, 'out'), join(outer, 'in/src'), 'junction');
    const { settled } = await windowOn(join(outer, 'in'));
    expect(await settled('A.hs')).toEqual(['unsupported']);
    rmSync(join(outer, 'in/src'));
    renameSync(join(outer, 'own'), join(outer, 'in/src'));
    await eventually(async () => expect(await settled('A.hs')).toEqual(['proved']));
  });

  it('follows an import that git ignores', async () => {
    const root = folderWith({
      '.gitignore': 'gen',
      'A.hs': 'import gen/B\na = as gen/B',
      'gen/B.hs': 'proved',
    });
    const { settled } = await windowOn(root);
    expect(await settled('A.hs')).toEqual(['proved']);
    writeFileSync(join(root, 'gen/B.hs'), 'refuted');
    await expect.poll(() => settled('A.hs')).toEqual(['refuted']);
  });

  it('follows the description of the package, from its making on', async () => {
    const root = folderWith({ 'src/A.hs': 'a = as package' });
    const { settled } = await windowOn(root);
    expect(await settled('src/A.hs')).toEqual(['unsupported']);
    for (const status of ['proved', 'refuted']) {
      writeFileSync(join(root, 'p.cabal'), status);
      await expect.poll(() => settled('src/A.hs')).toEqual([status]);
    }
  });

  it('notices an unreadable file that comes and goes where an import was looked for in vain', async () => {
    const root = folderWith({ 'A.hs': 'import B\na = as B', 'src/B.hs': 'proved' });
    const { settled, files } = await windowOn(root);
    const complaints = () => files.get('A.hs').diagnostics.map(({ message }) => message);
    expect(await settled('A.hs')).toEqual(['proved']);
    writeFileSync(join(root, 'B.hs'), '\0\0\0\x01');
    await expect.poll(complaints).toEqual([expect.stringContaining('binary')]);
    rmSync(join(root, 'B.hs'));
    await expect.poll(complaints).toEqual([]);
  });

  it('keeps a file’s last properties, pending, while errors leave it none', async () => {
    const { ask, settled, files } = await windowOn(folderWith({ 'A.hs': 'a = proved' }));
    await settled('A.hs');
    await ask('edit', { path: 'A.hs', text: 'error' });
    await eventually(() => expect(files.get('A.hs').diagnostics).toHaveLength(1));
    expect(files.get('A.hs')).toMatchObject({ loading: false, properties: [{ name: 'a', pending: true }] });
  });

  it('never shows a text changed on disk beside the old text’s verdicts', async () => {
    const root = folderWith({ 'A.hs': 'a = proved' });
    const { ask, settled } = await windowOn(root);
    await settled('A.hs');
    writeFileSync(join(root, 'A.hs'), 'a = refuted');
    await ask('read', { path: 'A.hs' });
    expect(await settled('A.hs')).toEqual(['refuted']);
  });

  it('notices, when a file is read, that its import has changed on disk', async () => {
    const root = folderWith({ 'A.hs': 'import B\na = as B', 'B.hs': 'proved' });
    const { ask, settled } = await windowOn(root);
    await settled('A.hs');
    writeFileSync(join(root, 'B.hs'), 'refuted');
    await ask('read', { path: 'A.hs' });
    expect(await settled('A.hs')).toEqual(['refuted']);
  });

  it('saves, and keeps the text as unsaved if it cannot', async () => {
    const root = folderWith({ 'A.hs': 'a = proved\r\n', 'gone/B.hs': '' });
    const { ask, settled } = await windowOn(root);
    await ask('edit', { path: 'A.hs', text: 'a = refuted\n' });
    await ask('save', { path: 'A.hs' });
    expect(readFileSync(join(root, 'A.hs'), 'utf8')).toBe('a = refuted\r\n');
    expect(await ask('read', { path: 'A.hs' })).toMatchObject({
      text: 'a = refuted\n',
      disk: 'a = refuted\n',
    });
    expect(await settled('A.hs')).toEqual(['refuted']);
    rmSync(join(root, 'gone'), { recursive: true });
    writeFileSync(join(root, 'gone'), '');
    await ask('edit', { path: 'gone/B.hs', text: 'mine' });
    await expect(ask('save', { path: 'gone/B.hs' })).rejects.toThrow(/Cannot save gone\/B.hs/);
    expect(await ask('read', { path: 'gone/B.hs' })).toMatchObject({ text: 'mine', base: null, disk: null });
  });

  it('stays open, with its edits, after a cancelled dialog, a bad path or being opened again', async () => {
    const root = folderWith({ 'A.hs': '', 'notes.txt': '' });
    const { ask } = await windowOn(root, { pickFolder: async () => null });
    await ask('edit', { path: 'A.hs', text: 'mine' });
    await ask('openFolder', { path: null });
    await expect(ask('openFolder', { path: join(root, 'no') })).rejects.toThrow(/no such file or folder/);
    await expect(ask('openFolder', { path: join(root, 'notes.txt') })).rejects.toThrow(/not a folder/);
    await ask('openFolder', { path: root });
    expect(await ask('read', { path: 'A.hs' })).toMatchObject({ text: 'mine', base: '', disk: '' });
  });
});

describe('a file', () => {
  it('is not saved over a change that came after its editing began, even across a restart', async () => {
    const [root, dataFolder] = [folderWith({ 'A.hs': 'first' }), folderWith()];
    const before = await windowOn(root, { dataFolder });
    await before.ask('edit', { path: 'A.hs', text: 'mine' });
    await before.workbench.close();
    writeFileSync(join(root, 'A.hs'), 'theirs');
    const { ask, workbench } = await windowOn(root, { dataFolder });
    expect(await ask('read', { path: 'A.hs' })).toMatchObject({
      text: 'mine',
      base: 'first',
      disk: 'theirs',
    });
    expect(await ask('save', { path: 'A.hs' })).toBe('conflict');
    expect(() => workbench.settleUnsaved('save')).toThrow(/another program/);
    expect(readFileSync(join(root, 'A.hs'), 'utf8')).toBe('theirs');
    expect(await ask('save', { path: 'A.hs', over: 'theirs' })).toBe('saved');
  });

  it('is neither made nor moved over another, out of the project, or where it would not be listed', async () => {
    const outer = folderWith({ 'in/A.hs': 'a', 'in/B.hs': 'b' });
    symlinkSync('..', join(outer, 'in/out'));
    const { ask } = await windowOn(join(outer, 'in'));
    for (const [to, reason] of [
      ['B.hs', /there already/],
      ['../C.hs', /inside the open project/],
      [join(outer, 'C.hs'), /inside the open project|cannot contain/],
      ['out/C.hs', /outside the open project/],
      ['.git/C.hs', /does not list/],
      ['C.txt', /must end in/],
      ['C\n.hs', /cannot contain/],
    ]) {
      await expect(ask('create', { path: to })).rejects.toThrow(reason);
      await expect(ask('rename', { path: 'A.hs', to })).rejects.toThrow(reason);
    }
    expect((await ask('snapshot')).project.files).toEqual(['A.hs', 'B.hs']);
  });

  it('is proved again when a missing import appears on the disk', async () => {
    const root = folderWith({ 'A.hs': 'import B\na = as B' });
    const { files } = await windowOn(root);
    await eventually(() => expect(files.get('A.hs').diagnostics).toHaveLength(1));
    writeFileSync(join(root, 'B.hs'), 'refuted');
    await eventually(() =>
      expect(files.get('A.hs').properties).toMatchObject([{ verdict: { status: 'refuted' } }]),
    );
  });

  it('has a search start again when the budget grows', async () => {
    const { ask, settled, files } = await windowOn(folderWith({ 'A.hs': 'a = search' }), { budget: 0.01 });
    expect(await settled('A.hs')).toEqual(['unknown']);
    await ask('configure', { budget: 600 });
    await eventually(() => expect(files.get('A.hs').properties[0].activity.kind).toBe('running'));
  });
});

describe('the library', () => {
  const ALL = { by: 'text', text: '', starred: false, order: 'newest', offset: 0, limit: 100 };

  async function browsing(statements) {
    const { library, file } = await openLibrary();
    library.keep(
      statements.map((statement) => unchecked(statement)),
      origin,
      null,
    );
    const window = await windowOn(folderWith({ 'A.hs': '', 'B.hs': '\0\0\0\x01' }), { libraryFile: file });
    const found = async (query) =>
      (await window.ask('library', { ...ALL, ...query })).entries.map(({ statement }) => statement);
    return { ...window, found };
  }

  it('is searched a page at a time, and tells a malformed search from a failure', async () => {
    const { ask, found } = await browsing(['rev (xs ++ ys) = zs', 'rev xs = ys', 'xs ++ [] = xs']);
    expect(await found({ order: 'statement', offset: 1, limit: 1 })).toEqual(['rev xs = ys']);
    expect(await found({ by: 'function', text: 'rev' })).toEqual(['rev xs = ys', 'rev (xs ++ ys) = zs']);
    expect(await found({ by: 'pattern', text: 'rev (_ ++ _)' })).toEqual(['rev (xs ++ ys) = zs']);
    expect(await ask('library', { ...ALL, by: 'pattern', text: 'rev (_' })).toEqual({
      kind: 'malformed',
      reason: 'This is not a pattern: "(" is not closed.',
    });
    await expect(ask('library', { ...ALL, limit: 1e6 })).rejects.toThrow('Malformed library.limit');
  });

  it('has entries named, starred and deleted, and tells the windows', async () => {
    const { ask, found, events } = await browsing(['a = a', 'b = b']);
    await ask('annotateEntry', { id: 1, name: ' mine ' });
    await ask('annotateEntry', { id: 1, starred: true });
    expect((await ask('library', ALL)).entries[1]).toMatchObject({ name: 'mine', starred: true });
    expect(await found({ starred: true })).toEqual(['a = a']);
    await eventually(() => expect(events).toContain('library'));
    await expect(ask('annotateEntry', { id: 1, name: 'two\nlines' })).rejects.toThrow('one line');
    await ask('removeEntry', { id: 1 });
    expect([await found(), await ask('entry', { id: 1 })]).toEqual([['b = b'], null]);
  });

  it('says why an entry cannot be restated', async () => {
    const { ask } = await browsing(['a = a']);
    const restate = (id, path) => ask('restateEntry', { id, name: null, path });
    expect(await restate(1, 'B.hs')).toEqual({ reason: 'The file cannot be read.' });
    expect(await restate(2, 'A.hs')).toEqual({ reason: 'This entry is no longer in the library.' });
    await expect(restate(1, '../C.hs')).rejects.toThrow('not a source file');
  });

  it('supplies proofs after a restart, and mends a certificate that does not hold', async () => {
    const root = folderWith({ 'A.hs': 'a = proved' });
    const libraryFile = join(folderWith(), 'library.sqlite');
    const session = async () => {
      const { workbench, ask, settled, events } = await windowOn(root, { libraryFile });
      const [status] = await settled('A.hs');
      await eventually(() => expect(events).toContain('library'));
      const [entry] = (await ask('library', ALL)).entries;
      expect(entry.statement).toBe('proved');
      await workbench.close();
      return [status, entry.uses];
    };
    expect([await session(), await session()]).toEqual([
      ['proved', 0],
      ['cached', 1],
    ]);
    new Sqlite(libraryFile).exec(`UPDATE proofs SET certificate = 'forged'`).close();
    expect([await session(), await session()]).toEqual([
      ['proved', 1],
      ['cached', 2],
    ]);
  });

  it('is begun anew, after a notice, if it is damaged', async () => {
    const root = folderWith({ 'A.hs': 'a = proved', 'library.sqlite': 'junk'.repeat(500) });
    const { ask, settled } = await windowOn(root, { libraryFile: join(root, 'library.sqlite') });
    expect(await settled('A.hs')).toEqual(['proved']);
    expect((await ask('snapshot')).notice).toMatch(/damaged/);
    expect(await ask('library', ALL)).toMatchObject({ kind: 'page', size: 1 });
  });

  it('is said to be absent if it is turned off', async () => {
    const { ask } = await windowOn(folderWith());
    expect(await ask('library', ALL)).toEqual({ kind: 'absent' });
    await expect(ask('removeEntry', { id: 1 })).rejects.toThrow('No library is in use.');
  });
});

describe('a window', () => {
  it('reaches no file outside the project, by `..`, an absolute path or a link', async () => {
    const outer = folderWith({ 'Secret.hs': 'proved', 'in/A.hs': '', 'in/notes.txt': '' });
    const root = join(outer, 'in');
    symlinkSync('../Secret.hs', join(root, 'Link.hs'));
    const { ask } = await windowOn(root);
    rmSync(join(root, 'A.hs'));
    symlinkSync('../Secret.hs', join(root, 'A.hs'));
    for (const path of ['../Secret.hs', join(outer, 'Secret.hs'), 'Link.hs', 'A.hs', 'notes.txt']) {
      for (const method of ['read', 'edit', 'save', 'rename']) {
        await expect(ask(method, { path, text: 'x', to: 'B.hs' })).rejects.toThrow(/open project/);
      }
    }
    expect(readFileSync(join(outer, 'Secret.hs'), 'utf8')).toBe('proved');
  });

  it('exports through no link that leaves the project', async () => {
    const root = folderWith({ 'A.hs': '' });
    symlinkSync(folderWith(), join(root, 'isa'), 'junction');
    const { ask } = await windowOn(root);
    const request = { path: null, wholeProgram: true, folder: 'isa', check: false };
    await expect(ask('exportTheory', request)).rejects.toThrow(/a link leads from there/);
  });

  it('opens folders and imports files only under the one it is confined to', async () => {
    const outer = folderWith({ 'Secret.hs': 'proved', 'in/sub/A.hs': 'import ../../Secret' });
    const confineTo = join(outer, 'in');
    symlinkSync('..', join(confineTo, 'out'));
    const { ask, files } = await windowOn(null, { confineTo });
    for (const path of [outer, '..', 'out', join(confineTo, '../missing')]) {
      await expect(ask('openFolder', { path })).rejects.toThrow(/only folders under/);
    }
    await ask('openFolder', { path: 'sub' });
    await eventually(() =>
      expect(files.get('A.hs').diagnostics).toMatchObject([{ message: 'no such module' }]),
    );
  });

  it('gets an error for a malformed request, and nothing for noise', async () => {
    const { ask, connection } = await windowOn(null);
    for (const noise of [null, 'text', [], { id: 'x' }, { method: 'snapshot' }]) connection.receive(noise);
    await expect(ask('constructor')).rejects.toThrow(/no such request/);
    await expect(ask('edit', { path: 'A.hs', text: 1 })).rejects.toThrow(/Malformed edit.text/);
    await expect(ask('read')).rejects.toThrow(/Malformed read/);
    await expect(ask('read', { path: 'A.hs' })).rejects.toThrow(/No folder is open/);
  });
});
