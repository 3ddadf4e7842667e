/** One property, translated, with all that it shares with the others of its file. */
import type { Property } from '../languages/translation.ts';
import type { Language } from '../languages/sources.ts';
import type { Program } from '../program.ts';
import { type Formulation, formulationsOf } from '../search/formulations.ts';
import { ModuleTheory } from '../search/module-theory.ts';
import type { Conjecture } from '../trusted/logic/conjecture.ts';
import type { Statement } from '../trusted/statement.ts';
import { Findings } from './findings.ts';
import { Identity } from './identity.ts';
import { LemmaPool } from './lemma-pool.ts';

export interface Module {
  readonly theory: ModuleTheory;
  readonly pool: LemmaPool;
  readonly findings: Findings;
  /** Whether a lemma would load, and say the same, if it were written above a property. */
  readonly canState: (lemma: Conjecture, above: Property) => boolean;
}

export interface Problem extends Module {
  readonly property: Property;
  readonly statement: Statement;
  readonly formulations: readonly Formulation[];
  readonly identity: Identity;
}

export function moduleOf(program: Program, language: Language, canState: Module['canState']): Module {
  return {
    canState,
    theory: new ModuleTheory(program),
    pool: new LemmaPool(program),
    findings: new Findings(program, language),
  };
}

/** May throw `Unsupported`. */
export function problemOf(module: Module, property: Property, statement = property.translate()): Problem {
  const formulations = formulationsOf(module.theory.program, statement);
  return {
    ...module,
    property,
    statement,
    formulations,
    identity: new Identity(module.findings.meanings, formulations),
  };
}

/**
 * The problem at its instance alone, where a proof assumes those types anyway. A function that counts down to zero loops
 * at a type of which nothing is known, and at `Integer` only on the numbers that a guard can exclude.
 */
export function atInstance(problem: Problem): Problem | undefined {
  const formulations = problem.formulations.filter((each) => each.atInstance);
  const isNarrower = formulations.length > 0 && formulations.length < problem.formulations.length;
  return isNarrower && !problem.statement.instance?.()?.finiteRuns ? { ...problem, formulations } : undefined;
}
