/** A theory, and the only way to its theorems. */
import type {
  Datatype,
  FunctionDefinition,
  IntegerSort,
  Signature,
  Unspecified,
} from '../logic/declarations.ts';
import { substituteTypes, typeVariablesOf } from '../logic/substitution.ts';
import { type Constant, subterms, type Term } from '../logic/terms.ts';
import { BOOL, insist, Rejection, typeSubstitution } from '../logic/types.ts';
import { baseVocabulary } from './base.ts';
import { choiceOf } from './choice.ts';
import { type Congruence, congruenceOf } from './congruences.ts';
import { admitDatatypes, datatypeInduction } from './datatypes.ts';
import type { Derivation, Instance, TheoryFact } from './derivation.ts';
import { evaluate, type Evaluation, type Meanings } from './evaluation.ts';
import { admitFunctions, domainOf, equationOf, terminationOf } from './functions.ts';
import { measureInduction } from './measures.ts';
import { predicateEntries, ruleFormula, ruleInduction } from './predicates.ts';
import { type Obligation, Rules } from './rules.ts';
import type { Entry, FunctionEntry, PredicateEntry, Rule, Symbols } from './vocabulary.ts';

/** A closed formula that follows from its theory's definitions and the assumptions, at all types. */
export interface Theorem {
  readonly statement: Term;
  readonly assumptions: readonly Assumed[];
}

export interface Assumed {
  readonly formula: Term;
  /** The caller's words for it. */
  readonly kind: string;
  readonly text: string;
}

/** A formula of the theory, with what it rests on. */
type Stated = readonly [Term, readonly Assumed[]];

export class Theory {
  readonly #vocabulary = baseVocabulary();
  /** An object that merely looks like a theorem is not in here, and nor is one of another theory. */
  readonly #theorems = new WeakSet<Theorem>();
  /** The recursive functions that are known to terminate, with what that rests on. */
  readonly #terminating = new Map<string, readonly Assumed[]>();
  readonly #congruences = new Map<string, Congruence>();
  readonly #equations = new Map<Constant, Term[]>();

  get symbols(): Symbols {
    return this.#vocabulary;
  }

  declareIntegers(sort: IntegerSort): void {
    const { min, max = 1n } = sort.range ?? { min: 0n };
    insist(typeof min === 'bigint' && typeof max === 'bigint', 'its bounds are not numbers');
    insist(min <= 0n && max >= 0n, 'its range does not hold 0');
    this.#vocabulary.extend([{ ...sort, kind: 'integers' }], []);
  }

  declareDatatypes(group: readonly Datatype[]): void {
    admitDatatypes(this.#vocabulary, group);
  }

  declareConstant(constant: Unspecified): void {
    if (constant.isChoice) insist(choiceOf(constant) && !constant.crashes, 'a choice does not crash');
    this.#vocabulary.extend([], [{ ...constant, kind: 'unspecified' }]);
  }

  defineFunctions(group: readonly FunctionDefinition[]): void {
    admitFunctions(this.#vocabulary, group, this.#congruences);
  }

  definePredicates(group: readonly Signature[], rules: readonly Rule[]): void {
    this.#vocabulary.extend([], predicateEntries(this.#vocabulary, group, rules));
  }

  /** Takes the guards off the equations of a function and its group, given `terminationOf` each of them. */
  establishTermination(name: string, theorems: readonly Theorem[]): void {
    const { group } = this.#function(name);
    const assumptions = group.flatMap(
      (member) => this.#find(terminationOf(this.#function(member).definition), theorems).assumptions,
    );
    for (const member of group) this.#terminating.set(member, assumptions);
  }

  /** Lets later definitions recur under a function, given `congruenceOf` it without assumptions. */
  addCongruence(name: string, { position, condition }: Congruence, theorem: Theorem): void {
    this.#vocabulary.checkTerm(condition);
    const { assumptions } = this.#find(
      congruenceOf(this.#function(name).definition, { position, condition }),
      [theorem],
    );
    insist(assumptions.length === 0, 'a congruence rule rests on an assumption');
    this.#congruences.set(name, { position, condition });
  }

  /** Whether a function's equations hold without a guard. */
  terminates(name: string): boolean {
    return this.#function(name).group.length === 0 || this.#terminating.has(name);
  }

  /** What the termination of a recursive function rests on. Undefined unless it has been established. */
  terminationAssumptions(name: string): readonly Assumed[] | undefined {
    return this.#terminating.get(name)?.slice();
  }

  /** The formula as a theorem that rests on itself, as does everything proved from it. */
  assume(assumed: Assumed): Theorem {
    this.#checkStatement(assumed.formula);
    return this.#theorem(assumed.formula, [Object.freeze({ ...assumed })]);
  }

  /** Checks a derivation, whose `lemma` facts must be among `lemmas`. Throws a `Rejection` unless it is right. */
  prove(statement: Term, proof: Derivation, lemmas: readonly Theorem[] = []): Theorem {
    this.#checkStatement(statement);
    const assumptions = new Set<Assumed>();
    const rules = this.rules(lemmas, assumptions);
    const owed: Obligation[] = [{ hypotheses: [], conclusion: statement, proof }];
    for (let next = owed.pop(); next; next = owed.pop()) rules.follow(next, owed);
    return this.#theorem(statement, [...assumptions]);
  }

  /** The rules, to follow a derivation step by step. The assumptions of the facts that they use go into `used`. */
  rules(lemmas: readonly Theorem[], used = new Set<Assumed>()): Rules {
    return new Rules(this.#vocabulary, (fact) => {
      const [formula, assumptions] = this.#stated(fact, lemmas);
      for (const assumption of assumptions) used.add(assumption);
      return formula;
    });
  }

  /**
   * Evaluates a statement at `values`, one for each of its outermost quantifiers. They must be finite and fully
   * defined: made of constructors, numbers, and functions that tabulate those.
   */
  test(statement: Term, values: readonly Term[], meanings: Meanings): Evaluation {
    this.#checkStatement(statement);
    const instance: Instance = { fact: { kind: 'hypothesis', formula: statement }, terms: values };
    const formula = this.rules([]).instance(instance, [statement], []);
    for (const part of values.flatMap((value) => [...subterms(value)])) {
      const entry = part.kind === 'constant' ? this.#vocabulary.entry(part.name) : undefined;
      const plain = !entry || entry.kind === 'constructor' || entry.kind === 'case' || entry.name === '=';
      insist(plain && part.kind !== 'variable', 'an input is not a value');
    }
    return evaluate(this.#vocabulary, formula, (name) => {
      const meaning = meanings(name);
      if (meaning) this.#vocabulary.checkTerm(meaning);
      return meaning;
    });
  }

