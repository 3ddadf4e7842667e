/** Decides one property: from the library if it can, else by testing and searching in turn. */
import { Admission, type Loop } from './define/admission.ts';
import { type Program, type Property, type Statement, Unsupported } from './languages/program.ts';
import { fingerprint, readCertificate, writeCertificate } from './library/certificate.ts';
import { forall } from './logic/formulas.ts';
import type { Term } from './logic/terms.ts';
import { Rejection } from './logic/types.ts';
import { presentCounterexample } from './present/counterexample.ts';
import { located } from './present/places.ts';
import { presentProof, statementText } from './present/tree.ts';
import { Refuter } from './refute/counterexample.ts';
import type { Assumption, Finding, Verdict } from './report.ts';
import type { Conjecture } from './search/conjecture.ts';
import type { Lemma } from './search/lemmas.ts';
import { Search } from './search/strategy.ts';

export interface Task {
  /** What the library keeps this property's proof under: `Finding.fingerprint`. Null if it is unsupported. */
  readonly fingerprint: string | null;
  decide(options: Options): Outcome;
}

export interface Options {
  /** Polled often. The search stops once it says true. */
  readonly outOfTime: () => boolean;
  /** Whether to look for a counterexample first. */
  readonly check: boolean;
  /** Whether to look for a proof. */
  readonly solve: boolean;
  /** What the library holds under the fingerprint. It is checked, and ignored if it does not hold. */
  readonly certificate?: string;
}

export interface Outcome {
  readonly verdict: Verdict;
  /** What is new and worth keeping. */
  readonly findings: readonly Finding[];
}

/** Inputs to try before the search and after it. */
const FIRST_TESTS = 400;
const LAST_TESTS = 60_000;
/** Between its rounds, testing gets a share in proportion to the search's effort. */
const STEPS_PER_TEST = 50;
const GREATEST_DEPTH = 7;
const SKETCH_EFFORT = 50_000;

export function prepare(program: Program, property: Property): Task {
  try {
    return new Decision(program, property.translate());
  } catch (error) {
    const outcome = failure(error);
    return { fingerprint: null, decide: () => outcome };
  }
}

class Decision implements Task {
  readonly fingerprint: string;
  readonly #program: Program;
  readonly #statement: Statement;
  readonly #closed: Term;
  readonly #admission: Admission;

  constructor(program: Program, statement: Statement) {
    this.#program = program;
    this.#statement = statement;
    this.#closed = forall(statement.variables, statement.formula);
    this.#admission = new Admission(program, statement);
    this.fingerprint = this.#fingerprint(this.#closed);
  }

  decide(options: Options): Outcome {
    try {
      return this.#decide(options);
    } catch (error) {
      return failure(error);
    }
  }

