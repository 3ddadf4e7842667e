/** Follows a derivation with the kernel's rules, and makes its sketch. */
import { citations } from '../search/citations.ts';
import { isInversion } from '../search/tactics/inversion.ts';
import type {
  Derivation,
  FunctionEntry,
  Instance,
  Obligation,
  Rules,
  Step,
  Symbols,
} from '../trusted/kernel/index.ts';
import { openUp } from '../trusted/logic/conjecture.ts';
import { TRUE } from '../trusted/logic/formulas.ts';
import { substitute, substitution } from '../trusted/logic/substitution.ts';
import { apply, argsOf, headOf, type Term, type Variable } from '../trusted/logic/terms.ts';
import { sameItems, type Type, uncurry } from '../trusted/logic/types.ts';
import { type Frame, frameAfter, type Hypothesis, START, termIn } from './frames.ts';
import { Refusal } from './refusal.ts';
import { blockageOf, traitsOf } from './signs.ts';
import {
  allUses,
  type Argument,
  emptySketch,
  type Induction,
  type InductionCase,
  type Lemma,
  type Sketch,
  uniqueVariable,
  type Values,
} from './sketch.ts';
import { opened } from './terms.ts';

/** A sketch of more goals than this could not be written anyway. */
const MOST_GOALS = 20_000;

const typesOf = (terms: readonly Term[]): readonly Type[] => terms.map(({ type }) => type);

export class Sketcher {
  readonly #symbols: Symbols;
  readonly #rules: Rules;
  readonly #lemmaOf: (statement: Term) => Lemma | undefined;
  #opening: Argument['opening'];
  #goals = 0;

  /** `lemmaOf` gives nothing for a law of logic. */
  constructor(symbols: Symbols, rules: Rules, lemmaOf: (statement: Term) => Lemma | undefined) {
    this.#symbols = symbols;
    this.#rules = rules;
    this.#lemmaOf = lemmaOf;
  }

  /** `variables` are the sketch's for the quantifiers of the statement. */
  argument(conclusion: Term, proof: Derivation, variables: readonly Variable[]): Argument {
    const sketch = emptySketch();
    this.#walk(
      { hypotheses: [], conclusion, proof },
      { ...START, toFix: variables, isOpening: true },
      sketch,
    );
    return { symbols: this.#symbols, sketch, opening: this.#opening };
  }

  #walk(goal: Obligation, frame: Frame, sketch: Sketch): void {
    for (;;) {
      if (++this.#goals > MOST_GOALS) throw new Refusal('its proof is too large to be written out');
      const { proof } = goal;
      const owed: Obligation[] = [];
      this.#rules.follow(goal, owed);
      if (proof.rule === 'cases') return this.#split(goal, proof, owed, frame, sketch);
      const next = 'next' in proof ? owed.pop() : undefined;
      const aside = { ...frame, toFix: [], toAssume: [], isOpening: false };
      const instance = 'instance' in proof ? proof.instance : undefined;
      const own = instance && this.#induction(instance, owed, next ? aside : frame, sketch);
      const hypothesis = instance && this.#instance(instance, frame, sketch, new Set());
      if (proof.rule === 'rewrite') this.#steps(proof.steps, frame, sketch, new Set());
      if (proof.rule === 'arithmetic') sketch.uses.push(...traitsOf(proof));
      const restated = proof.rule === 'have' ? this.#restated(proof.instance, frame) : undefined;
      const inner = restated ? emptySketch() : sketch;
      for (const each of owed.slice(own ?? 0)) this.#walk(each, aside, inner);
      if (restated)
        sketch.uses.push(...allUses(inner).filter(({ kind }) => kind !== 'hypothesis' && kind !== 'witness'));
      if (!next) return;
      frame = frameAfter(goal, next, frame, restated ?? hypothesis, sketch);
      goal = next;
    }
  }

