/** The text report: one aligned line for each property, with what explains its verdict under it. */
import type { Counterexample, PropertySummary, Status, Verdict } from '../../prover/report.ts';
import type { PropertyResult } from './file-results.ts';
import { outline } from './outline.ts';
import type { Colour, Line } from './terminal.ts';

export interface Layout {
  readonly name: number;
  readonly statement: number;
  /** Whether a longer statement is cut short, rather than left to push the time aside. */
  readonly clips: boolean;
}

const LOOKS: Readonly<Record<Status, { readonly glyph: string; readonly colour: Colour }>> = {
  proved: { glyph: '✓', colour: 'green' },
  conditional: { glyph: '◐', colour: 'cyan' },
  refuted: { glyph: '✗', colour: 'red' },
  unknown: { glyph: '?', colour: 'yellow' },
  unsupported: { glyph: '⊘', colour: 'magenta' },
};

export const STATUS_WIDTH = '◐ conditional'.length;
const TIME_WIDTH = '999 ms'.length;
const CACHED = '  library';
/** A longer name, as the labels of a test may make, has a line to itself. */
const WIDEST_NAME = 50;
const WIDEST_STATEMENT = 100;
const NARROWEST_STATEMENT = 20;
export const UNDER = '    ';
export const FAULT: Line = [UNDER, ['red', 'This is a fault in Zeno, not in your program.']];

export function oneLine(text: string): string {
  return text.replace(/\s*\n\s*/g, ' ');
}

function width(text: string): number {
  return [...text].length;
}

function fit(text: string, room: number, clips: boolean): string {
  const spare = room - width(text);
  if (spare >= 0) return text + ' '.repeat(spare);
  return clips ? `${[...text].slice(0, room - 1).join('')}…` : text;
}

export function duration(ms: number): string {
  return ms < 1000 ? `${ms} ms` : `${(ms / 1000).toFixed(1)} s`;
}

/** `columns` is the terminal's width, if the report goes to one. */
export function layOut(properties: readonly PropertySummary[], columns: number | undefined): Layout {
  const widest = (texts: string[]): number => texts.reduce((most, text) => Math.max(most, width(text)), 0);
  const name = widest(
    properties.map((property) => property.name).filter((each) => width(each) <= WIDEST_NAME),
  );
  const needed = widest(properties.map((property) => oneLine(property.statement)));
  if (columns === undefined) return { name, statement: Math.min(needed, WIDEST_STATEMENT), clips: false };
  const room = columns - (STATUS_WIDTH + name + TIME_WIDTH + CACHED.length + 6);
  return { name, statement: Math.min(needed, Math.max(room, NARROWEST_STATEMENT)), clips: true };
}

function inputLines({ bindings, sides, crash }: Counterexample): Line[] {
  const lines = bindings.map(({ name, value, pattern }): Line => {
    const example = ['dim', `  (any value will do for _, as in ${oneLine(value)})`] as const;
    return [UNDER, `${name} = ${oneLine(pattern ?? value)}`, ...(pattern === undefined ? [] : [example])];
  });
  for (const { expression, value } of sides) {
    if (expression !== value)
      lines.push([UNDER, oneLine(expression), ['dim', '  evaluates to  '], oneLine(value)]);
  }
  if (crash !== null) lines.push([UNDER, ['red', 'crashes: '], oneLine(crash)]);
  return lines;
}

export function explanation(
  { counterexample, candidate, vacuous, assumptions, reason, fault, proof }: Verdict,
  withDetails: boolean,
): Line[] {
  const lines = assumptions.flatMap(({ kind, text, details = [] }): Line[] => [
    [UNDER, ['dim', `assuming (${kind}) `], text],
    ...(withDetails ? details.map((detail) => [UNDER, UNDER, detail]) : []),
  ]);
  if (vacuous)
    lines.push([
      UNDER,
      ['yellow', 'vacuous: '],
      'no input meets its premises, so any conclusion would be proved',
    ]);
  if (counterexample) lines.push(...inputLines(counterexample));
  if (reason !== null) lines.push(...reason.split('\n').map((text) => [UNDER, text]));
  if (candidate) {
    lines.push(
      [UNDER, ['yellow', 'candidate counterexample:']],
      ...inputLines(candidate).map((line) => [UNDER, ...line]),
      [UNDER, ['dim', 'not a refutation: '], oneLine(candidate.why)],
    );
  }
  for (const lemma of proof?.suggestions ?? [])
    lines.push([UNDER, ['dim', 'lacks the lemma '], oneLine(lemma)]);
  if (fault) lines.push(FAULT);
  return lines;
}

export function propertyLines(
  { property, verdict, ms }: PropertyResult,
  layout: Layout,
  withProof: boolean,
): Line[] {
  const { glyph, colour } = LOOKS[verdict.status];
  const label: Line = [
    [colour, `${glyph} ${verdict.status}`.padEnd(STATUS_WIDTH)],
    `  ${fit(property.name, layout.name, false)}`,
  ];
  const rest: Line = [
    `  ${fit(oneLine(verdict.statement ?? property.statement), layout.statement, layout.clips)}  `,
    ['dim', duration(ms).padStart(TIME_WIDTH) + (verdict.cached ? CACHED : '')],
  ];
  const proof = withProof && verdict.proof ? [...outline(verdict.proof, UNDER), []] : [];
  const indent = ' '.repeat(STATUS_WIDTH + 2 + layout.name);
  const rows = width(property.name) > layout.name ? [label, [indent, ...rest]] : [[...label, ...rest]];
  return [...rows, ...explanation(verdict, withProof), ...proof];
}

export function countOfProperties(count: number): string {
  return `${count} ${count === 1 ? 'property' : 'properties'}`;
}

export function closingCount(verdicts: readonly Verdict[], ms: number): Line {
  const counts = Object.entries(LOOKS).flatMap(([status, { colour }]) => {
    const these = verdicts.filter((verdict) => verdict.status === status);
    const remarks = [
      [these.filter(({ vacuous }) => vacuous).length, 'vacuous'],
      [these.filter(({ candidate }) => candidate).length, 'with a candidate'],
    ].flatMap(([count, what]) => (count ? [` (${count} ${what})`] : []));
    return these.length > 0 ? [[colour, `${these.length} ${status}${remarks.join('')}`] as const] : [];
  });
  return [
    countOfProperties(verdicts.length),
    ...counts.flatMap((count, index) => [index === 0 ? ': ' : ', ', count]),
    ['dim', ` (${duration(ms)})`],
  ];
}
