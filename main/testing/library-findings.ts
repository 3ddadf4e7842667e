/** Made-up findings, and libraries to keep them in. */
import { join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { onTestFinished } from 'vitest';
import { verifyFinding } from '../../prover/index.ts';
import { lookUp, searchEntries } from '../library/browse.ts';
import { Checker } from '../library/checking.ts';
import { readEntry } from '../library/entries.ts';
import { Library } from '../library/library.ts';
import { folderWith } from './folders.ts';

export const origin = { folder: '/project', file: 'Lists.hs', property: 'prop_rev' };
export const termination = [{ kind: 'termination', text: 'f terminates' }];

/** Its statement is its key. */
export function finding(key, more = {}) {
  const rest = { needs: [], cites: [], basis: 'basis' };
  return { key, kind: 'lemma', statement: key, assumptions: [], certificate: `why ${key}`, ...rest, ...more };
}

/** Like one from format 1, it is shown as it is stored. */
export const unchecked = (statement, more = {}) => finding(statement, { basis: '', ...more });

const prover = { ask: async (_, { findings }) => findings.map((each) => verifyFinding(each, () => false)) };
/** Has the kernel check in this process. */
export const checker = new Checker({ run: (work) => work(prover) }, {}, 10);

export async function open(file = join(folderWith(), 'new/library.sqlite')) {
  const notices = [];
  const library = await Library.open(file, { notice: (text) => notices.push(text) });
  onTestFinished(() => library?.close());
  return { library, notices, file };
}

export function tamper(file, sql) {
  new Sqlite(file).exec(sql).close();
}

const ALL = { by: 'text', text: '', starred: false, order: 'newest', offset: 0, limit: 10_000 };

/** A page as the user sees it. */
export const shown = (library, query = {}) => searchEntries(library, { ...ALL, ...query }, checker);

/** A page as it is stored. */
export function page(library, query = {}) {
  const { ids, ...counts } = lookUp(library, { ...ALL, ...query });
  const entries = library
    .read((sql) => ids.map((id) => readEntry(sql, id)))
    .map(({ record, ...rest }) => ({ ...rest, ...record, assumptions: JSON.parse(record.assumptions) }));
  return { entries, ...counts };
}

export const statements = (library, query = {}) =>
  page(library, query).entries.map((entry) => entry.statement);

export const entryOf = (library, key) => page(library).entries.find((entry) => entry.key === key);
