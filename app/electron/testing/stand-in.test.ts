import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { STAND_IN, temporaryFolder } from './driver.ts';
import { runPreload } from './sandbox.ts';

describe('the stand-in for Electron', () => {
  it.each([
    ['a top-level wait for ready', 'await app.whenReady()', /unsettled top-level await/],
    ['a fork before ready', "utilityProcess.fork('x.js')", /before the app is ready/],
    [
      'a late scheme',
      'app.whenReady().then(() => protocol.registerSchemesAsPrivileged([]))',
      /registered once/,
    ],
    [
      'an asar as a working directory',
      "app.whenReady().then(() => utilityProcess.fork('x.js', [], { cwd: 'app.asar/dist' }))",
      /cannot be a working directory/,
    ],
  ])('refuses %s', (_, program, complaint) => {
    const app = temporaryFolder();
    writeFileSync(join(app, 'package.json'), '{ "main": "main.mjs" }');
    writeFileSync(
      join(app, 'main.mjs'),
      `import { app, protocol, utilityProcess } from 'electron'; ${program}`,
    );
    const { status, stderr } = spawnSync(process.execPath, [STAND_IN, app], { encoding: 'utf8' });
    expect(status).not.toBe(0);
    expect(stderr).toMatch(complaint);
  });

  it.each([
    ["import 'electron'", /import statement/],
    ["require('./chunk.cjs')", /module not found/],
    ["require('node:fs')", /module not found/],
  ])('refuses a preload that says %s', (text, complaint) => {
    const preload = join(temporaryFolder(), 'preload.cjs');
    writeFileSync(preload, text);
    expect(() => runPreload(preload, () => {})).toThrow(complaint);
  });
});
