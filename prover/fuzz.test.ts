/** Damaged sources and certificates get a verdict or a message with a place, and never an exception. */
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { isSourceFile } from '../main/files/extensions.ts';
import { mutantsOf } from '../main/testing/mutants.ts';
import { checkCertificate, loadFile } from './index.ts';
import { outcomeWithin } from './testing.ts';

const FOLDER = join(import.meta.dirname, '../examples');
const textOf = (name) => readFileSync(join(FOLDER, name), 'utf8');
const load = (name, text) =>
  loadFile(name, { read: (path) => (path === name ? text : undefined), includeDirs: [] });

function decide(file, property, most, develop = false) {
  return outcomeWithin(file.prepare(property), most, { develop });
}

it.each(readdirSync(FOLDER).filter(isSourceFile))('a damaged %s', (name) => {
  for (const mutant of mutantsOf(textOf(name), 10)) {
    const file = load(name, mutant);
    const lines = mutant.split('\n');
    for (const { file: path, line, column } of file.diagnostics) {
      expect(path, mutant).toBe(name);
      expect(column, mutant).toBeLessThanOrEqual(lines[line - 1].length + 1);
    }
    const [first] = file.properties;
    if (first) expect(decide(file, first.name, 20).verdict.fault, mutant).toBe(false);
  }
});

it('a damaged certificate', () => {
  const { development } = decide(load('Lists.hs', textOf('Lists.hs')), 'prop_rev_rev', 30_000, true);
  const statuses = new Set([...mutantsOf(development, 150)].map((mutant) => checkCertificate(mutant).status));
  expect(statuses).toEqual(new Set(['accepted', 'rejected', 'unreadable']));
});
