/** What a claim about all terms says of the smallest: of `Var x`, say. That is all that it asks of its environments. */
import { caseAnalysis } from '../../../trusted/kernel/index.ts';
import { conjecture, type Conjecture, statementOf } from '../../../trusted/logic/conjecture.ts';
import { and, equals, FALSE, implies, operands } from '../../../trusted/logic/formulas.ts';
import { substitute } from '../../../trusted/logic/substitution.ts';
import { argsOf, headOf, subterms, type Term, type Variable } from '../../../trusted/logic/terms.ts';
import { isArrow, type Type } from '../../../trusted/logic/types.ts';
import { blockerOf, isRecursiveCall } from '../../blockers.ts';
import type { Context } from '../../context.ts';
import { Namer } from '../../naming.ts';
import { isConstructed } from '../../predicates/atoms.ts';
import { ENVIRONMENTS } from '../../tuning.ts';
import { clauseAt } from '../../unfolding.ts';
import { tested } from '../plausibility.ts';
import { derivedFrom, hidesWalk, splitAmong, type Step, takenApart } from './clauses.ts';
import { isSyntax, leavesOf, patternsOf } from './syntax.ts';
import { firstInspected, subjectOf, traversalOf } from './traversals.ts';

/** Premises under which a claim holds at the leaves where it would fail in tests, even as the `guarded` claim. */
export function leafPremises(
  context: Context,
  guarded: Conjecture,
  claim: Conjecture,
  subject: Variable,
): readonly Term[] {
  const clauses = failingLeaves(context, guarded, subject).flatMap((leaf) =>
    clausesAt(context, claim, subject, leaf),
  );
  return [...new Set(clauses.map(statementOf))];
}

/** The leaves at which a claim is false. If there is none, the first small program around a leaf: `[Print (Var x)]`. */
function failingLeaves(context: Context, claim: Conjecture, subject: Variable): readonly Term[] {
  const namer = new Namer(claim.variables);
  const fails = (value: Term): boolean => {
    const { premises, conclusion } = instanceOf(claim, subject, value);
    return tested(context, premises, conclusion) === 'false';
  };
  const leaves = leavesOf(context, subject.type, namer).filter(fails);
  if (leaves.length > 0) return leaves;
  const programs = programsOf(context, [subject.type], namer).toSorted((a, b) => a.size - b.size);
  const first = programs.slice(0, ENVIRONMENTS.programs).find(fails);
  return first ? [first] : [];
}

/** Patterns of the last type on a path, in which each type on the path recurs only as a leaf. */
function programsOf(context: Context, path: readonly Type[], namer: Namer): readonly Term[] {
  return patternsOf(context, path[path.length - 1], namer).flatMap((pattern) => {
    const parts = pattern.variables.filter(({ type }) => isSyntax(context, type));
    if (parts.length > 0 && parts.every(({ type }) => path.includes(type))) return [];
    return parts.reduce(
      (terms, part) => {
        const { type } = part;
        const values = path.includes(type)
          ? leavesOf(context, type, namer).slice(0, 1)
          : programsOf(context, [...path, type], namer);
        context.effort.spend(terms.length * values.length);
        return terms
          .flatMap((term) => values.map((value) => substitute(term, new Map([[part, value]]))))
          .slice(0, ENVIRONMENTS.programs);
      },
      [pattern],
    );
  });
}

function instanceOf({ premises, conclusion }: Conjecture, subject: Variable, value: Term): Conjecture {
  const [last, ...others] = [conclusion, ...premises].map((each) =>
    substitute(each, new Map([[subject, value]])),
  );
  return conjecture(others, last);
}

/**
 * The claim at a leaf, evaluated in all its cases until only lookups are left. Each clause is quantified over the
 * variables that are not the claim's parameters. It may say a little more than the claim does.
 */
export function clausesAt(
  context: Context,
  claim: Conjecture,
  subject: Variable,
  leaf: Term,
): readonly Conjecture[] {
  const derived = derivedFrom(context, claim.premises, subject);
  const isLocal = (term: Term): boolean =>
    term.kind === 'variable' && (derived.includes(term) || !claim.variables.includes(term));
  const choose = ({ premises }: Conjecture, parts: readonly Term[]): Step | undefined =>
    definitionAmong(premises, isLocal) ?? evaluationAmong(context, premises, parts);
  const clauses = takenApart(context, instanceOf(claim, subject, leaf), ENVIRONMENTS.leafSteps, choose).map(
    ({ premises, conclusion }) => conjecture(premises, essenceOf(context, conclusion)),
  );
  return merged(clauses).map((clause) => ({ ...clause, variables: clause.variables.filter(isLocal) }));
}