  #stated(fact: TheoryFact, lemmas: readonly Theorem[]): Stated {
    switch (fact.kind) {
      case 'lemma': {
        const { statement, assumptions } = this.#find(fact.statement, lemmas);
        for (const type of fact.types) this.#vocabulary.checkType(type);
        return [
          substituteTypes(statement, typeSubstitution(typeVariablesOf(statement), fact.types)),
          assumptions,
        ];
      }
      case 'equation':
        return [this.#equation(fact.constant, fact.index), this.#terminating.get(fact.constant.name) ?? []];
      case 'tail-equation': {
        const { definition, clauses } = this.#function(fact.constant.name);
        insist(definition.tailRecursive, 'the function is not tail recursive');
        insist(Number.isInteger(fact.index) && clauses[fact.index], 'there is no such equation');
        return [this.#at(fact.constant, equationOf(definition, clauses[fact.index], false)), []];
      }
      case 'choice': {
        const entry = this.#vocabulary.entry(fact.constant.name);
        insist(entry?.kind === 'unspecified' && entry.isChoice, `${fact.constant.name} is no choice`);
        return [this.#at(fact.constant, choiceOf(entry)), []];
      }
      case 'introduction': {
        const rule = this.#predicate(fact.constant.name).rules.at(fact.index);
        insist(rule, 'there is no such rule');
        return [this.#at(fact.constant, ruleFormula(rule)), []];
      }
      case 'rule-induction': {
        const { name } = fact.constant;
        return [this.#at(fact.constant, ruleInduction(this.#predicate(name), name, false)), []];
      }
      case 'recursion-induction': {
        const assumptions = this.#terminating.get(fact.constant.name);
        insist(assumptions, 'the function is not known to terminate');
        const { name } = domainOf(this.#function(fact.constant.name).definition);
        return [this.#at(fact.constant, ruleInduction(this.#predicate(name), name, true)), assumptions];
      }
      case 'datatype-induction':
        return [datatypeInduction(this.#vocabulary, fact.types), []];
      case 'measure-induction':
        return [measureInduction(this.#vocabulary, fact.measures), []];
      default:
        throw new Rejection('the derivation cites an unknown kind of fact');
    }
  }

  #equation(constant: Constant, index: number): Term {
    const { definition, clauses } = this.#function(constant.name);
    insist(Number.isInteger(index) && clauses[index], 'there is no such equation');
    const stated = (guarded: boolean): Term =>
      this.#at(constant, equationOf(definition, clauses[index], guarded));
    if (!this.terminates(constant.name)) return stated(true);
    const known = this.#equations.get(constant) ?? [];
    this.#equations.set(constant, known);
    return (known[index] ??= stated(false));
  }

  /** A closed formula about a constant, at the types of this occurrence of it. */
  #at(constant: Constant, formula: Term): Term {
    this.#vocabulary.checkTerm(constant);
    const { typeParams } = this.#vocabulary.entry(constant.name) as Entry;
    return substituteTypes(formula, typeSubstitution(typeParams, constant.typeArgs));
  }

  #function(name: string): FunctionEntry {
    const entry = this.#vocabulary.entry(name);
    insist(entry?.kind === 'function', `${name} is not a defined function`);
    return entry;
  }

  #predicate(name: string): PredicateEntry {
    const entry = this.#vocabulary.entry(name);
    insist(entry?.kind === 'predicate', `${name} is not an inductive predicate`);
    return entry;
  }

  #find(statement: Term, theorems: readonly Theorem[]): Theorem {
    const theorem = theorems.find((candidate) => candidate.statement === statement);
    insist(theorem && this.#theorems.has(theorem), 'the statement is not a theorem of this theory');
    return theorem;
  }

  #checkStatement(statement: Term): void {
    this.#vocabulary.checkTerm(statement);
    insist(statement.type === BOOL && statement.variables.length === 0, 'a statement is a closed formula');
  }

  #theorem(statement: Term, assumptions: readonly Assumed[]): Theorem {
    const theorem = Object.freeze({ statement, assumptions: Object.freeze(assumptions) });
    this.#theorems.add(theorem);
    return theorem;
  }
}
