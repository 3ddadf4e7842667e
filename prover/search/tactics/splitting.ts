/** Case splits, chosen by what blocks evaluation. */
import { type Branch, caseAnalysis, fieldsFor } from '../../trusted/kernel/index.ts';
import { hasValue, operands } from '../../trusted/logic/formulas.ts';
import { Names } from '../../trusted/logic/substitution.ts';
import {
  apply,
  argsOf,
  headName,
  headOf,
  subterms,
  type Term,
  type Variable,
} from '../../trusted/logic/terms.ts';
import { BOOL, uncurry } from '../../trusted/logic/types.ts';
import { denied } from '../conjecture.ts';
import type { Context } from '../context.ts';
import { Namer } from '../naming.ts';
import { type Proved, without } from '../proofs.ts';
import { select } from '../recursion.ts';
import { formulasOf, normalise, type Continuation, type Sequent } from '../sequent.ts';
import { Simplifier } from '../simplifier.ts';
import { isQuantified } from './instances.ts';

/** A term whose constructor evaluation asks for, with the names that the program gives to each one's fields. */
export interface Blocker {
  readonly subject: Term;
  readonly hints: readonly (readonly string[])[];
}

const MOST_UNROLLED = 4;

/** What a case analysis or a call is waiting for, if anything. */
export function blockerOf({ symbols, opaque }: Context, term: Term): Blocker | undefined {
  if (opaque.has(headOf(term))) return undefined;
  const nameOf = ({ name }: Variable): string => name;
  const analysis = caseAnalysis(symbols, term);
  if (analysis) {
    const hints = symbols
      .constructors(analysis.subject.type)
      .map(({ type }, i) => fieldsFor(analysis.branches[i], uncurry(type).from, new Names()).map(nameOf));
    return { subject: analysis.subject, hints };
  }
  const entry = symbols.headEntry(term);
  const selection = entry?.kind === 'function' ? select(symbols, entry, argsOf(term)) : undefined;
  if (selection?.kind !== 'blocked') return undefined;
  return { subject: selection.subject, hints: selection.at.branches.map(({ fields }) => fields.map(nameOf)) };
}

/** Follows what a term is waiting for, and what that is waiting for, to the end: Zeno's critical term. */
export function criticalOf(context: Context, term: Term): Blocker | undefined {
  const blocker = blockerOf(context, term);
  return blocker && (criticalOf(context, blocker.subject) ?? blocker);
}

/** The outermost call that waits for a value, and so keeps a formula from being simplified further. */
export function blockedIn(context: Context, formula: Term): Term | undefined {
  const waiting = [...subterms(formula)].filter(
    (part) => part.kind === 'application' && part.loose === 0 && blockerOf(context, part),
  );
  const isOnCall = (part: Term): boolean => blockerOf(context, part)?.subject.kind === 'application';
  return waiting.find(isOnCall) ?? waiting[0];
}

export function isRecursiveCall({ symbols }: Context, term: Term): boolean {
  const entry = symbols.headEntry(term);
  return entry?.kind === 'function' && entry.group.length > 0;
}

/**
 * A split that any proof from these formulas needs: on the subject of a case analysis, or of a plain function. It
 * is of a recursive type only if the split `unrolls`.
 */
export function forcedSplit(
  context: Context,
  sequent: Sequent,
  formulas: readonly Term[],
  unrolls = sequent.unrolled < MOST_UNROLLED,
): Blocker | undefined {
  function within(term: Term): Blocker | undefined {
    if (term.kind !== 'application' || isQuantified(term)) return undefined;
    const blocker = isRecursiveCall(context, term) ? undefined : blockerOf(context, term);
    if (!blocker)
      return term.args.reduce<Blocker | undefined>((found, arg) => found ?? within(arg), undefined);
    const allowed = unrolls || !context.recursion.isRecursive(blocker.subject.type);
    return within(blocker.subject) ?? (allowed ? positive(blocker) : undefined);
  }
  return formulas.reduce<Blocker | undefined>((found, formula) => found ?? within(formula), undefined);
}

