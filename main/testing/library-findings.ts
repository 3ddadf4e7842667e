/** Made-up findings, and libraries to keep them in. */
import { join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { onTestFinished } from 'vitest';
import { searchEntries } from '../library/browse.ts';
import { Library } from '../library/library.ts';
import { folderWith } from './folders.ts';

export const origin = { folder: '/project', file: 'Lists.hs', property: 'prop_rev' };
export const termination = [{ kind: 'termination', text: 'f terminates' }];
const root = { label: null, hypotheses: [], goal: 'g', calculations: [], lemmas: [], children: [] };
export const proof = { root: { ...root, step: 'simplification', title: 'simplification' }, lemmas: [] };

/** Its statement is its key. */
export function finding(key, more = {}) {
  const rest = { needs: [], cites: [], basis: 'basis', definitions: ['f x = x'], proof };
  return { key, kind: 'lemma', statement: key, assumptions: [], certificate: `why ${key}`, ...rest, ...more };
}

export async function open(file = join(folderWith(), 'new/library.sqlite')) {
  const notices = [];
  const library = await Library.open(file, { notice: (text) => notices.push(text) });
  onTestFinished(() => library?.close());
  return { library, notices, file };
}

export function tamper(file, sql) {
  new Sqlite(file).exec(sql).close();
}

export function page(library, query = {}) {
  const all = { by: 'text', text: '', starred: false, order: 'newest', offset: 0, limit: 10_000 };
  return searchEntries(library, { ...all, ...query });
}

export const statements = (library, query = {}) =>
  page(library, query).entries.map((entry) => entry.statement);

export const entryOf = (library, key) => page(library).entries.find((entry) => entry.key === key);
