/** `--junit`: a suite for each file and a case for each property. A case fails if it makes the exit code non-zero. */
import { lstatSync, mkdirSync, statSync } from 'node:fs';
import { dirname } from 'node:path';
import { checkDestination } from '../../main/export/destination.ts';
import { writeAtomically } from '../../main/files/atomic.ts';
import { attempt } from '../../main/files/errors.ts';
import { isSourceFile } from '../../main/files/extensions.ts';
import { realPath } from '../../main/files/paths.ts';
import type { Diagnostic } from '../../prover/report.ts';
import type { FileResult, PropertyResult } from './file-results.ts';
import type { ProveOptions } from './options.ts';
import { type Exported, type Outcome, passes, wantsVerdicts } from './results.ts';
import { explanation, oneLine } from './table.ts';
import { type Attributes, element, textElement } from './xml.ts';

interface Case {
  readonly name: string;
  readonly file?: string;
  readonly line?: number;
  readonly ms: number;
  readonly result: 'passed' | 'skipped' | 'failure' | 'error';
  readonly type: string;
  readonly message: string;
  readonly details: string;
}

function propertyCase(
  file: string,
  { property, verdict, ms }: PropertyResult,
  exported: Exported | null,
  options: ProveOptions,
): Case {
  const { name, place, statement } = property;
  const reasons = explanation(verdict, options.proof).map((line) =>
    line.map((part) => (typeof part === 'string' ? part : part[1])).join(''),
  );
  const summary = reasons
    .map((reason) => reason.trim().replace(/ {2}/g, ' '))
    .join('; ')
    .replaceAll(':;', ':');
  const told = {
    name,
    file,
    line: place.line,
    ms,
    type: verdict.status,
    message: `${verdict.status}: ${summary || oneLine(statement)}`,
    details: [statement, ...reasons].join('\n'),
  };
  const checked = exported?.theory?.proofs.find((proof) => proof.file === file && proof.property === name);
  if (!wantsVerdicts(options)) return { ...told, result: 'skipped', message: summary };
  if (verdict.fault) return { ...told, result: 'error', type: 'fault' };
  if (checked?.status === 'rejected') {
    const details = `${statement}\n${checked.message ?? ''}`;
    return { ...told, result: 'error', type: 'fault', message: 'Isabelle rejected the proof', details };
  }
  return { ...told, result: passes(verdict, options.assume) ? 'passed' : 'failure' };
}

function describe({ file, line, column, severity, message }: Diagnostic): string {
  return `${file}:${line}:${column}: ${severity}: ${message}`;
}

/** A file that has errors, or was not read for lack of time, must not look like one that passed. */
function loadingCases({ diagnostics, skipped }: FileResult, options: ProveOptions): Case[] {
  const problems = diagnostics.filter(({ severity }) => skipped || severity === 'error');
  if (problems.length === 0) return [];
  const [{ file, line, message }] = problems;
  const details = problems.map(describe).join('\n');
  const result = skipped && !wantsVerdicts(options) ? 'skipped' : 'error';
  return [{ name: '(loading)', file, line, ms: 0, result, type: 'load', message: oneLine(message), details }];
}

function runCases({ emptyRun, exported, filled }: Outcome): Case[] {
  const problem = (type: string, messages: readonly string[]): Case[] =>
    messages.slice(0, 1).map((message) => {
      return { name: `(${type})`, ms: 0, result: 'error', type, message, details: messages.join('\n') };
    });
  return [
    ...(emptyRun ? problem(emptyRun.kind, [emptyRun.message, ...emptyRun.hints]) : []),
    ...problem('export', [...(exported?.errors ?? []), ...(filled?.errors ?? [])]),
  ];
}

function seconds(ms: number): string {
  return (ms / 1000).toFixed(3);
}

function totals(cases: readonly Case[]): Attributes {
  const count = (result: Case['result']): number => cases.filter((each) => each.result === result).length;
  return {
    tests: cases.length,
    failures: count('failure'),
    errors: count('error'),
    skipped: count('skipped'),
    time: seconds(cases.reduce((sum, { ms }) => sum + ms, 0)),
  };
}

function resultElement({ result, type, message, details }: Case): string {
  switch (result) {
    case 'passed':
      return textElement('system-out', {}, details);
    case 'skipped':
      return textElement(result, { message }, '');
    case 'failure':
    case 'error':
      return textElement(result, { type, message }, details);
  }
}

function suiteElement(suite: string, cases: readonly Case[]): string[] {
  const children = cases.flatMap((each) => {
    const { name, file, line, ms } = each;
    return element('testcase', { name, classname: suite, file, line, time: seconds(ms) }, [
      resultElement(each),
    ]);
  });
  return element('testsuite', { name: suite, ...totals(cases) }, children);
}

function junitReport(outcome: Outcome, options: ProveOptions): string {
  const suites = outcome.files.map((file) => ({
    name: file.path,
    cases: [
      ...loadingCases(file, options),
      ...file.properties.map((result) => propertyCase(file.path, result, outcome.exported, options)),
    ],
  }));
  const ofRun = runCases(outcome);
  if (ofRun.length > 0) suites.push({ name: 'zeno', cases: ofRun });
  const root = element(
    'testsuites',
    { name: 'zeno', ...totals(suites.flatMap(({ cases }) => cases)) },
    suites.flatMap(({ name, cases }) => suiteElement(name, cases)),
  );
  return ['<?xml version="1.0" encoding="UTF-8"?>', ...root, ''].join('\n');
}

/** Throws a message fit to show. */
export function writeJunit(path: string, outcome: Outcome, options: ProveOptions): void {
  attempt(`write ${path}`, () => {
    const target = realPath(path);
    if (isSourceFile(target) || /(\.cabal|[\\/]package\.yaml)$/.test(target))
      throw new Error('it is a source file');
    if (options.libraryFile !== null && target === realPath(options.libraryFile))
      throw new Error('it is the lemma library');
    if (lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink()) throw new Error('it is a link');
    checkDestination('.', path);
    // The rename would put a file in the place of a device or a pipe.
    if (statSync(path, { throwIfNoEntry: false })?.isFile() === false)
      throw new Error('it is not a regular file');
    mkdirSync(dirname(target), { recursive: true });
    writeAtomically(target, Buffer.from(junitReport(outcome, options)));
  });
}
