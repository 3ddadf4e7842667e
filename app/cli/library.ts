/** `zeno library`: lists, searches, shows, exports, imports, removes and verifies stored lemmas. */
import { existsSync } from 'node:fs';
import { attempt, describeError } from '../../main/files/errors.ts';
import { readRegularFile, writeBackup } from '../../main/library/backup.ts';
import { entriesCalled, entryDetails, RejectedEntry, searchEntries } from '../../main/library/browse.ts';
import { Checker } from '../../main/library/checking.ts';
import { parseExport } from '../../main/library/exchange.ts';
import { Library } from '../../main/library/library.ts';
import { exportLibrary, importEntries, type Progress, verifyLibrary } from '../../main/library/transfer.ts';
import { Cancelled, Pool } from '../../main/pool/pool.ts';
import type { Host } from './host.ts';
import type { LibraryAction, LibraryOptions } from './library-options.ts';
import { countOfEntries, detailLines, failureLines, pageLines } from './library-table.ts';
import type { Line } from './terminal.ts';

/** `warnings` are for people: the JSON holds the same. */
interface Report {
  readonly json: object;
  readonly lines: readonly Line[];
  readonly warnings?: readonly Line[];
  readonly code?: number;
}

interface Session {
  readonly library: Library;
  readonly file: string;
  readonly checker: Checker;
  readonly progress: Progress;
}

function idOf(library: Library, reference: string): number {
  const ids = entriesCalled(library, reference);
  if (ids.length === 0) throw new Error(`The library has no entry "${reference}".`);
  if (ids.length > 1) throw new Error(`"${reference}" could be any of the entries ${ids.join(', ')}.`);
  return ids[0];
}

async function exportTo({ library, file, checker, progress }: Session, path: string | null): Promise<Report> {
  const exportation = await exportLibrary(library, checker, progress);
  const { lines, entries, damaged, uncheckable } = exportation;
  if (entries.size === 0) {
    const why = damaged.length + uncheckable.length > 0 ? 'has no entry that passes its check' : 'is empty';
    throw new Error(`Nothing was exported: the library ${file} ${why}.`);
  }
  const kept = path === null ? null : attempt(`write ${path}`, () => writeBackup(path, exportation, file));
  const older = `zeno: Left out: ${countOfEntries(uncheckable.length)} that an earlier release stored without definitions.`;
  return {
    json: { path, exported: entries.size, damaged, uncheckable, kept, lines: path === null ? lines : null },
    lines:
      path === null
        ? lines.map((line) => [line])
        : [[`Exported ${countOfEntries(entries.size)} to ${path}.`]],
    warnings: [
      ...damaged.flatMap((failure) => failureLines('rejected', failure.id, failure)),
      ...(uncheckable.length > 0 ? [[older]] : []),
      ...(kept === null
        ? []
        : [[`zeno: The earlier ${path} held what this library lacks, and is kept as ${kept}.`]]),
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

async function importFrom(
  { library, checker, progress }: Session,
  paths: readonly string[],
): Promise<Report> {
  const files = [];
  for (const path of paths) {
    const { entries, problems } = readExport(path);
    files.push({ path, ...(await importEntries(library, entries, checker, progress)), problems });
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

async function verify({ library, checker, progress }: Session): Promise<Report> {
  const result = await verifyLibrary(library, checker, progress);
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

async function perform(session: Session, action: LibraryAction): Promise<Report> {
  const { library, checker } = session;
  switch (action.kind) {
    case 'search': {
      const page = await searchEntries(library, action.query, checker);
      return { json: page, lines: pageLines(page) };
    }
    case 'show': {
      const details = await entryDetails(library, idOf(library, action.reference), checker);
      if (!details) throw new Error('The entry has just been removed.');
      return { json: details, lines: detailLines(details) };
    }
    case 'remove': {
      const removed = library.remove(action.references.map((reference) => idOf(library, reference)));
      return { json: { removed }, lines: [[`Removed ${countOfEntries(removed)}.`]] };
    }
    case 'export':
      return exportTo(session, action.path);
    case 'import':
      return importFrom(session, action.paths);
    case 'verify':
      return verify(session);
  }
}

/** Gives the exit code, once every prover has gone. */
export async function runLibrary(
  { action, file, isNamed, json, budget, jobs }: LibraryOptions,
  host: Host,
): Promise<number> {
  const { terminal, interruption, startProver } = host;
  const pool = new Pool(startProver, jobs);
  const checker = new Checker(pool, { rank: () => 0, signal: interruption }, budget);
  const progress: Progress = (done, total) => terminal.progress(`Checking… ${done} of ${total} done`);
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
    const report = await perform({ library, file, checker, progress }, action).finally(() =>
      terminal.progress(''),
    );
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
    if (!(error instanceof RejectedEntry)) throw error;
    terminal.warn([[`zeno: ${error.message}`]]);
    return 1;
  } finally {
    library?.close();
    await pool.close();
  }
}
