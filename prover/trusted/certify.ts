/**
 * The one door for verdicts. The search, the library, a proof made by hand and `zeno check` each bring evidence here,
 * and nothing else can make `proved`, `conditional` or `refuted`. No evidence is believed: it is played to a new kernel,
 * and what a verdict rests on is worked out from the program.
 */
import { Admission } from './admission.ts';
import { type Assumption, distinct } from './assumptions.ts';
import { isDeclared } from './dependencies.ts';
import { admitModel, evaluateAt, negationAt } from './instances.ts';
import { type Interpretation, interpreted } from './interpretation.ts';
import { type Evaluation, Theory } from './kernel/index.ts';
import { openUp, statementOf } from './logic/conjecture.ts';
import { and, equals } from './logic/formulas.ts';
import type { Term } from './logic/terms.ts';
import { insist, Rejection, sameItems } from './logic/types.ts';
import {
  assumptionsOf,
  crashesUnder,
  noOverflow,
  reachedFrom,
  safetyGoals,
  terminationAssumptions,
} from './obligations.ts';
import { replay } from './replay.ts';
import {
  axiomsOf,
  type Background,
  closure,
  type Declarations,
  ifSupported,
  type Statement,
} from './statement.ts';
import type { Transcript } from './transcript.ts';

export interface ProofPart {
  readonly interpretation: Interpretation;
  readonly transcript: Transcript;
}

export interface ProofEvidence {
  /** Its goal is the statement. */
  readonly claim: ProofPart;
  /** Its goals say that the statement reaches no crash. Without it, each crash that may be reached is an assumption. */
  readonly safety?: ProofPart;
  /** Why the functions terminate at all types, where a proof at an instance shows that only at some. */
  readonly termination?: ProofPart;
}

export interface InputEvidence {
  /** A value for each variable, and then for each free constant of the model. */
  readonly input: readonly Term[];
  /** Which of `testsOf` the statement it is an input of. */
  readonly test: number;
  /** Its goal is `negationAt` the input, where the kernel cannot evaluate the statement. */
  readonly disproof?: Transcript;
  /** Its goals are the axioms of the statement's background. */
  readonly background?: Transcript;
}

/** No other file has this, and so none can write down a value of the types below. */
declare const CERTIFIED: unique symbol;

interface Proof {
  readonly status: 'proved' | 'conditional';
  readonly assumptions: readonly Assumption[];
  /** The constants of the crashes that are assumed not to be reached. */
  readonly crashes: readonly string[];
}

type Falsification = {
  /** The constant of the crash that the input reaches, if the statement is not plainly false on it. */
  readonly crash: string | undefined;
} & (
  | { readonly status: 'refuted' }
  /** It refutes nothing, as the input is not known to be one that the property is about. */
  | { readonly status: 'candidate'; readonly why: string }
);

export type CertifiedProof = Proof & { readonly [CERTIFIED]: true };
export type CertifiedInput = Falsification & { readonly [CERTIFIED]: true };

/** Throws a `Rejection` if the evidence is wrong. */
export function certify(
  program: Declarations,
  statement: Statement,
  evidence: ProofEvidence | 'run',
): CertifiedProof;
export function certify(program: Declarations, statement: Statement, evidence: InputEvidence): CertifiedInput;
export function certify(
  program: Declarations,
  statement: Statement,
  evidence: ProofEvidence | InputEvidence | 'run',
): Proof | Falsification {
  if (evidence === 'run') return checkRun(program, statement);
  return 'claim' in evidence
    ? checkProof(program, statement, evidence)
    : checkInput(program, testsOf(statement)[evidence.test], evidence);
}

/** The statement in each of its models, and likewise its variants. An input on which any of them is false refutes it. */
export function testsOf(statement: Statement): readonly Statement[] {
  const { otherModels = [], variants = [], generated } = statement;
  const others = [...variants, generated?.atMost() ?? []].flat();
  return [statement, ...otherModels.map((model) => ({ ...statement, model })), ...others.flatMap(testsOf)];
}