/** Where `f x = Just a` and `g x = Just b` give `a = b`, the one equation `f x = g x` stands for all the cases of the two. */
function merged(clauses: readonly Conjecture[]): readonly Conjecture[] {
  for (const { premises, conclusion } of clauses) {
    const namings = (operands('=', conclusion) ?? []).flatMap(
      (side) =>
        premises.find(
          (each) => side.kind === 'variable' && argsOf(operands('=', each)?.[1] ?? side).includes(side),
        ) ?? [],
    );
    const [a, b] = namings.map((each) => argsOf(each)[0]);
    if (!b || a === b || a.type !== b.type) continue;
    const mismatches = clauses.filter(
      (each) =>
        each.conclusion === FALSE &&
        [a, b].every((call) => each.premises.some((premise) => argsOf(premise)[0] === call)),
    );
    const others = clauses.filter((each) => !mismatches.includes(each) && each.premises !== premises);
    const rest = premises.filter((each) => !namings.includes(each));
    if (mismatches.length === 2) return [...others, conjecture(rest, equals(a, b))];
  }
  return clauses;
}

/** A premise that says what a local variable is. */
function definitionAmong(premises: readonly Term[], isLocal: (term: Term) => boolean): Step | undefined {
  return premises
    .map((premise) => operands('=', premise) ?? [])
    .flatMap((sides) => sides.map((term, i) => ({ term, value: sides[1 - i] })))
    .find(({ term, value }) => isLocal(term) && !subterms(value).has(term));
}

/** The unfolding of a walk over a term that is known, or else the cases of what hides a walk, its subject, or a premise's result. */
function evaluationAmong(
  context: Context,
  premises: readonly Term[],
  parts: readonly Term[],
): Step | undefined {
  const { symbols } = context;
  const begun = parts.filter(
    (part) => isRecursiveCall(context, part) && isConstructed(symbols, firstInspected(context, part)),
  );
  const unfolding = begun
    .map((term) => ({ term, value: clauseAt(symbols, term)?.term }))
    .find(({ value }) => value);
  if (unfolding) return unfolding;
  const inspected = parts
    .filter((part) => isRecursiveCall(context, part))
    .map((call) => firstInspected(context, call));
  const needed = new Set([...subterms(and(premises)), ...inspected]);
  const waiting = parts.filter(
    (part) =>
      begun.includes(part) ||
      argsOf(part).some((arg) => hidesWalk(context, arg) || (isArrow(arg.type) && needed.has(part))),
  );
  const variable = waiting
    .map((part) =>
      begun.includes(part) || caseAnalysis(symbols, part) ? blockerOf(context, part)?.subject : undefined,
    )
    .find((each) => each?.kind === 'variable');
  const step = splitAmong(context, waiting) ?? (variable && { term: variable });
  const known = premises.map((each) => operands('=', each) ?? []).find(([call]) => call === step?.term)?.[1];
  return step && known && isConstructed(symbols, known) ? { ...step, value: known } : step;
}

/**
 * Where a machine goes on with the rest of its code on both sides of an equation, what the two states differ in. If it
 * goes on on one side only, the case must not arise.
 */
function essenceOf(context: Context, conclusion: Term): Term {
  const sides = operands('=', conclusion) ?? [];
  const goesOn = (side: Term): boolean => {
    const walk = traversalOf(context, side, ({ kind }) => kind === 'variable');
    return (
      !!walk &&
      walk.changing.length > 0 &&
      [...context.recursion.partsOf(subjectOf(walk).type)].some(
        (part) => context.symbols.constructors(part).length > 2,
      ) &&
      !argsOf(side).every(({ kind }) => kind === 'variable')
    );
  };
  if (!sides.some(goesOn)) return conclusion;
  const difference = (a: Term, b: Term): Term => {
    const [i, other] = [...argsOf(a).keys()].filter((j) => argsOf(a)[j] !== argsOf(b)[j]);
    return headOf(a) === headOf(b) && other === undefined && i !== undefined
      ? difference(argsOf(a)[i], argsOf(b)[i])
      : equals(a, b);
  };
  if (headOf(sides[0]) === headOf(sides[1])) return difference(sides[0], sides[1]);
  return sides.some((side) => isConstructed(context.symbols, side)) ? FALSE : conclusion;
}

/** The claim at its leaves, where that relates the lookups of several environments. Each takes an induction on those. */
export function lookupLaws(context: Context, claim: Conjecture, subject: Variable): readonly Conjecture[] {
  return leavesOf(context, subject.type, new Namer(claim.variables))
    .flatMap((leaf) => (leaf.variables.length > 0 ? clausesAt(context, claim, subject, leaf) : []))
    .map(({ premises, conclusion }) => conjecture(premises, conclusion))
    .filter(({ premises, conclusion }) => {
      const calls = [...subterms(implies(premises, conclusion))].filter(
        (part) => argsOf(part).length > 1 && isRecursiveCall(context, part),
      );
      const areLookups = !calls.some((call) => argsOf(call).some(({ type }) => type === subject.type));
      return calls.length > 1 && areLookups && tested(context, premises, conclusion) !== 'false';
    });
}