/** Splits that would let a recursive call go on, where it has some of what it needs already. */
export function optionalSplits(context: Context, sequent: Sequent): readonly Blocker[] {
  const { symbols, recursion } = context;
  const simplifier = new Simplifier(context, sequent.facts);
  const isConstructed = (term: Term): boolean => symbols.headEntry(term)?.kind === 'constructor';
  // A hypothesis about all smaller values is of use only once a value is taken apart.
  const strong = sequent.facts.some(({ formula }) =>
    [...subterms(formula)].some((t) => headName(t) === 'below'),
  );
  const found = new Map<Term, Blocker>();
  const offer = (blocker: Blocker | undefined): void => {
    if (blocker && !found.has(blocker.subject)) found.set(blocker.subject, blocker);
  };
  const formulas = formulasOf(sequent).filter((formula) => !isQuantified(formula));
  for (const term of new Set(formulas.flatMap((formula) => [...subterms(formula)]))) {
    const entry = symbols.headEntry(term);
    if (term.loose > 0 || term.kind !== 'application') continue;
    if (entry?.kind === 'function' && entry.group.length > 0) {
      const { matched } = recursion.shape(entry);
      const [guard, critical] = [simplifier.guardOf(term), criticalOf(context, term)];
      const begun = term.args.some((arg, i) => matched[i] && isConstructed(arg));
      if (guard) offer(positive({ subject: guard, hints: [] }));
      else if (critical && (begun || strong || !recursion.isRecursive(critical.subject.type)))
        offer(critical);
    } else if (entry?.name === '=' && term.args.length === 2 && term.args[0].type !== BOOL) {
      const [unknown] = term.args.filter(
        (side, i) => side.kind === 'variable' && isConstructed(term.args[1 - i]),
      );
      if (unknown) offer({ subject: unknown, hints: [] });
    }
  }
  // A denied comparison can meet the hypotheses where the comparison itself could not.
  if (context.solver.understands(sequent.conclusion) && !operands('=', sequent.conclusion)) {
    offer({ subject: sequent.conclusion, hints: [] });
  }
  for (const formula of formulas) {
    const [side] = operands('=', formula) ?? [];
    if (side?.type === BOOL && !denied(formula)) offer({ subject: side, hints: [] });
  }
  // A call that is said to give `[]` or the like may well be unable to, whatever it is waiting for.
  for (const { formula, left, right } of sequent.facts) {
    const isEmpty = right.kind === 'constant' && isConstructed(right) && recursion.isRecursive(right.type);
    const blocker = isEmpty && !isQuantified(formula) ? blockerOf(context, left) : undefined;
    if (blocker?.subject.kind === 'application') offer(blocker);
  }
  return [...found.values()];
}

function positive(blocker: Blocker): Blocker {
  return { ...blocker, subject: denied(blocker.subject) ?? blocker.subject };
}

/** Proves each case. If one does without its case's hypothesis, that proof serves for all. */
export function split(
  context: Context,
  sequent: Sequent,
  { subject, hints }: Blocker,
  next: Continuation,
): Proved | undefined {
  const unrolled = sequent.unrolled + (context.recursion.isRecursive(subject.type) ? 1 : 0);
  const branches: Branch[] = [];
  const uses = new Set<Term>();
  for (const [i, constructor] of context.symbols.constructors(subject.type).entries()) {
    const names = new Namer([subject, ...formulasOf(sequent)]);
    const fields = uncurry(constructor.type).from.map((type, j) => {
      const inherited = type === subject.type && subject.kind === 'variable' ? subject.name : undefined;
      return names.fresh(inherited ?? hints[i]?.[j], type);
    });
    const formula = hasValue(subject, apply(constructor, fields));
    const proved = normalise(context, { ...sequent, unrolled }, [formula], next);
    if (!proved || (fields.length === 0 && !proved.uses.has(formula))) return proved;
    branches.push({ fields, proof: proved.proof });
    for (const used of without(proved.uses, formula)) uses.add(used);
  }
  return { proof: { rule: 'cases', term: subject, branches }, uses };
}
