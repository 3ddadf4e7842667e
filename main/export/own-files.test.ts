import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { folderWith } from '../testing/folders.ts';
import { writeOwnFiles } from './own-files.ts';

/** Each gives the text as release 0.3.0 wrote it, with no checksum. */
const TEXTS = {
  isabelle: (body) =>
    `(* Written by Zeno Workbench, which replaces this file at the next export. *)\n\n${body}\n`,
  markdown: (body) =>
    `<!-- Written by Zeno Workbench, which replaces this file at the next export. -->\n\n${body}\n`,
  certificate: (body) => `Zeno certificate 1\n[]\n{"statement":"${body}"}\n`,
};

describe.each(Object.keys(TEXTS))('an export of the kind %s', (kind) => {
  function exported() {
    const folder = folderWith();
    const path = join(folder, 'a');
    const read = (name = 'a') => readFileSync(join(folder, name), 'utf8');
    function write(body) {
      const kept = [];
      writeOwnFiles([{ path, kind, text: TEXTS[kind](body) }], (file) => kept.push(file));
      expect(read()).toContain(body);
      return kept.map(({ copy, reason }) => `${basename(copy)}: ${reason}`);
    }
    function edit(change) {
      writeFileSync(path, change(read()));
      return read();
    }
    write('first');
    return { folder, read, write, edit };
  }

  it.each([
    ['nothing', (text) => text],
    ['its line ends', (text) => text.replaceAll('\n', '\r\n')],
    ['a byte-order mark', (text) => `\ufeff${text}`],
  ])('is replaced quietly after a change of %s', (_, change) => {
    const { folder, write, edit } = exported();
    edit(change);
    expect([write('second'), readdirSync(folder)]).toEqual([[], ['a']]);
  });

  it.each([
    ['at the end', (text) => `${text}mine\r\n`],
    ['at the top', (text) => `mine\n${text}`],
    ['in its first line', (text) => text.replace('\n', ' mine\n')],
    ['within', (text) => text.replace('first', 'First')],
  ])('is kept byte for byte after an edit %s', (_, change) => {
    const { read, write, edit } = exported();
    const edited = edit(change);
    expect([write('first'), read('a.kept')]).toEqual([['a.kept: it had been edited'], edited]);
    expect(write('second')).toEqual([]);
  });

  it('overwrites no copy, and makes no second one of the same text', () => {
    const { folder, read, write, edit } = exported();
    mkdirSync(join(folder, 'a.kept-2'));
    const rounds = ['one', 'two', 'three', 'one'].map((note) => {
      edit((text) => text + note);
      return write('first')[0].split(':')[0];
    });
    expect(rounds).toEqual(['a.kept', 'a.kept-3', 'a.kept-4', 'a.kept']);
    expect(rounds.map((name) => read(name).split('\n').at(-1))).toEqual(['one', 'two', 'three', 'one']);
  });

  it('without a checksum is kept unless it is what would be written', () => {
    const { read, write, edit } = exported();
    edit(() => TEXTS[kind]('first').replaceAll('\n', '\r\n'));
    expect(write('first')).toEqual([]);
    const former = edit(() => TEXTS[kind]('mine'));
    expect(write('first')).toEqual(['a.kept: it has no checksum, and may have been edited']);
    expect(read('a.kept')).toBe(former);
  });
});
