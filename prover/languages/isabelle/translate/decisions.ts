/** A quick syntactic check that a decision tree is true, which spares a call of the prover. */
import { caseName, operands, TRUE } from '../../../trusted/logic/formulas.ts';
import { argsOf, headName, type Term } from '../../../trusted/logic/terms.ts';
import { BOOL } from '../../../trusted/logic/types.ts';

/** How two terms may compare: some of `<`, `=` and `>`. For terms that have no order, `<>` says that they differ. */
type Comparison = readonly [left: Term, right: Term, outcomes: string];

const OUTCOMES = [
  ['=', '=', '<>'],
  ['less', '<', '=>'],
  ['atMost', '<=', '>'],
] as const;

/** Whether each leaf is `True`, or lies behind two tests that exclude each other, as `m < n` and `n ≤ m` do. */
export function isEvident(formula: Term, known: readonly Comparison[] = []): boolean {
  if (formula === TRUE || known.some((each) => isExcluded(each, known))) return true;
  if (formula.kind === 'lambda') return isEvident(formula.body, []);
  const [subject, ...branches] = argsOf(formula);
  if (!subject || headName(formula) !== caseName(subject.type.name)) return false;
  return branches.every((branch, i) =>
    isEvident(branch, subject.type === BOOL ? [...known, ...comparisons(subject, i === 1)] : known),
  );
}

function comparisons(test: Term, holds: boolean): readonly Comparison[] {
  const [denied] = operands('not', test) ?? [];
  if (denied) return comparisons(denied, !holds);
  const parts = operands(holds ? 'and' : 'or', test);
  if (parts) return parts.flatMap((part) => comparisons(part, holds));
  for (const [name, yes, no] of OUTCOMES) {
    const [left, right] = operands(name, test) ?? [];
    if (right) return [[left, right, holds ? yes : no]];
  }
  return [[test, TRUE, holds ? '=' : '<>']];
}

function isExcluded([left, right, outcomes]: Comparison, known: readonly Comparison[]): boolean {
  const reversed = (outcome: string): string => '>=<'['<=>'.indexOf(outcome)];
  return [...outcomes].every((outcome) =>
    known.some(
      ([a, b, allowed]) =>
        (a === left && b === right && !allowed.includes(outcome)) ||
        (a === right && b === left && !allowed.includes(reversed(outcome))),
    ),
  );
}
