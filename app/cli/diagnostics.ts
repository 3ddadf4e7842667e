/**
 * Formats diagnostics: errors and warnings with their source line and a caret, and the answers to commands such as
 * Isabelle's `value`.
 */
import type { Diagnostic } from '../../prover/report.ts';
import type { Colour, Line } from './terminal.ts';

/** Of a longer line, only the part around the error is shown. */
const EXCERPT_WIDTH = 160;

const COLOURS: Readonly<Record<Diagnostic['severity'], Colour>> = {
  error: 'red',
  warning: 'yellow',
  info: 'cyan',
};

function excerpt({ line, column, end }: Diagnostic, source: string): Line[] {
  const start = Math.min(column - 1, source.length);
  const from = source.length > EXCERPT_WIDTH ? Math.max(0, start - EXCERPT_WIDTH / 2) : 0;
  const to = Math.min(source.length, from + EXCERPT_WIDTH);
  const stop = Math.min(end.line === line ? end.column - 1 : to, to);
  const before = (from > 0 ? '…' : '') + source.slice(from, start);
  const after = source.slice(start, to) + (to < source.length ? '…' : '');
  const carets = '^'.repeat(Math.max(1, [...source.slice(start, stop)].length));
  return [
    [['dim', ` ${line} | `], before + after],
    [['dim', ` ${' '.repeat(String(line).length)} | `], ' '.repeat([...before].length), ['red', carets]],
  ];
}

/** `text` is that of the diagnostic's file, if it could be read. */
export function diagnosticLines(diagnostic: Diagnostic, text: string | undefined): Line[] {
  const { file, line, column, end, severity, message } = diagnostic;
  const aboutWholeFile = line === 1 && column === 1 && end.line === 1 && end.column === 1;
  const place =
    aboutWholeFile && (text === undefined || severity === 'warning') ? file : `${file}:${line}:${column}`;
  const source = place === file || diagnostic.isOutside ? undefined : text?.split('\n', line)[line - 1];
  const [first, ...more] = message.split('\n');
  const heading: Line = [
    ['bold', `${place}: `],
    [COLOURS[severity], `${severity}: `],
  ];
  if (severity === 'info') {
    const question = source?.slice(column - 1, end.line === line ? end.column - 1 : undefined) ?? '';
    const clipped = question.length > EXCERPT_WIDTH ? `${question.slice(0, EXCERPT_WIDTH)}…` : question;
    return [[...heading, ['dim', clipped]], ...[first, ...more].map((part) => [`    ${part}`])];
  }
  return [
    [...heading, first],
    ...more.map((rest) => [`    ${rest}`]),
    ...(source === undefined ? [] : excerpt(diagnostic, source)),
  ];
}

/** Gives a filter that lets each diagnostic through once: those of a module come with every file that imports it. */
export function withoutRepeats(): (diagnostic: Diagnostic) => boolean {
  const seen = new Set<string>();
  return ({ file, line, column, message }) => {
    const key = JSON.stringify([file, line, column, message]);
    return !seen.has(key) && Boolean(seen.add(key));
  };
}
