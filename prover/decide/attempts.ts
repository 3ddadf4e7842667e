/** What the user gets with `unknown`: an attempt, where it sticks in a few words, and the lemmas that it lacks. */
import { writeSuggestion } from '../library/portable.ts';
import { LONGEST_QUOTED, provided, untouched, whereStuck } from '../present/attempt.ts';
import { presentProof } from '../present/tree.ts';
import type { Program } from '../program.ts';
import type { Formula, Proof, Verdict } from '../report.ts';
import type { ProofAttempt } from '../search/attempt.ts';
import { blockerOf, isRecursiveCall } from '../search/blockers.ts';
import { Endless } from '../search/module-theory.ts';
import { formulasOf, type Sequent } from '../search/sequent.ts';
import { briefSketch, type Sketch, sketch } from '../search/sketch.ts';
import { type Loop, runaway } from '../search/termination/loops.ts';
import { outsideOf } from '../trusted/interpretation.ts';
import type { FunctionEntry } from '../trusted/kernel/index.ts';
import { statementOf } from '../trusted/logic/conjecture.ts';
import { FALSE, implies } from '../trusted/logic/formulas.ts';
import { constant, subterms, type Term, transformer } from '../trusted/logic/terms.ts';
import { reachedFrom } from '../trusted/obligations.ts';
import { located } from '../trusted/places.ts';
import { closure } from '../trusted/statement.ts';
import type { Problem } from './problem.ts';
import { suggestionsFor, unnameableIn } from './suggestions.ts';

const OVERDUE = 'no time was left to show where it sticks';
const TOO_LARGE =
  'the statement grows too large as its functions are unfolded, so try a lemma about one of them';

/** Why the search ended, followed by what its attempt has to say. */
export function explainedBy(proof: Proof | null, ending: string): Pick<Verdict, 'reason' | 'proof'> {
  return { proof, reason: proof?.summary ? `${ending}; ${proof.summary}` : ending };
}

/** The most natural attempt, with the goals at which it sticks and the lemmas that they lack. */
export function fullAttempt(problem: Problem, attempt: ProofAttempt): Proof {
  const { context, program, goal } = attempt;
  const sketched = goal && sketch(context, goal);
  const lemmas = sketched ? suggestionsFor(problem, attempt, goal, sketched.stuck) : [];
  return {
    ...presented(problem, attempt, sketched),
    suggestions: lemmas.map(
      ({ premises, conclusion }) => program.notation.term(implies(premises, conclusion)).text,
    ),
    insertables: lemmas.map((each) => writeSuggestion(each, problem.findings.meanings)),
  };
}

/** A briefer one with no lemmas, where the search may yet go on, or where no lemma could help. */
export function briefAttempt(problem: Problem, attempt: ProofAttempt | undefined): Proof {
  if (!attempt?.goal) return { root: untouched(problem.property.show()), lemmas: [] };
  return presented(problem, attempt, briefSketch(attempt.context, attempt.goal));
}

/** A proof of the claim, with the condition under which it counts as the goal that is left open. */
export function attemptLacking(condition: string, claim: ProofAttempt): Proof {
  const [{ theorem, proof }] = claim.lemmas;
  const { root, lemmas } = presentProof(claim.context, unrestricted(claim), theorem.statement, proof);
  return {
    root: provided(condition, root),
    lemmas,
    summary: `all that is left to prove is that ${condition}`,
  };
}

function presented(problem: Problem, attempt: ProofAttempt, sketched: Sketch | undefined): Proof {
  const { context, program, goal } = attempt;
  const { root, lemmas } =
    sketched && goal
      ? presentProof(context, unrestricted(attempt), statementOf(goal), sketched.proof)
      : { root: untouched(problem.property.show()), lemmas: [] };
  const first = sketched?.stuck.at(0);
  const call = first && blockingCall(problem, attempt, first);
  const isTelling = first && first.conclusion !== FALSE && isQuotable(problem, attempt, first.conclusion);
  const quoted = call ?? (isTelling ? first.conclusion : undefined);
  const obstacle = quoted && `the ${call ? 'call' : 'goal'} ${program.notation.term(quoted).text}`;
  const remarks = [
    sketched ? whereStuck(root, obstacle) : context.effort.isOverdue() ? OVERDUE : TOO_LARGE,
    ...(call ? localFunctions(problem, attempt, call) : []),
    ...doubtfulFunctions(attempt),
  ];
  return { root, lemmas, summary: remarks.join('; ').replace(/\s+/g, ' ') };
}

