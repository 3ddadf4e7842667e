/** Sorts the assertions of one `check-sat` into definitions, axioms, and the parts of the goal. */
import { components } from '../../trusted/components.ts';
import { forall } from '../../trusted/logic/formulas.ts';
import { typeVariablesOf } from '../../trusted/logic/substitution.ts';
import type { Term } from '../../trusted/logic/terms.ts';
import { Unsupported } from '../../trusted/statement.ts';
import { type Assertion, type Claim, isGeneral } from './assertions.ts';
import { Definitions, missingName, namesIn } from './definitions.ts';
import { type Environment, isDeclaredSort, isSortName } from './environment.ts';
import { goalOf } from './goal.ts';
import type { Context } from './stack.ts';

/** An assertion that has a meaning in the logic. */
export interface Fact extends Claim {
  readonly text: string;
  /** The file's functions and uninterpreted sorts that it leads to. */
  readonly reached: ReadonlySet<string>;
}

export interface Problem {
  readonly definitions: Definitions;
  /**
   * The goal is that these, with the axioms, have no model. The negation of the last is the conclusion, and the others
   * are premises.
   */
  readonly parts: readonly Fact[];
  readonly axioms: readonly Fact[];
  /** The functions whose equations have to have a solution. */
  readonly recursive: readonly string[];
  /**
   * An assertion or a recursive definition that is unsupported. A proof can do without it, but a counterexample cannot.
   */
  readonly unread: Unsupported | undefined;
  /** Whether an assertion can say something new about a name: it is a sort, or a declared function or a part of one. */
  isOpen(name: string): boolean;
}

/** Throws `Unsupported`. The equations of the `looping` functions stay axioms. */
export function problemOf(context: Context, environment: Environment, looping: readonly string[]): Problem {
  if (context.obstacle) throw context.obstacle;
  const goal = goalOf(context);
  if (goal?.claim instanceof Unsupported) throw goal.claim;
  const recursive = context.recursive.filter((each) => typeof each === 'string');
  const assertions = context.levels.flat().filter((each) => each !== goal);
  const definitions = new Definitions(
    assertions.filter(({ isExplicit }) => !isExplicit),
    recursive,
    environment,
    looping,
  );
  const arityOf = (name: string): number | undefined => environment.operatorNamed(name)?.arity;
  const isOpen = (name: string): boolean =>
    isSortName(name) ||
    (environment.operatorNamed(name)?.role.kind === 'declared' &&
      (definitions.of(name)?.kind !== 'function' || definitions.callees(name).includes(missingName(name))));
  const factsOf = ({ claim, text }: Assertion): readonly Fact[] =>
    claim instanceof Unsupported
      ? []
      : [{ ...claim, text, reached: definitions.reach(namesIn(closed(claim))) }];

  /**
   * A quantified assertion is an axiom, unless it is about no function, or its only uninterpreted names are constants.
   * It is then part of the goal.
   */
  const isAxiom = (fact: Fact): boolean => {
    const open = [...fact.reached].filter(isOpen);
    const isAboutConstants = open.some((name) => arityOf(name) === 0) && open.every((name) => !arityOf(name));
    return isGeneral(fact) && (isPolymorphic(fact) || (fact.reached.size > 0 && !isAboutConstants));
  };
  const others = assertions.filter((each) => !definitions.consumed.has(each));
  const facts = others.flatMap(factsOf);
  const axioms = facts.filter(isAxiom);
  const parts = [...facts.filter((fact) => !axioms.includes(fact)), ...(goal ? factsOf(goal) : [])];
  const last = parts.length === 0 ? axioms.findLastIndex((axiom) => !isPolymorphic(axiom)) : -1;
  if (last >= 0) parts.push(...axioms.splice(last, 1));

  const reached = new Set(parts.flatMap((part) => [...part.reached]));
  const unread = others.flatMap(({ claim, mentions }) =>
    claim instanceof Unsupported ? [{ claim, mentions }] : [],
  );
  const relevant = unread.find(
    ({ mentions }) =>
      parts.length === 0 ||
      [...definitions.reach(mentions)].some((name) => reached.has(name) && isOpen(name)),
  );
  if (relevant) throw relevant.claim;

  // TIP's functions are programs. Their equations say nothing of a call that does not return.
  const isProgram = (names: readonly string[]): boolean =>
    goal?.isExplicit === true && ![...definitions.reach(names)].some(isOpen);
  const defined = recursive.filter((name) => !isProgram([name]));
  const foreign = context.recursive
    .filter((each) => typeof each !== 'string')
    .find(({ mentions }) => !isProgram(mentions));
  return {
    definitions,
    parts,
    axioms,
    recursive: components([...definitions.names, ...defined], (name) => definitions.callees(name)).flatMap(
      ([name, other]) => (other !== undefined || definitions.callees(name).includes(name) ? [name] : []),
    ),
    unread: unread.at(0)?.claim ?? foreign?.why,
    isOpen,
  };
}

/**
 * The claim with its variables universally quantified, to find out what it mentions. That changes the meaning of an
 * `exists`.
 */
export function closed({ variables, formula }: Claim): Term {
  return forall(variables, formula);
}

export function isPolymorphic(claim: Claim): boolean {
  return !typeVariablesOf(closed(claim)).every(isDeclaredSort);
}
