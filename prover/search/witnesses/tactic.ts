/** Witnesses that are found by testing: small terms for which a claim that something exists holds on every input that is tried. */
import { operate } from '../../arithmetic/terms.ts';
import { Halt, keyOf, type Value } from '../../evaluate/values.ts';
import { bodyAt, openUp } from '../../trusted/logic/conjecture.ts';
import { and, equals, FALSE, implies } from '../../trusted/logic/formulas.ts';
import { Names } from '../../trusted/logic/substitution.ts';
import { lambda, literal, subterms, type Term, variable } from '../../trusted/logic/terms.ts';
import { BOOL, isArrow, type Type, uncurry } from '../../trusted/logic/types.ts';
import { isQuantified } from '../conjecture.ts';
import type { Context } from '../context.ts';
import { ABSURD, law } from '../laws.ts';
import { by, hypothesis } from '../proofs.ts';
import { formulasOf, groundFacts, hypothesesOf, type Sequent } from '../sequent.ts';
import { reduceTo } from '../tactics/connectives.ts';
import type { Tactic } from '../tactics/tactic.ts';
import { WITNESSES } from '../tuning.ts';
import { choiceFrom, Enumeration, type Inputs } from './enumeration.ts';

/** Functions from outside the goal that values of a type may be built with. */
export type Builders = (type: Type) => readonly Term[];

/** By now the claim is a hypothesis that denies it. What is left to prove is the claim about the witnesses. */
export function byTesting(builders: Builders): Tactic {
  return function* (context, goal) {
    if (goal.conclusion !== FALSE || context.without.has('witnesses')) return;
    for (const denial of hypothesesOf(goal).filter(isQuantified).toReversed().slice(0, WITNESSES.claims)) {
      const terms = witnessesFor(context, goal, denial, builders);
      if (!terms) continue;
      const body = terms.reduce(bodyAt, denial);
      const rest = { ...goal, facts: goal.facts.filter(({ formula }) => formula !== denial) };
      yield reduceTo(context, rest, [equals(body, FALSE)], ([proved]) =>
        by(law(ABSURD, [body]), [proved, by({ ...hypothesis(denial), terms })]),
      );
    }
  };
}

function witnessesFor(
  context: Context,
  goal: Sequent,
  denial: Term,
  builders: Builders,
): readonly Term[] | undefined {
  const { tester, effort } = context;
  const { variables: unknowns, premises, conclusion } = openUp(denial, new Names(formulasOf(goal)));
  if (unknowns.length > WITNESSES.unknowns || unknowns.some(({ type }) => isArrow(type))) return undefined;
  const facts = groundFacts(goal);
  const inputs = inputsFor(context, facts, and([denial, ...facts]));
  if (inputs.rows.length === 0) return undefined;
  const body = implies(premises, conclusion);
  const { leaves, operators } = vocabularyOf(context, and([denial, ...facts]), unknowns, builders);
  const enumeration = new Enumeration(context, inputs, leaves, operators);
  const code = tester.evaluator.compile(body, [...unknowns, ...inputs.variables]);
  const suits = (row: number, values: readonly Value[]): boolean => {
    effort.spend(1);
    return tester.evaluator.estimate(code, [...values, ...inputs.rows[row]], WITNESSES.fuel) === false;
  };
  do {
    const columns = unknowns.map(({ type }) => enumeration.termsOf(type));
    const terms = choiceFrom(columns, inputs.rows.length, suits);
    if (terms && tester.test(facts, equals(terms.reduce(bodyAt, denial), FALSE)) !== 'false') return terms;
  } while (enumeration.grow());
  return undefined;
}

/** Different inputs that meet the facts, of all sizes. The larger come first, as they tell more terms apart. */
function inputsFor({ tester }: Context, facts: readonly Term[], { variables }: Term): Inputs {
  const observed = tester
    .observe(facts, variables, WITNESSES.trials, WITNESSES.fuel)
    .filter((row): row is readonly Value[] => !row.some((value) => value instanceof Halt));
  const hasFunctions = variables.some(({ type }) => isArrow(type));
  const distinct = new Map(
    observed.map((row, i) => [`${row.map(keyOf).join()} ${hasFunctions ? i : ''}`, row]),
  );
  const sorted = [...distinct].sort(([a], [b]) => a.length - b.length).map(([, row]) => row);
  const stride = Math.ceil(sorted.length / WITNESSES.inputs);
  return {
    variables,
    rows: sorted.filter((_, i) => i % stride === 0 || i < WITNESSES.leastInputs).reverse(),
  };
}

/** The formula's own terms and functions, and for each of its types the constructors, some arithmetic and the builders. */
function vocabularyOf(
  { symbols }: Context,
  formula: Term,
  unknowns: readonly Term[],
  builders: Builders,
): { readonly leaves: readonly Term[]; readonly operators: readonly Term[] } {
  const parts = [...subterms(formula)];
  const isValue = ({ type }: Term): boolean => type !== BOOL && !isArrow(type);
  const own = parts.filter((part) => {
    const kind =
      part.kind === 'variable' ? 'function' : part.kind === 'constant' && symbols.entry(part.name)?.kind;
    return kind === 'function' && isArrow(part.type) && uncurry(part.type).to !== BOOL;
  });
  const present = new Set([...unknowns, ...parts].filter(isValue).map(({ type }) => type));
  const lent = [...present].flatMap(builders);
  const types = new Set([...present, ...lent.map(({ type }) => uncurry(type).to)]);
  const given = parts.flatMap((part) => (part.kind === 'application' ? part.args : []));
  const general = [...types].flatMap((type) =>
    symbols.sort(type) ? arithmeticOn(type) : symbols.datatype(type) ? symbols.constructors(type) : [],
  );
  const functions = [...own, ...lent, ...general];
  const wanted = new Set(functions.flatMap(({ type }) => uncurry(type).from));
  const leaves = [...formula.variables, ...given, ...general.filter(isValue)].filter(
    (term) => term.loose === 0 && (isValue(term) || (isArrow(term.type) && wanted.has(term.type))),
  );
  return {
    leaves: [...new Set(leaves)].sort((a, b) => a.size - b.size).slice(0, WITNESSES.leaves),
    operators: [...new Set(functions)].filter(({ type }) => isArrow(type)),
  };
}

function arithmeticOn(type: Type): readonly Term[] {
  const [m, n] = [variable('m', type), variable('n', type)];
  const [zero, one, two] = [0n, 1n, 2n].map((value) => literal(value, type));
  return [
    zero,
    one,
    ...[
      operate('add', n, one),
      operate('subtract', n, one),
      operate('multiply', two, n),
      operate('divide', n, two),
    ].map((body) => lambda([n], body)),
    ...(['add', 'subtract', 'multiply'] as const).map((name) => lambda([m, n], operate(name, m, n))),
  ];
}
