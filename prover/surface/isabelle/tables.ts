/** The functions and sets of a counterexample, read as finite tables. */
import { and, caseName, equals, FALSE, not, operands, or, TRUE } from '../../trusted/logic/formulas.ts';
import { apply, argsOf, headName, headOf, type Term } from '../../trusted/logic/terms.ts';
import { BOOL } from '../../trusted/logic/types.ts';

/** `λx. if x = a then b else … otherwise` */
export interface Table {
  readonly rows: readonly (readonly [Term, Term])[];
  readonly otherwise: Term;
}

export function tableOf(term: Term): Table | undefined {
  if (term.kind !== 'lambda') return undefined;
  const rows: (readonly [Term, Term])[] = [];
  let rest = term.body;
  while (headName(rest) === caseName(BOOL.name)) {
    const [condition, no, yes] = argsOf(rest);
    const [x, key] = operands('=', condition) ?? [];
    if (x?.kind !== 'bound' || key.loose + yes.loose > 0) return undefined;
    rows.push([key, yes]);
    rest = no;
  }
  return rest.loose > 0 ? undefined : { rows: rows.toSorted(([a], [b]) => compared(a, b)), otherwise: rest };
}

/** Numbers come in order, also inside other values. */
function compared(a: Term, b: Term): number {
  if (a.kind === 'literal' && b.kind === 'literal') return Number(a.value - b.value);
  if (headOf(a) !== headOf(b)) return a.size - b.size;
  return argsOf(a).reduce((order, field, i) => order || compared(field, argsOf(b)[i]), 0);
}

/** The condition on `args` under which a table of truth values, or a table of such tables, gives `True`. */
export function conditionOf(term: Term, args: readonly Term[]): Term {
  const table = args.length > 0 ? tableOf(term) : undefined;
  if (!table) return apply(term, args);
  const [x, ...rest] = args;
  const all = (parts: readonly Term[]): readonly Term[] =>
    parts.includes(FALSE) ? [] : [and(parts.filter((part) => part !== TRUE))];
  return or([
    ...table.rows.flatMap(([key, result]) => all([equals(x, key), conditionOf(result, rest)])),
    ...all([...table.rows.map(([key]) => not(equals(x, key))), conditionOf(table.otherwise, rest)]),
  ]);
}
