/** The rules of inference. Following them makes no theorem: only `Theory.prove` does, once no subgoal is left. */
import { equals, FALSE, hasValue, operands, TRUE } from '../logic/formulas.ts';
import { substitute } from '../logic/substitution.ts';
import {
  apply,
  argsOf,
  binder,
  headOf,
  type Lambda,
  lambda,
  type Term,
  type Variable,
} from '../logic/terms.ts';
import { BOOL, insist, Rejection } from '../logic/types.ts';
import { checkRefutation, ringEqual } from './arithmetic.ts';
import { compute } from './compute.ts';
import type { Derivation, Fact, Goal, Instance, Step, TheoryFact } from './derivation.ts';
import type { Vocabulary } from './vocabulary.ts';

/** A subgoal, and the derivation that is offered for it. */
export interface Obligation extends Goal {
  readonly proof: Derivation;
}

type Hypotheses = readonly Term[];

/** Each method adds the subgoals that its result rests on to `owed`. */
export class Rules {
  readonly #vocabulary: Vocabulary;
  readonly #stated: (fact: TheoryFact) => Term;
  /** A derivation may share its steps between equal subterms. Those that leave no subgoal are followed once. */
  readonly #followed = new WeakMap<object, { term: Term; hypotheses: Hypotheses; result: Term }>();

  constructor(vocabulary: Vocabulary, stated: (fact: TheoryFact) => Term) {
    this.#vocabulary = vocabulary;
    this.#stated = stated;
  }

