/**
 * Makes the rows of a function's patterns disjoint, by subtracting the earlier rows from each, in the same way and
 * order as Isabelle's `fun`.
 */
import { splitArrows } from '../../../languages/inference/types.ts';
import type { TypeEntity } from '../../../languages/isabelle/entities.ts';
import { Unsupported } from '../../../trusted/statement.ts';
import {
  builtin,
  call,
  freeIn,
  isBuiltin,
  made,
  type Name,
  type Phrase,
  spineOf,
  substitute,
} from './phrases.ts';
import { showPhrase } from './printing.ts';

/** Overlaps can multiply the rows without bound. */
const MOST_ROWS = 500;

export interface Row {
  readonly patterns: readonly Phrase[];
  readonly value: Phrase;
}

interface Construction {
  readonly name: string;
  readonly fields: readonly Phrase[];
  /** Each constructor of its type, applied to new variables. */
  readonly alternatives: () => readonly Phrase[];
}

export function alternativesOf(
  { name, constructors }: TypeEntity,
  field: (constructor: number, index: number, count: number) => Phrase,
): readonly Phrase[] {
  if (name === 'Main.nat') return naturals(field(1, 0, 1));
  return (name === 'Main.bool' ? constructors.toReversed() : constructors).map((each, i) =>
    call(
      each,
      splitArrows(each.type).from.map((_, j, all) => field(i, j, all.length)),
    ),
  );
}

function naturals(predecessor: Phrase): readonly Phrase[] {
  return [{ kind: 'number', value: 0n }, builtin('Suc', [predecessor])];
}

/** A pattern as a constructor with its fields, if it is one. A number is read as `0` or `Suc n`. */
export function constructionOf(phrase: Phrase): Construction | undefined {
  const [head, fields] = spineOf(phrase);
  const alternatives = (): readonly Phrase[] => naturals(made('v'));
  if (phrase.kind === 'number')
    return phrase.value === 0n
      ? { name: '0', fields: [], alternatives }
      : { name: 'Suc', fields: [{ kind: 'number', value: phrase.value - 1n }], alternatives };
  if (isBuiltin('Suc', head)) return { name: 'Suc', fields, alternatives };
  if (head.kind !== 'constant' || head.entity.meaning?.kind !== 'constructor') return undefined;
  const { datatype } = head.entity.meaning;
  return { name: head.entity.name, fields, alternatives: () => alternativesOf(datatype, () => made('v')) };
}

/** For each row, the rows that it becomes. All patterns have to be made of constructors and distinct variables. */
export function withoutOverlaps(rows: readonly Row[]): readonly (readonly Row[])[] {
  return rows.map((row, i) =>
    rows
      .slice(0, i)
      .reduce<readonly Row[]>(
        (left, earlier) => distinct(left.flatMap((each) => subtract(each, earlier))),
        [row],
      ),
  );
}

function distinct(rows: readonly Row[]): readonly Row[] {
  if (rows.length > MOST_ROWS) throw new Unsupported('the overlapping equations make too many rules to show');
  const keyOf = ({ patterns }: Row): string => {
    const anonymous = new Map(freeIn(patterns).map((local) => [local, made('v')]));
    return patterns.map((pattern) => showPhrase(substitute(pattern, anonymous))).join('\n');
  };
  return [...new Map(rows.map((row) => [keyOf(row), row])).values()];
}

function subtract(row: Row, earlier: Row): readonly Row[] {
  const refinements = escapes(row.patterns, earlier.patterns);
  return (
    refinements?.map((refinement) => {
      const refine = (phrase: Phrase): Phrase => substitute(phrase, new Map([refinement]));
      return { patterns: row.patterns.map(refine), value: refine(row.value) };
    }) ?? [row]
  );
}

/** The ways to refine one variable of `patterns` so that `others` do not match. Undefined if they never do. */
function escapes(
  patterns: readonly Phrase[],
  others: readonly Phrase[],
): (readonly [Name, Phrase])[] | undefined {
  const found: (readonly [Name, Phrase])[] = [];
  for (const [i, pattern] of patterns.entries()) {
    const [own, other] = [constructionOf(pattern), constructionOf(others[i])];
    if (!other) continue;
    if (pattern.kind === 'variable') {
      for (const alternative of other.alternatives()) {
        const inner = escapes([alternative], [others[i]]);
        const values = inner?.map((each) => substitute(alternative, new Map([each]))) ?? [alternative];
        found.push(...values.map((value) => [pattern.local, value] as const));
      }
      continue;
    }
    const inner = own?.name === other.name ? escapes(own.fields, other.fields) : undefined;
    if (!inner) return undefined;
    found.push(...inner);
  }
  return found;
}
