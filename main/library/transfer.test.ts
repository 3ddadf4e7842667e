import { expect, it } from 'vitest';
import { verifyFinding } from '../../prover/index.ts';
import { BASICS, outcomeOf } from '../../prover/testing.ts';
import { open, origin, page } from '../testing/library-findings.ts';
import { mutantsOf } from '../testing/mutants.ts';
import { entryDetails } from './browse.ts';
import { lineOfBasis, lineOfEntry, parseExport } from './exchange.ts';
import { sealOf } from './record.ts';
import { exportLibrary, importEntries, verifyLibrary } from './transfer.ts';

/** Has the kernel check in this process. */
const checker = {
  pool: {
    run: (work) =>
      work({ ask: async (_, { findings }) => findings.map((each) => verifyFinding(each, () => false)) }),
  },
  budget: 10,
  progress: () => undefined,
};

async function exported() {
  const { library } = await open();
  library.keep(outcomeOf(`${BASICS}prop xs = prove (rev (rev xs) :=: xs)`).findings, origin, null);
  return exportLibrary(library).lines;
}

/** After each import, all that the library holds can be listed, shown and verified. */
async function importAll(texts) {
  const { library } = await open();
  let refused = 0;
  for (const text of texts) {
    const { entries, problems } = parseExport(Buffer.from(text));
    const { rejected } = await importEntries(library, entries, checker);
    for (const { line } of [...problems, ...rejected])
      expect(line).toBeLessThanOrEqual(text.split('\n').length);
    refused += problems.length + rejected.length;
    const { entries: held } = page(library);
    for (const { id } of held) expect(entryDetails(library, id)).not.toBeNull();
    expect(await verifyLibrary(library, checker)).toEqual({
      accepted: held.length,
      rejected: [],
      uncheckable: [],
    });
    library.change((sql) => sql('DELETE FROM entries').run());
  }
  return refused;
}

it('an export reads the same after Windows has saved it', async () => {
  const lines = await exported();
  const plain = parseExport(Buffer.from(lines.join('\n')));
  expect(plain.entries.length).toBeGreaterThan(0);
  for (const encoding of ['utf8', 'utf16le'])
    expect(parseExport(Buffer.from(`\ufeff${lines.join('\r\n')}`, encoding))).toEqual(plain);
});

it('a damaged export leaves the library sound', async () => {
  expect(await importAll(mutantsOf((await exported()).join('\n'), 20))).toBeGreaterThan(0);
});

it('so does an entry that was damaged before it was sealed', async () => {
  const lines = await exported();
  const { record: whole } = parseExport(Buffer.from(lines.join('\n'))).entries.at(-1);
  const records = [
    ...['certificate', 'proof', 'statement'].flatMap((field) =>
      [...mutantsOf(whole[field], 15)].map((text) => ({ ...whole, [field]: text })),
    ),
    ...[...mutantsOf(whole.basis.declarations, 15)].map((declarations) => ({
      ...whole,
      basis: { ...whole.basis, declarations },
    })),
  ];
  const texts = records.map((record) =>
    [lines[0], lineOfBasis(record.basis), lineOfEntry({ record, name: null, seal: sealOf(record) })].join(
      '\n',
    ),
  );
  expect(await importAll(texts)).toBeGreaterThan(0);
});
