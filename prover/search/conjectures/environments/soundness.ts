/** That a well-typed term has a value is too weak for an induction, which has to know that the value has the term's type. */
import { conjecture, type Conjecture } from '../../../trusted/logic/conjecture.ts';
import { and, caseOf, equals, FALSE } from '../../../trusted/logic/formulas.ts';
import { substitute } from '../../../trusted/logic/substitution.ts';
import { apply, headOf, lambda, type Term, type Variable } from '../../../trusted/logic/terms.ts';
import { arrow, BOOL } from '../../../trusted/logic/types.ts';
import type { Context } from '../../context.ts';
import { Namer } from '../../naming.ts';
import type { Vocabulary } from '../lists/vocabulary.ts';
import { survivesNarrowing, tested } from '../plausibility.ts';
import { patternsOf, successOf } from './syntax.ts';
import { traversalsIn } from './traversals.ts';

/** For a clause whose premise is about a checker, and whose conclusion is about an evaluator alone. */
export function withTypeOfValue(
  context: Context,
  words: Vocabulary,
  clause: Conjecture,
  subject: Variable,
): readonly Conjecture[] {
  const [[checker], [evaluator, other]] = [and(clause.premises), clause.conclusion].map((formula) =>
    traversalsIn(context, formula, (arg) => arg === subject).map(({ call }) => call),
  );
  if (!checker || !evaluator || other || clause.conclusion.variables.length > evaluator.variables.length)
    return [];
  const namer = new Namer(clause.variables);
  const [typed, evaluated] = [checker, evaluator].map(({ type }) => successOf(context, type, namer));
  if (!typed || !evaluated) return [];
  const [[type], [value]] = [typed.variables, evaluated.variables];
  if (![type, value].every((each) => each.type !== subject.type && context.symbols.datatype(each.type)))
    return [];

  const premises = [equals(checker, typed)];
  const observed = observedType(context, [...premises, equals(evaluator, evaluated)], value, type);
  const types = [
    ...words.functions(arrow([value.type], type.type)).map((f) => apply(f, [value])),
    ...observed,
  ];
  const claims = types.map((each) => {
    const branches = patternsOf(context, evaluator.type, namer).map((pattern) =>
      headOf(pattern) === headOf(evaluated)
        ? lambda([value], equals(each, type))
        : lambda(pattern.variables, FALSE),
    );
    return conjecture(premises, caseOf(evaluator, branches, BOOL));
  });
  return claims.filter((claim) => survivesNarrowing(context, claim)).slice(0, 1);
}

/** The type of a value as a case analysis, if tests show that its constructor decides that. */
function observedType(
  context: Context,
  premises: readonly Term[],
  value: Variable,
  type: Variable,
): readonly Term[] {
  const [checked, result] = premises;
  const constants = context.symbols.constructors(type.type).filter((each) => each.type === type.type);
  const branches = patternsOf(context, value.type, new Namer(premises)).flatMap((pattern) => {
    const given = [checked, substitute(result, new Map([[value, pattern]]))];
    const own = constants.find((each) => tested(context, given, equals(type, each)) === 'holds');
    return own ? lambda(pattern.variables, own) : [];
  });
  return branches.length === context.symbols.constructors(value.type).length
    ? [caseOf(value, branches, type.type)]
    : [];
}
