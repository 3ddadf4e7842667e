/** Brings a formula into the form that the solver takes, without simplifying it. */
import type { FunctionEntry, Goal } from '../../trusted/kernel/index.ts';
import { bodyAt, witnessFor } from '../../trusted/logic/conjecture.ts';
import { and, equals, implies, operands, TRUE } from '../../trusted/logic/formulas.ts';
import { Names, substitute } from '../../trusted/logic/substitution.ts';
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
import { blockerOf, isRecursiveCall } from '../blockers.ts';
import { isQuantified } from '../conjecture.ts';
import type { Context } from '../context.ts';
import { orient } from '../facts.ts';
import { mutualCalls } from '../induction/mutual.ts';
import { descendsInto } from '../induction/nested.ts';
import { groupAt, memberOf, type Scheme } from '../induction/principle.ts';
import { alongRecursion, canFollow, following } from '../induction/recursion.ts';
import { hinted, schemes } from '../induction/schemes.ts';
import { mutualTypes, onTypes, structural } from '../induction/structural.ts';
import { Namer } from '../naming.ts';
import { assume, fix, type Move, replace, rewrite, without } from '../proofs.ts';
import { sequentOf } from '../sequent.ts';
import { Simplifier, unlessDiverging } from '../simplifier.ts';
import { VERIFIER } from '../tuning.ts';
import { CONNECTIVES, inlined } from '../unfolding.ts';

export interface OpenGoal extends Goal {
  /** Turns a proof of this goal into one of the formula. */
  readonly moves: readonly Move[];
}

/**
 * Fixes the leading variables, as `names` if there are any, and assumes the premises. A premise that says what a
 * variable is replaces that.
 */
export function opened(
  formula: Term,
  names: readonly Variable[] = [],
  given: readonly Term[] = [],
): OpenGoal {
  const [moves, waiting]: [Move[], Variable[]] = [[], [...names]];
  let [hypotheses, conclusion] = [given, formula];
  for (;;) {
    const [premise, rest] = operands('implies', conclusion) ?? [];
    if (isQuantified(conclusion)) {
      const witness =
        waiting.shift() ??
        (witnessFor(conclusion, new Names([conclusion, ...hypotheses, ...waiting])) as Variable);
      moves.push(fix(witness));
      conclusion = bodyAt(conclusion, witness);
    } else if (premise) {
      moves.push(assume(premise));
      [hypotheses, conclusion] = [[...hypotheses, premise], rest];
      const [unknown, value] = operands('=', premise) ?? [];
      if (unknown?.kind !== 'variable' || value.variables.includes(unknown) || value === TRUE) continue;
      moves.push(replace(unknown, value, hypotheses));
      const values = new Map([[unknown, value]]);
      hypotheses = hypotheses.slice(0, -1).map((each) => substitute(each, values));
      conclusion = substitute(conclusion, values);
    } else return { hypotheses, conclusion, moves };
  }
}

/** The solver takes `m * length (x # xs)` for an unknown of its own. So a conclusion with such a product is simplified. */
export function multipliedOut(context: Context, goal: OpenGoal): OpenGoal {
  const isProduct = (part: Term): boolean =>
    headName(part) === 'multiply' && argsOf(part).every(({ kind }) => kind !== 'literal');
  if (![...subterms(goal.conclusion)].some(isProduct)) return goal;
  const normal = unlessDiverging(() => new Simplifier(context, []).normalise(goal.conclusion));
  return normal ? { ...goal, conclusion: normal.term, moves: [...goal.moves, rewrite(normal.steps)] } : goal;
}

/** A statement, opened, with its variables taken apart where they are records that some function waits for. */
export function prepared(context: Context, statement: Term): OpenGoal {
  const { symbols, recursion } = context;
  const isRecord = ({ kind, type }: Term): boolean =>
    kind === 'variable' && symbols.datatype(type)?.constructors.length === 1 && !recursion.isRecursive(type);
  let goal = opened(statement);
  for (;;) {
    const { hypotheses, conclusion, moves } = goal;
    const parts = [...subterms(inlined(symbols, implies(hypotheses, conclusion), true))];
    const hides = (part: Term): boolean => !isRecursiveCall(context, part) && !isSelector(context, part);
    const blocker = parts
      .filter((part) => part.loose === 0 && hides(part))
      .map((part) => blockerOf(context, part))
      .find((each) => each && isRecord(each.subject));
    if (!blocker) return goal;
    const subject = blocker.subject as Variable;
    const [constructor] = symbols.constructors(subject.type);
    const namer = new Namer([conclusion, ...hypotheses]);
    const fields = uncurry(constructor.type).from.map((type, i) => namer.fresh(blocker.hints[0]?.[i], type));
    const value = apply(constructor, fields);
    const split: Move = ({ proof, uses }) => ({
      proof: { rule: 'cases', term: subject, branches: [{ fields, proof }] },
      uses: without(uses, equals(subject, value)),
    });
    const at = (formula: Term): Term => substitute(formula, new Map([[subject, value]]));
    goal = {
      hypotheses: hypotheses.map(at),
      conclusion: at(conclusion),
      moves: [...moves, split, replace(subject, value, hypotheses)],
    };
  }
}

