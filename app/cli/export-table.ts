/** The text report of an export: Isabelle's result for each proof, and which files were written. */
import { dirname } from 'node:path';
import type { IsabelleStatus, Refusal, TheoryReport } from '../../main/api.ts';
import { describeKept } from '../../main/export/own-files.ts';
import type { Exported } from './results.ts';
import { FAULT, STATUS_WIDTH, UNDER } from './table.ts';
import type { Colour, Line } from './terminal.ts';

const LOOKS: Readonly<Record<IsabelleStatus, { readonly glyph: string; readonly colour: Colour }>> = {
  confirmed: { glyph: '✓', colour: 'green' },
  rejected: { glyph: '✗', colour: 'red' },
  unchecked: { glyph: '?', colour: 'yellow' },
};

function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

function checkLines({ proofs }: TheoryReport, namesFiles: boolean): Line[] {
  const rows = proofs.flatMap(({ file, property, status, message }): Line[] => {
    const { glyph, colour } = LOOKS[status];
    const row: Line = [
      [colour, `${glyph} ${status}`.padEnd(STATUS_WIDTH)],
      `  ${property}`,
      ...(namesFiles ? [['dim', `  ${file}`] as const] : []),
    ];
    return message === null ? [row] : [row, ...message.split('\n').map((text) => [UNDER, text]), FAULT];
  });
  const confirmed = proofs.filter(({ status }) => status === 'confirmed').length;
  return [
    [],
    [['bold', 'Isabelle']],
    ...rows,
    [],
    [`Isabelle confirmed ${confirmed} of ${counted(proofs.length, 'proof')}.`],
  ];
}

function unprovedLines(unproved: readonly Refusal[], namesFiles: boolean): Line[] {
  const rows = unproved.map(({ file, name, reason }): Line => [
    `  ${name === null ? file : namesFiles ? `${name} of ${file}` : name}`,
    ['dim', `: ${reason}`],
  ]);
  return rows.length === 0 ? [] : [['Not exported:'], ...rows];
}

/** `namesFiles` tells apart the properties of several files. */
export function exportLines({ theory, written, unproved }: Exported, namesFiles: boolean): Line[] {
  const proofs = (['markdown', 'certificate'] as const).flatMap((format) => {
    const paths = written.filter((file) => file.format === format).map(({ path }) => path);
    const noun = format === 'markdown' ? 'Markdown file' : 'certificate';
    return paths.length === 0 ? [] : [[`Wrote ${counted(paths.length, noun)} to ${dirname(paths[0])}.`]];
  });
  return [
    ...(theory?.checked ? checkLines(theory, namesFiles) : []),
    ...unprovedLines(unproved, namesFiles),
    ...proofs,
    ...(theory?.path ? [[`Wrote ${theory.path}, with ${counted(theory.proofs.length, 'proof')}.`]] : []),
    ...(theory?.hint ? [[theory.hint]] : []),
  ];
}

export function exportWarnings({ theory, kept, refusals, errors }: Exported): Line[] {
  return [
    ...refusals.map(({ file, name, reason }): Line => [
      ['bold', `${file}: `],
      ['yellow', 'warning: '],
      `${name ?? 'a part of this file'} is not exported: ${reason}`,
    ]),
    ...kept.map((file): Line => ['zeno: ', ['yellow', 'warning: '], describeKept(file)]),
    ...[...(theory?.problems ?? []), ...errors].flatMap((problem) =>
      problem.split('\n').map((text, index) => [index === 0 ? 'zeno: ' : UNDER, text]),
    ),
  ];
}
