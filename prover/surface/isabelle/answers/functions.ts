/** The rules that Isabelle derives from a group of functions. */
import { splitArrows } from '../../../languages/inference/types.ts';
import { insistOnUsualRules } from '../../../languages/isabelle/translate/domains.ts';
import { logicType, NAT } from '../../../languages/isabelle/translate/types.ts';
import { within } from '../../../languages/isabelle/typing.ts';
import {
  type Entity,
  type Equation,
  headAndArgs,
  type Recursion,
  type Typed,
} from '../../../languages/isabelle/entities.ts';
import { BOOL } from '../../../trusted/logic/types.ts';
import { Unsupported } from '../../../trusted/statement.ts';
import { arityOf, callsIn } from './calls.ts';
import { type Case, elimination, inversion } from './elimination.ts';
import { constructionOf, type Row, withoutOverlaps } from './overlaps.ts';
import { applied, builtin, call, equal, freeIn, made, negated, type Phrase, rule, tuple } from './phrases.ts';

/** A larger number in a pattern is not spelt out as successors. */
const LARGEST_PATTERN = 20n;

interface Clause extends Row {
  readonly conditions: readonly Phrase[];
  /** The one that it comes from, unless it stands for calls that none covers. */
  readonly equation: Equation | undefined;
}

function clausesOf(entity: Entity): readonly Clause[] {
  const { equations, sequential } = entity.meaning as Recursion;
  const isPlain = ({ conditions, patterns }: Equation): boolean => {
    const uses = patterns.flatMap(within).filter(({ kind }) => kind === 'variable');
    return (
      conditions.length === 0 && patterns.every(isConstructed) && uses.length === freeIn(patterns).length
    );
  };
  if (!sequential) return equations.map((equation) => ({ ...equation, equation }));
  if (!equations.every(isPlain))
    throw new Unsupported(`the patterns of ${entity.label} are not made of constructors alone`);
  const rest = { patterns: equations[0].patterns.map(() => made('a')), value: builtin('undefined', []) };
  return withoutOverlaps([...equations, rest]).flatMap((rows, i) =>
    rows.map((row) => ({ ...row, conditions: [], equation: equations.at(i) })),
  );
}

function isConstructed(pattern: Typed): boolean {
  if (pattern.kind === 'number') return logicType(pattern.type) === NAT && pattern.value <= LARGEST_PATTERN;
  return (
    pattern.kind === 'variable' ||
    (constructionOf(pattern) !== undefined && headAndArgs(pattern)[1].every(isConstructed))
  );
}

const groupOf = ({ meaning }: Entity): readonly Entity[] => (meaning as Recursion).group;

/** The arguments of mutual functions are told apart by a balanced tree of sums. */
function injected(entity: Entity, args: readonly Phrase[], group = groupOf(entity)): Phrase {
  if (group.length === 1) return tuple(args.length > 0 ? args : [builtin('Unity', [])]);
  const half = group.length >> 1;
  return group.indexOf(entity) < half
    ? builtin('Inl', [injected(entity, args, group.slice(0, half))])
    : builtin('Inr', [injected(entity, args, group.slice(half))]);
}

function inDomain(entity: Entity, args: readonly Phrase[]): Phrase {
  const label = `${groupOf(entity)
    .map((each) => each.label)
    .join('_')}_dom`;
  return call({ name: label, label, mixfix: undefined }, [injected(entity, args)]);
}

type Claim = (entity: Entity, args: readonly Phrase[]) => Phrase;

/** What is claimed of each call that a clause makes. */
function hypotheses(entity: Entity, { value }: Clause, claim: Claim): readonly Phrase[] {
  insistOnUsualRules(entity.meaning as Recursion);
  return callsIn(value, groupOf(entity)).map(({ variables, conditions, callee, args }) =>
    rule(conditions, claim(callee, args), variables),
  );
}

