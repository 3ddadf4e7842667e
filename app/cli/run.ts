/** A single run: proves in parallel, reports in the order of the sources, and exports. */
import { isFolder } from '../../main/files/paths.ts';
import type { Scheduling } from '../../main/pool/pool.ts';
import { detectEmptyRun } from './empty-run.ts';
import { conclude } from './conclusion.ts';
import { withoutRepeats } from './diagnostics.ts';
import type { ExportPlan } from './export-plan.ts';
import type { FileResult, PropertyResult } from './file-results.ts';
import { fileInputs, type Input, listInputs } from './input-list.ts';
import { type Exported, jsonReport, type ReadFile } from './results.ts';
import type { Run } from './session.ts';
import { shareOf } from './shard.ts';
import { scriptsAmong } from './smt.ts';
import { plainLines, type Terminal } from './terminal.ts';
import { TextReport } from './text-report.ts';

interface FileInProgress {
  /** With only this shard's properties selected. */
  readonly file: ReadFile;
  readonly results: readonly Promise<PropertyResult>[];
  /** How many properties `--match` let through, in all shards. */
  readonly matched: number;
}

/** Queues the loading of every file and, as each is loaded, the proving of its properties. */
function begin(inputs: readonly Input[], run: Run, report: TextReport): Promise<FileInProgress>[] {
  const { options, session, stop } = run;
  let [decided, asked] = [0, 0];
  let matchedSoFar = Promise.resolve(0);
  return inputs.map(async (input, rank) => {
    const scheduling: Scheduling = { rank: () => rank, signal: stop };
    const reading = session.read(input, scheduling);
    const before = matchedSoFar;
    if (options.shard) matchedSoFar = reading.then(async ({ selected }) => (await before) + selected.length);
    const read = await reading;
    const selected = options.shard ? shareOf(options.shard, read.selected, await before) : read.selected;
    const file = { ...read, selected };
    report.progress(decided, (asked += selected.length));
    const results = session
      .decide(file, scheduling)
      .map((result) => result.finally(() => report.progress(++decided, asked)));
    return { file, results, matched: read.selected.length };
  });
}

async function reportFile({ file, results }: FileInProgress, report: TextReport): Promise<FileResult> {
  report.core(file);
  const properties: PropertyResult[] = [];
  for (const pending of results) {
    const result = await pending;
    properties.push(result);
    report.verdict(file, result);
  }
  return { ...file, properties };
}

async function exportFrom(
  files: readonly FileResult[],
  plan: ExportPlan,
  { options, host, session, stop }: Run,
  terminal: Terminal,
): Promise<Exported | null> {
  const { Export } = await import('./export.ts');
  const exported = await new Export(options, plan).perform(session.pool, files, {
    interruption: host.interruption,
    stop,
    progress: (text) => terminal.progress(text),
  });
  terminal.progress('');
  if (exported && !options.json) {
    const { exportLines, exportWarnings } = await import('./export-table.ts');
    terminal.warn(exportWarnings(exported));
    (options.smt ? terminal.toStandardError() : terminal).print(exportLines(exported, files.length > 1));
    if (exported.text !== null) host.terminal.print(plainLines(exported.text));
  }
  return exported;
}

/** Gives the exit code. */
export async function runOnce(run: Run, plan: ExportPlan | null): Promise<number> {
  const { options, host } = run;
  // A printed theory has standard output to itself.
  const terminal = options.tryzeno && !options.json && plan ? host.terminal.toStandardError() : host.terminal;
  const report = new TextReport(options, terminal);
  const found = options.paths.some(isFolder)
    ? (await import('./inputs.ts')).findInputs(options.paths, run.session.bounds)
    : listInputs(options.paths, fileInputs);
  const inputs = options.smt ? scriptsAmong(found, options.paths) : found;
  const filling =
    options.fillDir === null ? null : new (await import('./fill.ts')).Fill(run, options.fillDir, inputs);
  report.namesFiles = inputs.length > 1;
  const files: FileResult[] = [];
  const isNew = withoutRepeats();
  let matched = 0;
  for (const pending of begin(inputs, run, report)) {
    const begun = await pending;
    matched += begun.matched;
    report.diagnostics({ ...begun.file, diagnostics: begun.file.diagnostics.filter(isNew) });
    files.push(await reportFile(begun, report));
  }
  terminal.progress('');
  if (matched > 0 && !options.printCore) {
    if (files.some(({ properties }) => properties.length > 0)) {
      report.endTable(files);
      report.remark(report.count(files, host.started));
    } else report.remark(['No property falls to this shard.']);
  }
  const emptyRun = detectEmptyRun(options, files, matched);
  const exported = plan && emptyRun?.kind !== 'match' ? await exportFrom(files, plan, run, terminal) : null;
  const filled = filling && emptyRun?.kind !== 'match' ? await filling.perform(files, terminal) : null;
  if (options.json) terminal.json(jsonReport(files, options, exported, filled));
  return conclude({ files, exported, filled, emptyRun }, options, terminal);
}
