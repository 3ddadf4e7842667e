import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { extname, join } from 'node:path';
import { expect, it } from 'vitest';
import { SOURCE_EXTENSIONS } from '../main/files/extensions.ts';
import { loadFile } from './index.ts';
import { outcomeWithin } from './testing.ts';

const FOLDER = join(import.meta.dirname, '../examples');
const read = (path) => (existsSync(path) ? readFileSync(path, 'utf8') : undefined);

it.each(readdirSync(FOLDER).filter((name) => SOURCE_EXTENSIONS.includes(extname(name))))(
  'in %s, each property is proved unless its comment calls it false',
  (name) => {
    const path = join(FOLDER, name);
    const file = loadFile(path, { read, includeDirs: [] });
    expect(file.diagnostics).toEqual([]);
    expect(file.properties.length).toBeGreaterThan(0);
    for (const { name, place } of file.properties) {
      const comment = read(path)
        .split('\n')
        .slice(0, place.line - 1)
        .findLast((line) => !line.startsWith(`${name} ::`));
      const { verdict } = outcomeWithin(file.prepare(name), Infinity);
      expect([name, verdict.status]).toEqual([name, /^(--|;) False/.test(comment) ? 'refuted' : 'proved']);
    }
  },
);
