import { chmodSync } from 'node:fs';
import { delimiter, join, relative } from 'node:path';
import { expect, it } from 'vitest';
import { findProgram, withoutProjectPrograms } from './programs.ts';
import { folderWith } from './testing/folders.ts';

it.skipIf(process.platform === 'win32')('passes over the folders of the PATH that may be a project’s', () => {
  const tools = ['project/tool', 'project/node_modules/.bin/tool', 'system/tool'];
  const root = folderWith(Object.fromEntries(tools.map((path) => [path, ''])));
  for (const path of tools) chmodSync(join(root, path), 0o755);
  const doubtful = ['', '.', relative('.', join(root, 'project')), join(root, 'project/node_modules/.bin')];
  const environment = { PATH: [...doubtful, `"${root}/system"`].join(delimiter), HOME: root };
  expect(findProgram(['tool'], environment)).toBe(join(root, 'system/tool'));
  expect(findProgram(['tool'], { PATH: doubtful.join(delimiter) })).toBeUndefined();
  expect(withoutProjectPrograms(environment)).toEqual({ PATH: join(root, 'system'), HOME: root });
  expect(withoutProjectPrograms({ PATH: '.' })).toEqual({});
});
