/** The kernel's interface. Together with `logic/`, this folder is all of the prover that has to be trusted. */
export { type Assumed, type Theorem, Theory } from './theory.ts';
export type * from './derivation.ts';
export type { Evaluation, Meanings } from './evaluation.ts';
export type { Obligation, Rules } from './rules.ts';
export type { CaseTree, Clause, Entry, FunctionEntry, Rule, Symbols } from './vocabulary.ts';

// For those who write derivations, so that they foresee what the kernel will do.
export { compute, isPart } from './compute.ts';
export { caseAnalysis, domainOf, fieldsFor, terminationOf } from './functions.ts';
export { calculate } from './integers.ts';
export { type Alternatives, alternativesOf } from './arithmetic.ts';
export * as polynomials from './polynomials.ts';
export type { Monomial, Polynomial } from './polynomials.ts';
export { type Congruence, congruenceOf } from './congruences.ts';