function isSelector({ symbols }: Context, call: Term): boolean {
  const entry = symbols.headEntry(call);
  return entry?.kind === 'function' && entry.clauses.every(({ body }) => body.kind === 'variable');
}

/** The inductions on a variable: on its structure, and then along a function that takes it apart in longer strides. */
export function inductionsOn(
  context: Context,
  { hypotheses, conclusion }: Goal,
  subject: Variable,
): readonly Scheme[] {
  const formulas = [conclusion, ...hypotheses];
  const call = [...subterms(conclusion)].find(
    (each) => argsOf(each).includes(subject) && isRecursiveCall(context, each),
  );
  return [
    onTypes(subject, mutualTypes(context, subject.type)),
    ...(call ? alongRecursion(context, call, formulas) : []),
  ];
}

/** The inductions to try on a goal. Where one of them is on a nested type, that on all its mutual types goes before it. */
export function inductionsFor(context: Context, goal: Goal, about: Term | undefined): readonly Scheme[] {
  const formulas = [goal.conclusion, ...goal.hypotheses];
  // One of some mutual functions may do no more than call another, and then simplification would unfold it.
  const mutual = mutualCalls(
    context,
    formulas.map((each) => inlined(context.symbols, each)),
  ).filter(({ pinned }) => pinned.length === 0);
  const own = mutual.find(({ fact }) => about && memberOf(fact) === headOf(about));
  if (own) return [own];
  const usual = suggestedFor(context, goal, about);
  const isWalked = usual.some(
    ({ fact }) => fact.kind === 'recursion-induction' && groupAt(context.symbols, fact.constant).length > 1,
  );
  const suggested = isWalked
    ? usual
    : [
        ...mutual
          .filter(({ args }) => args.every((arg) => mutualTypes(context, arg.type).length < 2))
          .slice(0, 1),
        ...usual,
      ];
  const isNested = (arg: Term): arg is Variable =>
    arg.kind === 'variable' && mutualTypes(context, arg.type).length > 1;
  // A function that follows a path into a tree is led by the path.
  const isLedBy = ({ args }: Scheme): boolean =>
    args.every((arg) => isNested(arg) || !context.recursion.isRecursive(arg.type));
  const subject = suggested
    .filter(isLedBy)
    .flatMap(({ args }) => args)
    .find(isNested);
  const types = subject ? mutualTypes(context, subject.type) : [];
  return subject && descendsInto(context, about ?? and(formulas), types)
    ? [onTypes(subject, types), ...suggested]
    : suggested;
}

/** Along the call that a goal is about, or those that its calls suggest once it is simplified. */
function suggestedFor(
  context: Context,
  { hypotheses, conclusion }: Goal,
  about: Term | undefined,
): readonly Scheme[] {
  const { symbols, recursion } = context;
  const simplifier = new Simplifier(context, []);
  const [claim, ...given] = [conclusion, ...hypotheses].map((formula) =>
    inlined(symbols, simplifier.normalise(formula).term, true),
  );
  const suggested = hinted(schemes)(context, {
    ...sequentOf(claim),
    facts: given.map((formula) => orient(context, formula)),
  });
  const isPattern = (term: Term): boolean =>
    term.kind === 'variable' ||
    (symbols.datatype(term.type)?.constructors.length === 1 &&
      symbols.headEntry(term)?.kind === 'constructor' &&
      argsOf(term).every(isPattern));
  const calls = [...subterms(and([claim, ...given]))].filter((call) => {
    if (!canFollow(context, call)) return false;
    const { constant } = recursion.shape(symbols.headEntry(call) as FunctionEntry);
    return constant.every((isConstant, i) => isConstant || isPattern(argsOf(call)[i]));
  });
  // A call whose result is passed on makes what the others only look at.
  const inner = new Set(
    [claim, ...given].flatMap((formula) =>
      [...subterms(formula)]
        .filter(
          (part) =>
            symbols.headEntry(part)?.kind !== 'primitive' && !CONNECTIVES.includes(headName(part) as string),
        )
        .flatMap(argsOf),
    ),
  );
  const producer = calls.find((call) =>
    about
      ? headOf(call) === headOf(about) && call.size >= about.size
      : inner.has(call) &&
        call.type !== BOOL &&
        suggested[0]?.args.some((arg) => call.variables.includes(arg as Variable)),
  );
  const along = producer ? [following(context, producer, new Names([conclusion, ...hypotheses]))] : [];
  const isAgain = ({ fact }: Scheme): boolean => along.some((each) => memberOf(each.fact) === memberOf(fact));
  const others = suggested.filter((each) => !isAgain(each));
  const inspected = producer && recursion.shape(symbols.headEntry(producer) as FunctionEntry).inspected;
  if (producer && inspected !== undefined)
    return structural(context, { subject: argsOf(producer)[inspected], hints: [] });
  const isObserver =
    producer &&
    !symbols.datatype(producer.type)?.constructors.some(({ fields }) => fields.length > 0) &&
    !inner.has(producer) &&
    others.length > 0;
  return (isObserver ? [others[0], ...along, ...others.slice(1)] : [...along, ...others]).slice(
    0,
    VERIFIER.inductions,
  );
}