  #decide({ outOfTime, check, solve, certificate }: Options): Outcome {
    const { context } = this.#admission;
    const { variables, formula } = this.#statement;
    const refuter = new Refuter(context.theory, context.tester, variables, formula);
    const refute = (count: number): Outcome | undefined => {
      const found = refuter.search(count, outOfTime);
      const counterexample =
        found && presentCounterexample(this.#program, context.tester, this.#statement, found);
      return counterexample && answer({ status: 'refuted', counterexample });
    };
    if (!solve)
      return refute(LAST_TESTS) ?? unknown('no counterexample was found, and no proof was looked for');

    // Even a stored proof comes second: one that rests on assumptions does not rule a counterexample out.
    const refuted = check ? refute(FIRST_TESTS) : undefined;
    if (refuted) return refuted;
    const loop = this.#admission.settleTermination();
    if (loop) return answer({ status: 'unsupported', reason: this.#looping(loop) });
    const stored =
      certificate === undefined ? undefined : readCertificate(context.lemmas, this.#closed, certificate);
    if (stored) return this.#proved(stored, true);

    const search = new Search(context);
    let tested = 0;
    const conjecture: Conjecture = { variables, premises: [], conclusion: formula };
    for (
      let depth = 1, cutShort = -1;
      depth <= GREATEST_DEPTH && cutShort < search.cutShort && !outOfTime();
      depth++
    ) {
      cutShort = search.cutShort;
      const lemma = context.effort.within(Infinity, outOfTime, () => search.prove(conjecture, depth));
      const due = Math.floor((context.effort.steps - tested) / STEPS_PER_TEST);
      const outcome = lemma ? this.#proved(lemma, false) : refute(due);
      tested = context.effort.steps;
      if (outcome) return outcome;
    }
    const reason = outOfTime() ? 'the budget ran out' : 'the search was stuck';
    const late = refute(LAST_TESTS);
    if (late) return late;
    const attempt = context.effort.within(
      SKETCH_EFFORT,
      () => false,
      () => search.sketch(conjecture),
    );
    const proof = attempt ? presentProof(context, this.#program, this.#closed, attempt) : null;
    return answer({ status: 'unknown', reason, proof });
  }

  #proved(lemma: Lemma, cached: boolean): Outcome {
    const { context } = this.#admission;
    const proof = presentProof(context, this.#program, this.#closed, lemma.proof);
    const assumptions = this.#assumptions(this.#closed);
    const status = assumptions.length > 0 ? 'conditional' : 'proved';
    const lemmas = proof.lemmas.map(({ statement }) => statement);
    const findings = cached
      ? []
      : [...context.lemmas.support(lemma.proof), lemma].map((each) => this.#finding(each));
    return { ...answer({ status, assumptions, lemmas, cached, proof }), findings };
  }

  #finding(lemma: Lemma): Finding {
    const { context } = this.#admission;
    const { statement } = lemma.theorem;
    return {
      kind: statement === this.#closed ? 'property' : 'lemma',
      fingerprint: this.#fingerprint(statement),
      statement: statementText(this.#program, statement, lemma.proof),
      assumptions: this.#assumptions(statement),
      certificate: writeCertificate(context.lemmas, lemma),
      proof: presentProof(context, this.#program, statement, lemma.proof),
    };
  }

  /**
   * The logic gives a value to a call that crashes or loops, and the program does not. So a statement rests on
   * every such call that it reaches being avoided, whether or not its proof unfolds them.
   */
  #assumptions(statement: Term): readonly Assumption[] {
    const reached = this.#admission.under(statement);
    const used = this.#admission.context.lemmas.get(statement)?.theorem.assumptions ?? [];
    const unproved = new Set([
      ...used.map(({ text }) => text),
      ...this.#admission.assumed.filter((name) => reached.some((declaration) => declaration.name === name)),
    ]);
    const crashes = reached.filter(
      (declaration) => declaration.kind === 'unspecified' && declaration.crashes,
    );
    const texts = new Map<string, Assumption['kind']>();
    for (const name of unproved) texts.set(`${this.#program.origin(name).label} terminates`, 'termination');
    for (const { label, place } of crashes.map(({ name }) => this.#program.origin(name))) {
      texts.set(`never reached: ${located(label, place)}`, 'no-crash');
    }
    return [...texts].map(([text, kind]) => ({ kind, text }));
  }

  #looping({ name, args }: Loop): string {
    const { label, place } = this.#program.origin(name);
    const input = args.map((arg) => this.#program.notation.term(arg).text).join(', ');
    return located(`${label} does not come to an end${input && ` on ${input}`}`, place);
  }

  #fingerprint(statement: Term): string {
    return fingerprint(statement, this.#admission.under(statement));
  }
}

function answer(verdict: Pick<Verdict, 'status'> & Partial<Verdict>): Outcome {
  const blank = {
    assumptions: [],
    lemmas: [],
    counterexample: null,
    reason: null,
    fault: false,
    cached: false,
    proof: null,
    steps: 0,
  };
  return { verdict: { ...blank, ...verdict }, findings: [] };
}

function unknown(reason: string): Outcome {
  return answer({ status: 'unknown', reason });
}

function failure(error: unknown): Outcome {
  if (error instanceof Unsupported)
    return answer({ status: 'unsupported', reason: located(error.message, error.place) });
  if (!(error instanceof Rejection)) throw error;
  return answer({
    status: 'unknown',
    fault: true,
    reason: `the kernel rejected the prover's work: ${error.message}`,
  });
}
