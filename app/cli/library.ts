/** `zeno library`: lists, searches, shows, exports, imports, removes and verifies stored lemmas. */
import { existsSync, readFileSync, statSync } from 'node:fs';
import { dirname } from 'node:path';
import { makeFolder, writeAtomically } from '../../main/files/atomic.ts';
import { attempt, describeError } from '../../main/files/errors.ts';
import { entriesCalled, entryDetails, searchEntries } from '../../main/library/browse.ts';
import type { Checker } from '../../main/library/checking.ts';
import { isExport, parseExport } from '../../main/library/exchange.ts';
import { Library } from '../../main/library/library.ts';
import { exportLibrary, importEntries, verifyLibrary } from '../../main/library/transfer.ts';
import { Cancelled, Pool } from '../../main/pool/pool.ts';
import type { Host } from './host.ts';
import type { CheckingEffort, LibraryAction, LibraryOptions } from './library-options.ts';
import { countOfEntries, detailLines, failureLines, pageLines } from './library-table.ts';
import type { Line } from './terminal.ts';

/** `warnings` are for people: the JSON holds the same. */
interface Report {
  readonly json: object;
  readonly lines: readonly Line[];
  readonly warnings?: readonly Line[];
  readonly code?: number;
}

function idOf(library: Library, reference: string): number {
  const ids = entriesCalled(library, reference);
  if (ids.length === 0) throw new Error(`The library has no entry "${reference}".`);
  if (ids.length > 1) throw new Error(`"${reference}" could be any of the entries ${ids.join(', ')}.`);
  return ids[0];
}

function readRegularFile(path: string): Buffer {
  // Reading a pipe or a device might never end.
  if (!statSync(path).isFile()) throw new Error('it is not a regular file');
  return readFileSync(path);
}

function writeExport(path: string, lines: readonly string[]): void {
  const old = existsSync(path) ? readRegularFile(path).toString('utf8', 0, 100) : '';
  if (old !== '' && !isExport(old)) throw new Error('a file is in the way that is not an export');
  makeFolder(dirname(path));
  writeAtomically(path, Buffer.concat(lines.map((line) => Buffer.from(`${line}\n`))));
}

function exportTo(library: Library, path: string | null): Report {
  const { lines, ...result } = exportLibrary(library);
  const { exported, damaged, uncheckable } = result;
  if (path !== null) attempt(`write ${path}`, () => writeExport(path, lines));
  const older = `zeno: Left out: ${countOfEntries(uncheckable.length)} that an earlier release stored without definitions.`;
  return {
    json: { path, ...result, lines: path === null ? lines : null },
    lines:
      path === null ? lines.map((line) => [line]) : [[`Exported ${countOfEntries(exported)} to ${path}.`]],
    warnings: [
      ...damaged.flatMap((failure) => failureLines('rejected', failure.id, failure)),
      ...(uncheckable.length > 0 ? [[older]] : []),
    ],
    code: damaged.length > 0 ? 1 : 0,
  };
}

function readExport(path: string): ReturnType<typeof parseExport> {
  try {
    return parseExport(readRegularFile(path));
  } catch (error) {
    return {
      entries: [],
      problems: [{ line: 1, message: `cannot read this file: ${describeError(error)}` }],
    };
  }
}

async function importFrom(library: Library, paths: readonly string[], checker: Checker): Promise<Report> {
  const files = [];
  for (const path of paths) {
    const { entries, problems } = readExport(path);
    files.push({ path, ...(await importEntries(library, entries, checker)), problems });
  }
  const warnings = files.flatMap(({ path, problems }) =>
    problems.map(({ line, message }): Line => [`${path}:${line}: `, ['red', 'error'], `: ${message}`]),
  );
  const lines = files.flatMap(({ path, added, replaced, present, rejected }) => [
    ...rejected.flatMap((failure) => failureLines('rejected', `${path}:${failure.line}`, failure)),
    [`${path}: ${added} added, ${replaced} replaced, ${present} already there, ${rejected.length} rejected.`],
  ]);
  const hasRejected = files.some(({ rejected }) => rejected.length > 0);
  return { json: { files }, lines, warnings, code: warnings.length > 0 ? 3 : Number(hasRejected) };
}

async function verify(library: Library, checker: Checker): Promise<Report> {
  const result = await verifyLibrary(library, checker);
  const { accepted, rejected, uncheckable } = result;
  const total = countOfEntries(accepted + rejected.length + uncheckable.length);
  return {
    json: result,
    lines: [
      ...rejected.flatMap((failure) => failureLines('rejected', failure.id, failure)),
      ...uncheckable.flatMap((failure) => failureLines('uncheckable', failure.id, failure)),
      [`${total}: ${accepted} accepted, ${rejected.length} rejected, ${uncheckable.length} uncheckable.`],
    ],
    code: rejected.length > 0 ? 1 : uncheckable.length > 0 ? 2 : 0,
  };
}

async function withProvers(
  { terminal, interruption, startProver }: Host,
  { budget, jobs }: CheckingEffort,
  work: (checker: Checker) => Promise<Report>,
): Promise<Report> {
  const pool = new Pool(startProver, jobs);
  const progress = (done: number, total: number): void =>
    terminal.progress(`Checking… ${done} of ${total} done`);
  try {
    return await work({ pool, signal: interruption, budget, progress });
  } finally {
    terminal.progress('');
    await pool.close();
  }
}

async function perform(library: Library, action: LibraryAction, host: Host): Promise<Report> {
  switch (action.kind) {
    case 'search': {
      const page = searchEntries(library, action.query);
      return { json: page, lines: pageLines(page) };
    }
    case 'show': {
      const details = entryDetails(library, idOf(library, action.reference));
      if (!details) throw new Error('The entry has just been removed.');
      return { json: details, lines: detailLines(details) };
    }
    case 'remove': {
      const removed = library.remove(action.references.map((reference) => idOf(library, reference)));
      return { json: { removed }, lines: [[`Removed ${countOfEntries(removed)}.`]] };
    }
    case 'export':
      return exportTo(library, action.path);
    case 'import':
      return withProvers(host, action.effort, (checker) => importFrom(library, action.paths, checker));
    case 'verify':
      return withProvers(host, action.effort, (checker) => verify(library, checker));
  }
}

/** Gives the exit code, once every prover has gone. */
export async function runLibrary(
  { action, file, isNamed, json }: LibraryOptions,
  host: Host,
): Promise<number> {
  const { terminal } = host;
  let library: Library | undefined;
  let wasDamaged = false;
  const notice = (text: string): void => {
    wasDamaged = true;
    terminal.warn([[`zeno: ${text}`]]);
  };
  try {
    if (isNamed && action.kind !== 'import' && !existsSync(file))
      throw new Error(`There is no library ${file}.`);
    library = await Library.require(file, { notice });
    const report = await perform(library, action, host);
    if (json) terminal.json({ version: 1, ...report.json });
    else {
      terminal.warn(report.warnings ?? []);
      // All of an export may be longer than a string.
      for (const line of report.lines) terminal.print([line]);
    }
    return wasDamaged ? 3 : (report.code ?? 0);
  } catch (error) {
    if (json) terminal.json({ version: 1, error: describeError(error) });
    if (error instanceof Cancelled) return 3;
    throw error;
  } finally {
    library?.close();
  }
}