function checkProof(original: Declarations, stated: Statement, evidence: ProofEvidence): Proof {
  const { isGenerated = false } = evidence.claim.interpretation;
  const general = (isGenerated ? stated.generated?.atLeast() : stated) as Statement;
  insist(general, 'the statement has no generators');

  /** Plays a part, whose goals must be the given ones. */
  function check(part: ProofPart, goalsOf: GoalsOf): Checked {
    const { interpretation, transcript } = part;
    insist((interpretation.isGenerated ?? false) === isGenerated, 'its parts are about different values');
    const instance = interpretation.atInstance ? general.instance?.() : undefined;
    insist(instance || !interpretation.atInstance, 'the statement has no instance');
    const special = instance?.statement ?? general;
    const statement = (interpretation.withLaws ? special.lawful?.() : special) as Statement;
    insist(statement, 'the statement has no laws');
    const { program, goals } = goalsOf(interpreted(original, interpretation), statement);
    const { theory, theorems } = replay(program, axiomsOf(statement), transcript);
    insist(
      sameItems(
        theorems.map((each) => each.statement),
        goals,
      ),
      'it proves something else',
    );
    const assumptions = [
      ...(instance?.finiteRuns ? usersTerminations(original, general, evidence.termination) : []),
      ...theorems.flatMap((theorem) => assumptionsOf(program, theory, theorem)),
      ...(instance?.assumptions ?? []),
      ...interpretation.unbounded.flatMap((type) =>
        theory.symbols.type(type) ? noOverflow(program, type) : [],
      ),
    ];
    return { program, statement, theory, assumptions };
  }

  const claim = check(evidence.claim, (program, statement) => ({ program, goals: [closure(statement)] }));
  const reached = crashesUnder(claim.program, claim.theory.symbols, claim.statement);
  const isOpen = reached.size > 0 && !returnsTrue(original, general);
  const safety = isOpen && evidence.safety && checkSafety(evidence.safety);
  const crashes = isOpen && !safety ? [...reached] : [];
  const assumptions = distinct([...claim.assumptions, ...(safety || []), ...crashes.map(([, each]) => each)]);
  const status = assumptions.length > 0 ? 'conditional' : 'proved';
  return { status, assumptions, crashes: crashes.map(([name]) => name) };

  /** That no run crashes is worth nothing unless the runs end, in the interpretation in which that is shown. */
  function checkSafety(part: ProofPart): readonly Assumption[] {
    const { program, statement, theory, assumptions } = check(part, (program, statement) => {
      const safety = safetyGoals(program, admitted(program, statement).theory.symbols, statement);
      return { program: safety.program, goals: safety.goals.map(statementOf) };
    });
    if (isSameProgram(part.interpretation, evidence.claim.interpretation)) return assumptions;
    const unbounded = part.interpretation.unbounded.map((type) => noOverflow(program, type));
    return [...terminations(program, theory, closure(statement)), ...assumptions, ...unbounded];
  }
}

type GoalsOf = (
  program: Declarations,
  statement: Statement,
) => { readonly program: Declarations; readonly goals: readonly Term[] };

interface Checked {
  readonly program: Declarations;
  readonly statement: Statement;
  readonly theory: Theory;
  readonly assumptions: readonly Assumption[];
}

function isSameProgram(a: Interpretation, b: Interpretation): boolean {
  const conditions = ({ restrictions }: Interpretation): unknown[] =>
    restrictions.flatMap(({ name, condition }) => [name, condition]);
  return (
    a.atInstance === b.atInstance &&
    a.withLaws === b.withLaws &&
    sameItems(a.unbounded, b.unbounded) &&
    sameItems(conditions(a), conditions(b))
  );
}

function admitted(program: Declarations, statement: Statement): Admission {
  const admission = new Admission(program, new Theory());
  admission.admit(closure(statement));
  // The kernel takes only a formula all of whose constants it has. The theorem itself is not used.
  admission.theory.assume({ formula: closure(statement), kind: 'statement', text: '' });
  return admission;
}

/** A function that the transcript has left out is declared now, and so has no proof of termination. */
function terminations(
  program: Declarations,
  theory: Theory,
  formula: Term,
  counts: (name: string) => boolean = (): boolean => true,
): readonly Assumption[] {
  new Admission(program, theory).admit(formula);
  const reached = reachedFrom(theory.symbols, formula).filter(({ name }) => counts(name));
  return terminationAssumptions(program, theory, reached);
}

