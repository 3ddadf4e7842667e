import { readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { ProverFailure } from '../pool/prover.ts';
import { folderWith } from '../testing/folders.ts';
import { proofFileNames, writeProof } from './proof-files.ts';
import { howToCheck } from './theory-files.ts';
import { assemble } from './theory.ts';

it('gives each proof a harmless name of its own', () => {
  const names = [['A.hs', "p'"], ['lib/A.hs', 'p_'], ['a.thy', 'P?'], ['A.hs', '../../x'], ['A.hs', 'λ'.repeat(300)]]; // prettier-ignore
  expect(proofFileNames(names.map(([file, property]) => ({ file, property })))).toEqual([
    'A-p_',
    'A-p_-2',
    'a-P_-3',
    'A-______x',
    `A-${'λ'.repeat(55)}`,
  ]);
});

it('joins the words of a test’s labels', () =>
  expect(proofFileNames([{ file: 'A.hs', property: 'lists / cut & rejoin' }])).toEqual([
    'A-lists_cut_rejoin',
  ]));

it('replaces its own file, but not through a link, and takes no file for a folder', () => {
  const folder = folderWith({ 'a.cert': 'Zeno certificate 1\nold' });
  const write = (where, name, text) => writeProof(where, name, 'certificate', text, () => undefined);
  symlinkSync(join(folder, 'a.cert'), join(folder, 'b.cert'));
  const path = write(folder, 'a', 'Zeno certificate 1\nnew');
  expect(() => write(folder, 'b', '')).toThrow(/Zeno did not write it/);
  expect(() => write(path, 'c', '')).toThrow(/is not a folder/);
  expect(readFileSync(path, 'utf8')).toBe('Zeno certificate 1\nnew');
});

it('names the folder to check as Isabelle and its shell read it', () => {
  expect(howToCheck('C:\\My proofs\\isa', 'win32')).toMatch(/ -D '\/cygdrive\/c\/My proofs\/isa'$/);
  expect(howToCheck("it's", 'linux')).toMatch(/ -D 'it'\\''s'$/);
});

it('refuses the one proof on which a prover dies, and writes the rest', async () => {
  async function ask(_, { developments }) {
    if (developments.includes('c')) throw new ProverFailure('the prover died');
    return { text: developments.join(''), entries: developments.map(() => ({ refusal: null })) };
  }
  const pieces = [...'abcde'].map((development) => ({ development }));
  const { text, entries } = await assemble({ run: (work) => work({ ask }) }, pieces, {});
  expect(text).toBe('abde');
  expect(entries.filter(({ refusal }) => refusal)).toMatchObject([
    { piece: pieces[2], refusal: 'the prover died' },
  ]);
});