/** `f.simps`, or with `isGuarded`, `f.psimps`. With `only`, just those that come from one equation. */
export function simplifications(entity: Entity, isGuarded: boolean, only?: Equation): readonly Phrase[] {
  return clausesOf(entity)
    .filter(({ equation }) => equation && equation === (only ?? equation))
    .map(({ conditions, patterns, value }) =>
      rule(
        [...conditions, ...(isGuarded ? [inDomain(entity, patterns)] : [])],
        equal(call(entity, patterns), value),
      ),
    );
}

/** `f.induct`, or with `isGuarded`, `f.pinduct`: one rule for each function of the group. */
export function inductions(group: readonly Entity[], isGuarded: boolean): readonly Phrase[] {
  const predicates = group.map((_, i) => made(group.length <= 4 ? 'PQRS'[i] : `P${i + 1}`));
  const claim: Claim = (entity, args) => applied(predicates[group.indexOf(entity)], args);
  const guard = (entity: Entity, args: readonly Phrase[]): readonly Phrase[] =>
    isGuarded ? [inDomain(entity, args)] : [];
  const steps = group.flatMap((entity) =>
    clausesOf(entity).map((clause) =>
      rule(
        [...guard(entity, clause.patterns), ...clause.conditions, ...hypotheses(entity, clause, claim)],
        claim(entity, clause.patterns),
        freeIn(clause.patterns),
      ),
    ),
  );
  let count = 0;
  return group.map((entity) => {
    const args = Array.from({ length: arityOf(entity) }, () => made(`a${count++}`));
    return rule([...guard(entity, args), ...steps], claim(entity, args));
  });
}

/** `f.domintros` */
export function domainIntroductions(group: readonly Entity[]): readonly Phrase[] {
  return group.flatMap((entity) =>
    clausesOf(entity).map((clause) =>
      rule(
        [...clause.conditions, ...hypotheses(entity, clause, inDomain)],
        inDomain(entity, clause.patterns),
      ),
    ),
  );
}

function caseOf({ patterns, conditions }: Clause, values: readonly Phrase[], ...more: Phrase[]): Case {
  return { variables: freeIn(patterns), values, conditions: [...conditions, ...more] };
}

/** `f.cases` */
export function caseAnalysis(entity: Entity): Phrase {
  const cases = clausesOf(entity).map((clause) =>
    caseOf(clause, [injected(entity, clause.patterns, [entity])]),
  );
  return elimination([], [made('x')], cases);
}

/** The cases of the arguments and the result together. */
function casesOf(entity: Entity): readonly Case[] {
  return clausesOf(entity).map((clause) => caseOf(clause, [...clause.patterns, clause.value]));
}

/** The cases in which a Boolean function has that value. */
function casesWhere(entity: Entity, truth: boolean): readonly Case[] {
  return clausesOf(entity).flatMap((clause) => {
    const { patterns, value } = clause;
    const literal = constructionOf(value)?.name;
    if (literal === undefined) return [caseOf(clause, patterns, truth ? value : negated(value))];
    return (literal === 'Main.True') === truth ? [caseOf(clause, patterns)] : [];
  });
}

/** `f.elims`. A Boolean function has two more, for its being true and its being false. */
export function eliminations(entity: Entity): readonly Phrase[] {
  const args = Array.from({ length: arityOf(entity) }, () => made('x'));
  const [whole, result] = [call(entity, args), made('y')];
  const general = elimination([equal(whole, result)], [...args, result], casesOf(entity));
  const { from, to } = splitArrows(entity.type);
  if (from.length > args.length || logicType(to) !== BOOL) return [general];
  return [
    general,
    elimination([whole], args, casesWhere(entity, true)),
    elimination([negated(whole)], args, casesWhere(entity, false)),
  ];
}

/** What `fun_cases` makes of `f args = result`, or of a Boolean call that is said to be true or false. */
export function functionInversion(
  given: Phrase,
  entity: Entity,
  args: readonly Phrase[],
  result: Phrase | boolean,
): Phrase {
  return typeof result === 'boolean'
    ? inversion(given, args, casesWhere(entity, result))
    : inversion(given, [...args, result], casesOf(entity));
}