  #split(
    goal: Obligation,
    { term, branches }: Derivation & { readonly rule: 'cases' },
    owed: readonly Obligation[],
    frame: Frame,
    sketch: Sketch,
  ): void {
    sketch.splits.push({
      term: termIn(term, frame),
      ...blockageOf(this.#symbols, goal, term),
      branches: branches.map((branch, i) => {
        const fields = branch.fields.map(({ name, type }) => uniqueVariable(name, type));
        const names = new Map([...frame.names, ...substitution(branch.fields, fields)]);
        const inner = emptySketch();
        this.#walk(owed[i], { ...frame, names, isOpening: false }, inner);
        return { fields, sketch: inner };
      }),
    });
  }

  /** The induction hypothesis that a claim only puts in another form, under the same quantifiers. */
  #restated({ fact }: Instance, { inductive }: Frame): Hypothesis | undefined {
    if (fact.kind !== 'claim' || inductive.size === 0) return undefined;
    const cited = citations(fact.proof).flatMap((each) => (each.kind === 'hypothesis' ? each.formula : []));
    const [source, ...others] = new Set(cited.flatMap((formula) => inductive.get(formula) ?? []));
    const isAlike = source && sameItems(typesOf(opened(fact.formula).variables), typesOf(source.pending));
    return isAlike && others.length === 0 ? source : undefined;
  }

  #steps(steps: readonly Step[], frame: Frame, sketch: Sketch, seen: Set<object>): void {
    if (seen.has(steps)) return;
    seen.add(steps);
    for (const step of steps) {
      if (step.kind === 'ring') sketch.uses.push(...traitsOf(step));
      else if ('instance' in step) this.#instance(step.instance, frame, sketch, seen);
      else if (step.kind === 'body') {
        const names = new Map(frame.names).set(step.variable, uniqueVariable('x', step.variable.type));
        this.#steps(step.steps, { ...frame, names }, sketch, seen);
      } else if ('steps' in step) this.#steps(step.steps, frame, sketch, seen);
    }
  }

  /** Notes the use of a fact. If that is an induction hypothesis and quantifiers are left, gives what is left of it. */
  #instance(
    { fact, terms: given = [], steps = [] }: Instance,
    frame: Frame,
    sketch: Sketch,
    seen: Set<object>,
  ): Hypothesis | null | undefined {
    this.#steps(steps, frame, sketch, seen);
    const terms = given.map((term) => termIn(term, frame));
    const lemma = fact.kind === 'lemma' ? this.#lemmaOf(fact.statement) : undefined;
    if (lemma) {
      const values = new Map(lemma.variables.slice(0, terms.length).map((each, i) => [each, terms[i]]));
      sketch.uses.push({ kind: 'lemma', lemma, values });
    } else if (fact.kind === 'introduction') sketch.uses.push({ ...fact, kind: 'rule', terms });
    else if (fact.kind === 'equation' || fact.kind === 'tail-equation') {
      const { variables } = (this.#symbols.headEntry(fact.constant) as FunctionEntry).clauses[fact.index];
      const equation = this.#rules.instance({ fact, terms: given.slice(0, variables.length) }, [], []);
      if (fact.constant.name.includes('.'))
        sketch.uses.push({
          kind: 'unfolding',
          call: termIn(argsOf(opened(equation).conclusion)[0], frame),
        });
    }
    if (fact.kind === 'choice') sketch.uses.push({ kind: 'trait', trait: 'choice' });
    if (fact.kind !== 'hypothesis') return undefined;
    const known = frame.inductive.get(fact.formula);
    if (known === undefined) sketch.uses.push(...terms.map((term) => ({ kind: 'witness', term }) as const));
    if (known === undefined || terms.length === 0) return known;
    const taken = known?.pending.slice(0, terms.length) ?? [];
    if (!known || !sameItems(typesOf(taken), typesOf(terms))) {
      sketch.uses.push({ kind: 'hypothesis', values: undefined });
      return null;
    }
    const at = substitution(taken, terms);
    const values = new Map([...known.values].map(([key, value]) => [key, substitute(value, at)]));
    if (known.pending.length > taken.length) return { pending: known.pending.slice(taken.length), values };
    sketch.uses.push({ kind: 'hypothesis', values });
    return undefined;
  }

  /** If the instance is an induction, notes it as a lemma, and gives the number of subgoals that are its cases. */
  #induction(
    { fact, terms = [] }: Instance,
    owed: readonly Obligation[],
    frame: Frame,
    sketch: Sketch,
  ): number | undefined {
    if (!fact.kind.endsWith('induction')) return undefined;
    const principle = fact as Induction['principle'];
    const shape = openUp(this.#rules.instance({ fact }, [], []));
    const predicates = shape.variables;
    const own = predicates.indexOf(headOf(opened(shape.conclusion).conclusion) as Variable);
    const args = terms.slice(
      predicates.length,
      predicates.length + uncurry(predicates[own].type).from.length,
    );
    const atom = 'constant' in principle && fact.kind === 'rule-induction' ? principle.constant : undefined;
    if (atom && args.length > 0 && isInversion(terms[own], args)) {
      sketch.uses.push({ kind: 'inversion', atom: termIn(apply(atom, args), frame) });
      return undefined;
    }

    // What is fixed outside becomes a variable of the lemma.
    const outer = [...new Set(terms.slice(0, predicates.length).flatMap(({ variables }) => variables))];
    const fixed = outer.map(({ name, type }) => uniqueVariable(name, type));
    const names = substitution(outer, fixed);
    let range = substitute(terms[own], names);
    const params = uncurry(range.type).from.map((type, i) => {
      const param = uniqueVariable(args[i]?.kind === 'variable' ? args[i].name : 'a', type);
      range = apply(range, [param]);
      return param;
    });
    const { variables: general, premises, conclusion } = opened(range);
    const shapes = shape.premises.slice(0, owed.length);
    const cases = shapes.map((each, i) =>
      this.#case(each, owed[i], predicates[own], { params, general }, names),
    );
    const induction: Induction = {
      principle: withMeasuresAt(principle, names),
      variables: [...fixed, ...params, ...general],
      premises: [...(atom ? [apply(atom, params)] : []), ...premises],
      conclusion,
      params,
      general,
      cases,
      isMutual: terms.slice(0, predicates.length).some((each, i) => i !== own && !isTrivial(each)),
    };
    const given = [...outer, ...terms.slice(predicates.length)].map((term) => termIn(term, frame));
    const left = frame.toFix.slice(0, induction.variables.length - given.length);
    const all = [...given, ...left].slice(0, induction.variables.length);
    const pairs = all.map((term, i) => [induction.variables[i], term] as const);
    const values = new Map(pairs.filter(([key, term]) => key.type === term.type));
    const itself = { induction, values: substitution(induction.variables, induction.variables) };
    const argument = { symbols: this.#symbols, sketch: emptySketch(), opening: itself };
    sketch.uses.push({ kind: 'lemma', lemma: { ...induction, induction, argument: () => argument }, values });
    if (frame.isOpening) this.#opening = { induction, values };
    return shapes.length;
  }

  /** `shape` is the case as the principle states it, with variables for the claims. */
  #case(
    shape: Term,
    goal: Obligation,
    predicate: Variable,
    { params, general }: Pick<Induction, 'params' | 'general'>,
    names: Values,
  ): InductionCase {
    const { variables, premises, conclusion } = opened(shape);
    const toAssume = premises.map((premise): Hypothesis | null | undefined => {
      if (!premise.variables.includes(predicate)) return undefined;
      const inner = opened(premise);
      if (headOf(inner.conclusion) !== predicate) return null;
      const copies = general.map(({ name, type }) => uniqueVariable(name, type));
      const values = substitution([...params, ...general], [...argsOf(inner.conclusion), ...copies]);
      return { pending: [...inner.variables, ...copies], values };
    });
    const sketch = emptySketch();
    this.#walk(goal, { ...START, names, toFix: [...variables, ...general], toAssume }, sketch);
    return { variables, patterns: headOf(conclusion) === predicate ? argsOf(conclusion) : [], sketch };
  }
}

function isTrivial(predicate: Term): boolean {
  return predicate.kind === 'lambda' ? isTrivial(predicate.body) : predicate === TRUE;
}

function withMeasuresAt(principle: Induction['principle'], names: Values): Induction['principle'] {
  if (principle.kind !== 'measure-induction') return principle;
  const measures = principle.measures.map(({ domain, components }) => ({
    domain,
    components: components.map((each) => substitute(each, names)),
  }));
  return { ...principle, measures };
}
