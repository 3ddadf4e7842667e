import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { folderWith } from '../testing/folders.ts';
import { SettingsFile } from './settings.ts';

const VERSION_1 = readFileSync(join(import.meta.dirname, '../testing/settings-1.json'), 'utf8');

function settingsIn(text, overrides = {}) {
  const folder = folderWith({ 'settings.json': text });
  const notices = [];
  const open = () => new SettingsFile(folder, overrides, (notice) => notices.push(notice));
  const read = (name = 'settings.json') => readFileSync(join(folder, name), 'utf8');
  return { settings: open(), open, read, notices };
}

it('reads a file of version 1', () => {
  const { settings, notices } = settingsIn(VERSION_1);
  expect(settings.value).toEqual({ budget: 2.5, jobs: 3, theme: 'dark', fontSize: 15 });
  expect(notices).toEqual([]);
});

it('keeps what it does not know, and what another Zeno has changed meanwhile', () => {
  const { settings, open, read } = settingsIn('{ "version": 1, "other": true }');
  open().change({ theme: 'light' });
  settings.change({ jobs: 1 });
  expect(JSON.parse(read())).toEqual({ version: 1, other: true, theme: 'light', jobs: 1 });
});

it('lets the command line stand in for a setting until that is changed, and does not keep it', () => {
  const { settings, read } = settingsIn(VERSION_1, { budget: 1, jobs: 1 });
  settings.change({ budget: 7 });
  expect(settings.value).toMatchObject({ budget: 7, jobs: 1 });
  expect(JSON.parse(read())).toMatchObject({ budget: 7, jobs: 3 });
});

it.each(['{ "version": 1, "bud', '', '[]'])(
  'tells of the damaged file %j, and keeps a copy before it writes another',
  (text) => {
    const { settings, read, notices } = settingsIn(text);
    expect([read(), settings.value.budget]).toEqual([text, 10]);
    settings.change({ theme: 'dark' });
    expect(notices).toEqual([
      expect.stringMatching(/is damaged/),
      expect.stringMatching(/kept as .*json\.damaged\.$/),
    ]);
    expect([read('settings.json.damaged'), JSON.parse(read())]).toEqual([
      text,
      { version: 1, theme: 'dark' },
    ]);
  },
);

it('uses the good settings, names the bad ones, and leaves those in the file', () => {
  const written = { version: 1, theme: 'dark', jobs: 0, fontSize: '15', budget: 3, other: [1] };
  const { settings, read, notices } = settingsIn(JSON.stringify(written));
  expect(settings.value).toMatchObject({ theme: 'dark', budget: 3, fontSize: 13 });
  settings.change({ budget: 4 });
  expect(JSON.parse(read())).toEqual({ ...written, budget: 4 });
  expect(notices).toEqual([expect.stringMatching(/ignores “jobs” \(.*>=1\) and “fontSize” \(.*number/)]);
});

it('keeps a copy before a bad value gives way to a new one', () => {
  const text = '{ "version": 1, "theme": "sepia", "budget": 3 }';
  const { settings, read } = settingsIn(text);
  settings.change({ theme: 'system' });
  expect([read('settings.json.damaged'), JSON.parse(read())]).toEqual([
    text,
    { version: 1, theme: 'system', budget: 3 },
  ]);
});

it.each([
  ['a byte-order mark and CRLF', `\ufeff${VERSION_1.replaceAll('\n', '\r\n')}`],
  ['UTF-16', Buffer.from(`\ufeff${VERSION_1}`, 'utf16le')],
  ['no version', '{ "theme": "dark" }'],
])('reads a file with %s', (_, text) => {
  const { settings, notices } = settingsIn(text);
  expect([settings.value.theme, notices]).toEqual(['dark', []]);
});

it('never writes over a file from a newer Zeno', () => {
  const newer = '{ "version": 2, "theme": "sepia" }';
  const { settings, read, notices } = settingsIn(newer);
  settings.change({ theme: 'dark' });
  expect([read(), settings.value.theme]).toEqual([newer, 'dark']);
  expect(notices).toEqual([expect.stringMatching(/newer Zeno/)]);
});