/** Of the user's own functions. Whether one of the standard library's ends does not depend on a lawful order. */
function usersTerminations(
  original: Declarations,
  statement: Statement,
  part: ProofPart | undefined,
): readonly Assumption[] {
  const restrictions = part?.interpretation.restrictions ?? [];
  const program = interpreted(original, { unbounded: [], restrictions });
  const theory = part ? replay(program, [], part.transcript).theory : new Theory();
  const isUsers = (name: string): boolean => isDeclared(name) && program.origin(name).place !== undefined;
  return terminations(program, theory, closure(statement), isUsers);
}

/** A run that ends needs no function to terminate elsewhere. A specification is not run, and may have no model. */
function checkRun(program: Declarations, statement: Statement): Proof {
  insist(!program.isSpecification && returnsTrue(program, statement), 'its run does not show it');
  return { status: 'proved', assumptions: [], crashes: [] };
}

/** A statement without variables has one run, and the kernel can make it. */
function returnsTrue(program: Declarations, statement: Statement): boolean {
  if (statement.variables.length > 0 || statement.isRough?.()) return false;
  try {
    return admitted(program, statement).theory.test(statement.formula, [], () => undefined) === true;
  } catch (error) {
    if (error instanceof Rejection) return false;
    throw error;
  }
}

function checkInput(program: Declarations, statement: Statement, evidence: InputEvidence): Falsification {
  const { input, disproof } = evidence;
  const result = disproof
    ? !isDisproved(program, statement, input, disproof)
    : run(program, statement, input);
  insist(result !== undefined && result !== true, 'the statement is not false on this input');
  const crash = result === false ? undefined : result.crash;
  const why = statement.doubt?.(input) ?? backgroundDoubt(program, statement.background, evidence.background);
  if (why !== undefined) return { status: 'candidate', crash, why };

  const doubt = crash === undefined ? undefined : statement.crashDoubt?.();
  if (!doubt) return { status: 'refuted', crash };
  const { unless, provided } = doubt;
  const isInput =
    !provided || ifSupported(() => run(program, { ...statement, formula: provided }, input)) === true;
  const second = isInput ? unless && ifSupported(() => run(program, unless, input)) : undefined;
  if (second === undefined || second === true) return { status: 'candidate', crash, why: doubt.why };
  return { status: 'refuted', crash: second === false ? undefined : second.crash };
}

function run(program: Declarations, statement: Statement, input: readonly Term[]): Evaluation | undefined {
  const admission = admitted(program, statement);
  return evaluateAt(admission.theory, { ...statement, model: admitModel(admission, statement.model) }, input);
}

/** The logic knows nothing of a program's crashes, and an input has to satisfy the axioms. So there must be neither. */
function isDisproved(
  program: Declarations,
  statement: Statement,
  input: readonly Term[],
  disproof: Transcript,
): boolean {
  if (!program.isSpecification || axiomsOf(statement).length > 0) return false;
  const { theory, theorems } = replay(program, [], disproof);
  const [{ statement: proved, assumptions }] = theorems;
  return assumptions.length === 0 && proved === negationAt(theory, statement, input).formula;
}

/** A counterexample to a specification has to be part of a model of all of it. */
function backgroundDoubt(
  program: Declarations,
  background: Background | undefined,
  proof: Transcript | undefined,
): string | undefined {
  if (!background || background.functions.length + background.axioms.length === 0) return undefined;
  const why = 'the definitions and axioms were not shown to have a model';
  if (!proof) return why;
  const { theory, theorems } = replay(program, [], proof);
  const axioms = background.axioms.map(({ formula }) => statementOf(openUp(formula)));
  insist(
    sameItems(
      theorems.map(({ statement }) => statement),
      axioms,
    ),
    'it proves something else',
  );
  const assumed = [
    ...terminations(program, theory, and(background.functions.map((each) => equals(each, each)))),
    ...theorems.flatMap((theorem) => assumptionsOf(program, theory, theorem)),
  ];
  return assumed.length > 0 ? why : undefined;
}