/**
 * A call that keeps a goal from being simplified, and that can be quoted. Best is one on the statement's own
 * variables, then one in the conclusion, and then one that waits for another call.
 */
function blockingCall(problem: Problem, attempt: ProofAttempt, sequent: Sequent): Term | undefined {
  const { context } = attempt;
  const own = sequent.inputs.flatMap(({ variables }) => variables);
  const claimed = subterms(sequent.conclusion);
  const rank = (call: Term): number =>
    4 * Number(call.variables.some((each) => own.includes(each))) +
    2 * Number(claimed.has(call)) +
    Number(blockerOf(context, call)?.subject.kind === 'application');
  const isBlocked = (part: Term): boolean =>
    part.loose === 0 && isRecursiveCall(context, part) && blockerOf(context, part) !== undefined;
  return formulasOf(sequent)
    .flatMap((formula) => [...subterms(formula)])
    .filter((part) => part.kind === 'application' && isBlocked(part))
    .sort((a, b) => rank(b) - rank(a))
    .find((call) => isQuotable(problem, attempt, call));
}

/** Whether a term is short, and has only functions that the user knows. */
function isQuotable(problem: Problem, attempt: ProofAttempt, term: Term): boolean {
  return (
    term.size <= LONGEST_QUOTED &&
    unnameableIn(problem, attempt, term).every(({ name }) => isUsers(attempt, name)) &&
    attempt.program.notation.term(term).text.length <= LONGEST_QUOTED
  );
}

/** Why no lemma about a call is suggested, if it has a function that is local to another. */
function localFunctions(problem: Problem, attempt: ProofAttempt, call: Term): readonly string[] {
  const labels = unnameableIn(problem, attempt, call).map(({ name }) => attempt.program.origin(name).label);
  const names = [...new Set(labels)].join(' and ');
  return names ? [`a lemma about that needs ${names} at the top level`] : [];
}

/** Whether the user has written the function. */
function isUsers({ context, program }: ProofAttempt, name: string): boolean {
  const isDeclared = context.symbols.entry(name)?.kind === 'function' && name.includes('.');
  return isDeclared && program.origin(name).place !== undefined;
}

/** The functions under the statement that were seen to loop, and those whose termination has only been assumed. */
function doubtfulFunctions({ context, program, admitted, formulation }: ProofAttempt): readonly string[] {
  const reached = reachedFrom(context.symbols, closure(formulation.statement)).filter(
    (entry) => entry.kind === 'function',
  );
  // A function that is declared partial has not been tried, as its termination is never settled.
  const loopOf = (entry: FunctionEntry): Loop | undefined => {
    const { name, partial } = entry.definition;
    const args = partial ? runaway(context.tester, entry) : undefined;
    return args ? { name, args } : admitted.restrictions.find((each) => each.name === name);
  };
  const loops = reached
    .flatMap((entry) => loopOf(entry) ?? [])
    .map((loop) => new Endless(program, loop))
    .map(({ message, place }) => located(message, place));
  const unproved = reached.filter(({ name }) => admitted.failures.has(name));
  const labels = [...new Set(unproved.map(({ name }) => program.origin(name).label))].join(', ');
  return labels ? [...loops, `termination was not proved for ${labels}`] : loops;
}

/** The program for printing. A call outside the arguments to which a function was restricted is, to the user, a call of that function. */
function unrestricted({ program, admitted }: ProofAttempt): Program {
  const originals = new Map(admitted.restrictions.map(({ name }) => [outsideOf(name), name]));
  const restored = transformer(
    () => originals.size === 0,
    (leaf) =>
      leaf.kind === 'constant'
        ? constant(originals.get(leaf.name) ?? leaf.name, leaf.typeArgs, leaf.type)
        : leaf,
  );
  const { notation } = program;
  const term = (whole: Term, focus?: Term): Formula =>
    notation.term(restored(whole), focus && restored(focus));
  return { ...program, notation: { ...notation, term } };
}
