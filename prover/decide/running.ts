/**
 * A property without variables, as a unit test is, has one run. If the kernel's lazy evaluation gives `True`, it holds,
 * even where its lists are infinite or its functions loop on other arguments.
 */
import type { ProofNode } from '../report.ts';
import { certify } from '../trusted/certify.ts';
import { Rejection } from '../trusted/logic/types.ts';
import { type Statement, Unsupported } from '../trusted/statement.ts';
import type { Options } from './decision.ts';
import { type Outcome, proved } from './outcome.ts';
import type { Problem } from './problem.ts';

const failed = new WeakSet<Statement>();

/** The outcome of the search, or else that of the run. A derivation comes first, as only that can be stored and exported. */
export function orByRunning(outcome: Outcome, problem: Problem, options: Options): Outcome {
  const { theory, statement, property } = problem;
  const { status, fault, steps } = outcome.verdict;
  const isOpen = status !== 'proved' && status !== 'refuted' && !fault && options.solve;
  if (!isOpen || statement.variables.length > 0 || failed.has(statement)) return outcome;
  // A run cannot be broken off, and a prover that is late is killed.
  if (status !== 'unsupported' && options.outOfTime()) return outcome;
  try {
    const certified = certify(theory.program, statement, 'run');
    const root: ProofNode = {
      label: null,
      hypotheses: [],
      goal: property.show(),
      calculations: [],
      step: 'simplification',
      title: 'by evaluation',
      lemmas: [],
      children: [],
    };
    return { verdict: proved(certified, new Map(), { proof: { root, lemmas: [] }, steps }), findings: [] };
  } catch (error) {
    if (!(error instanceof Rejection || error instanceof Unsupported)) throw error;
    failed.add(statement);
    return outcome;
  }
}