  /** Applies the first rule of a derivation. What the rule itself continues with is owed last. */
  follow({ hypotheses, conclusion, proof }: Obligation, owed: Obligation[]): void {
    switch (proof.rule) {
      case 'apply': {
        const formula = this.instance(proof.instance, hypotheses, owed);
        insist(formula === conclusion || formula === FALSE, 'the fact is not the conclusion');
        return;
      }
      case 'fix': {
        const [range] = operands('forall', conclusion) ?? [];
        insist(range, 'there is no quantifier to fix');
        const kept = this.#introduce([proof.variable], [range], hypotheses);
        owed.push({ hypotheses: kept, conclusion: apply(range, [proof.variable]), proof: proof.next });
        return;
      }
      case 'assume': {
        const [premise, rest] = operands('implies', conclusion) ?? [];
        insist(premise, 'there is no premise to assume');
        owed.push({ hypotheses: [...hypotheses, premise], conclusion: rest, proof: proof.next });
        return;
      }
      case 'weaken': {
        let rest = conclusion;
        for (let i = 0; i < proof.count; i++) {
          [, rest] = operands('implies', rest) ?? [];
          insist(rest, 'there is no premise to drop');
        }
        owed.push({ hypotheses, conclusion: rest, proof: proof.next });
        return;
      }
      case 'obtain': {
        insist(hypotheses.includes(proof.formula), 'the formula is not a hypothesis');
        const [universal, value] = operands('=', proof.formula) ?? [];
        const [range] = (value === FALSE && operands('forall', universal)) || [];
        insist(range, 'the hypothesis denies no quantifier');
        const kept = this.#introduce([proof.variable], [range, conclusion], hypotheses);
        owed.push({
          hypotheses: [...kept, equals(apply(range, [proof.variable]), FALSE)],
          conclusion,
          proof: proof.next,
        });
        return;
      }
      case 'have': {
        const formula = this.instance(proof.instance, hypotheses, owed);
        owed.push({ hypotheses: [...hypotheses, formula], conclusion, proof: proof.next });
        return;
      }
      case 'rewrite':
        owed.push({
          hypotheses,
          conclusion: this.steps(proof.steps, conclusion, hypotheses, owed),
          proof: proof.next,
        });
        return;
      case 'substitute': {
        for (const term of [proof.variable, proof.value]) this.#vocabulary.checkTerm(term);
        insist(
          hypotheses.includes(hasValue(proof.variable, proof.value)),
          'the equation is not a hypothesis',
        );
        const replace = (formula: Term): Term =>
          substitute(formula, new Map([[proof.variable, proof.value]]));
        owed.push({
          hypotheses: hypotheses.map(replace),
          conclusion: replace(conclusion),
          proof: proof.next,
        });
        return;
      }
      case 'cases': {
        const { term, branches } = proof;
        this.#vocabulary.checkTerm(term);
        const constructors = this.#vocabulary.constructors(term.type);
        insist(branches.length === constructors.length, 'each constructor needs one case');
        // Over the kernel's own array, as the derivation's may have holes.
        constructors.forEach((constructor, i) => {
          insist(branches[i], 'each constructor needs one case');
          const { fields, proof } = branches[i];
          const kept = this.#introduce(fields, [term, conclusion], hypotheses);
          const value = apply(constructor, fields);
          insist(value.type === term.type, 'a case lacks a field');
          owed.push({ hypotheses: [...kept, hasValue(term, value)], conclusion, proof });
        });
        return;
      }
      case 'arithmetic':
        return checkRefutation(this.#vocabulary, { hypotheses, conclusion }, proof.refutation);
      default:
        throw new Rejection('the derivation is unfinished, or uses an unknown rule');
    }
  }

  /** The formula that an instance stands for. */
  instance(
    { fact, terms = [], proofs = [], steps = [] }: Instance,
    hypotheses: Hypotheses,
    owed: Obligation[],
  ): Term {
    for (const term of terms) this.#vocabulary.checkTerm(term);
    let formula = this.#fact(fact, hypotheses, owed);
    for (let taken = 0, discharged = 0; taken < terms.length || discharged < proofs.length;) {
      const [count, body] = quantifiers(formula, terms.length - taken);
      if (count > 0) formula = apply(body, terms.slice(taken, (taken += count)));
      else {
        const [premise, rest] = operands('implies', formula) ?? [];
        insist(premise && discharged < proofs.length, 'the fact does not take these terms and proofs');
        owed.push({ hypotheses, conclusion: premise, proof: proofs[discharged++] });
        formula = rest;
      }
    }
    return this.steps(steps, formula, hypotheses, owed);
  }

  /** The term that the steps lead to, which equals the given one wherever the hypotheses hold. */
  steps(steps: readonly Step[], term: Term, hypotheses: Hypotheses, owed: Obligation[]): Term {
    const before = this.#followed.get(steps);
    if (before?.term === term && before.hypotheses === hypotheses) return before.result;
    const debts = owed.length;
    let result = term;
    for (const step of steps) result = this.#step(step, result, hypotheses, owed);
    if (steps.length > 0 && owed.length === debts) this.#followed.set(steps, { term, hypotheses, result });
    return result;
  }

  #step(step: Step, term: Term, hypotheses: Hypotheses, owed: Obligation[]): Term {
    switch (step.kind) {
      case 'equation': {
        const sides = operands('=', this.instance(step.instance, hypotheses, owed));
        insist(sides && sides[step.backwards ? 1 : 0] === term, 'the equation is about another term');
        return sides[step.backwards ? 0 : 1];
      }
      case 'known':
        insist(this.instance(step.instance, hypotheses, owed) === term, 'the fact is another formula');
        return TRUE;
      case 'compute': {
        const result = compute(this.#vocabulary, term);
        insist(result, 'there is nothing to compute');
        return result;
      }
      case 'ring':
        this.#vocabulary.checkTerm(step.result);
        insist(ringEqual(this.#vocabulary, term, step.result), 'the polynomials differ');
        return step.result;
      case 'swap': {
        const sides = operands('=', term);
        insist(sides, 'only an equation has sides to swap');
        return equals(sides[1], sides[0]);
      }
      case 'argument': {
        const args = argsOf(term);
        insist(Number.isInteger(step.index) && args[step.index], 'there is no such argument');
        return apply(
          headOf(term),
          args.with(step.index, this.steps(step.steps, args[step.index], hypotheses, owed)),
        );
      }
      case 'function': {
        const fn = apply(headOf(term), argsOf(term).slice(0, step.count));
        return apply(this.steps(step.steps, fn, hypotheses, owed), argsOf(term).slice(argsOf(fn).length));
      }
      case 'body': {
        insist(term.kind === 'lambda', 'only a lambda has a body');
        const kept = this.#introduce([step.variable], [term], hypotheses);
        return lambda([step.variable], this.steps(step.steps, apply(term, [step.variable]), kept, owed));
      }
      default:
        throw new Rejection('the derivation uses an unknown step');
    }
  }

  #fact(fact: Fact, hypotheses: Hypotheses, owed: Obligation[]): Term {
    switch (fact.kind) {
      case 'truth':
        return TRUE;
      case 'hypothesis':
        insist(hypotheses.includes(fact.formula), 'the formula is not a hypothesis');
        return fact.formula;
      case 'claim':
        this.#vocabulary.checkTerm(fact.formula);
        insist(fact.formula.type === BOOL, 'only a formula can be claimed');
        owed.push({ hypotheses, conclusion: fact.formula, proof: fact.proof });
        return fact.formula;
      default:
        return this.#stated(fact);
    }
  }

  /** Makes sure that the variables are new to the terms, and gives the hypotheses to which they are new too. */
  #introduce(variables: readonly Variable[], terms: readonly Term[], hypotheses: Hypotheses): Hypotheses {
    const isNewTo = (term: Term): boolean => !term.variables.some((v) => variables.includes(v));
    for (const v of variables) {
      insist(v.kind === 'variable', 'only a variable can be introduced');
      this.#vocabulary.checkTerm(v);
    }
    insist(new Set(variables).size === variables.length && terms.every(isNewTo), 'a variable is not new');
    return hypotheses.filter(isNewTo);
  }
}

/** Up to `limit` leading quantifiers of a formula: their number, and its body as a function of their variables. */
function quantifiers(formula: Term, limit: number): readonly [number, Term] {
  const binders: Lambda[] = [];
  while (binders.length < limit) {
    const [range] = operands('forall', formula) ?? [];
    if (range && range.kind !== 'lambda' && binders.length === 0) return [1, range];
    if (range?.kind !== 'lambda') break;
    binders.push(range);
    formula = range.body;
  }
  return [
    binders.length,
    binders.reduceRight((body, { hint, domain }) => binder(hint, domain, body), formula),
  ];
}
