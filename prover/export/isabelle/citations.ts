/** How a proof names an instance of a fact. Unification finds its terms, except where it might find others. */
import type { Derivation, Fact, Instance, TheoryFact } from '../../trusted/kernel/index.ts';
import { FALSE, operands } from '../../trusted/logic/formulas.ts';
import { apply, argsOf, headOf, subterms, type Term, type Variable } from '../../trusted/logic/terms.ts';
import { BOOL, isArrow } from '../../trusted/logic/types.ts';
import { completing, type Frame, layersOf, opening } from './frame.ts';
import { blocks, by, introduction } from './methods.ts';
import { variableFor } from './printer.ts';
import { type Cited, type Source, withAttribute, type Writer } from './scene.ts';

/** Finds Isabelle's counterpart of a kernel fact, with its `needs` at the types of the citation. */
export type Resolve = (fact: TheoryFact) => Source;

/** An induction rule, applied to its predicates and cases. `terms` and `proofs` are the arguments that are left over. */
interface Induction {
  readonly formula: Term;
  readonly proof: (methods: readonly string[]) => readonly string[];
  readonly terms: readonly Term[];
  readonly proofs: readonly Derivation[];
}

function isApplied(v: Term, formula: Term): boolean {
  return [...subterms(formula)].some((part) => part.kind === 'application' && part.head === v);
}

/** The attribute `where x = … and …`. A name such as `x1` is written `?x1.0`, or Isabelle would read the digit as an index. */
export function instantiation(values: readonly (readonly [name: string, term: string])[]): string {
  const quoted = (text: string): string => (/^[A-Za-z][\w']*$/.test(text) ? text : `"${text}"`);
  return `where ${values.map(([name, text]) => `${/\d$/.test(name) ? `?${name}.0` : name} = ${quoted(text)}`).join(' and ')}`;
}

export class Citer {
  /** The assumptions that the lemma rests on, each with its label, by their text. */
  readonly needs = new Map<string, { readonly name: string; readonly formula: Term }>();
  readonly #writer: Writer;
  readonly #resolve: Resolve;

  constructor(writer: Writer, resolve: Resolve) {
    this.#writer = writer;
    this.#resolve = resolve;
  }

  /** States and proves the instance in the frame, unless it is there already, and gives its label. */
  stated(frame: Frame, instance: Instance): string {
    const formula = this.#writer.rules.instance(instance, frame.hypotheses, []);
    const known = frame.reference(formula);
    if (known && !known.parameters) return known.name;
    return this.#proved(frame, formula, { rule: 'apply', instance });
  }

  /** The proof of a goal by an instance. */
  closing(frame: Frame, goal: Term, instance: Instance, methods: readonly string[]): readonly string[] {
    const [source, statement] = this.#source(frame, instance.fact);
    const { terms = [], proofs = [], steps = [] } = instance;
    const missing = (source.parameters ? layersOf(statement).length : 0) - terms.length - proofs.length;
    const formula = this.#writer.rules.instance(instance, frame.hypotheses, []);
    if (formula === goal && steps.length === 0) {
      if (missing > 0) return this.#completed(frame, goal, missing, instance, methods);
      if (missing === 0 && source.isInduction)
        return this.#induction(frame, source, statement, terms, proofs).proof(methods);
    }
    const { name } = this.#cited(frame, instance, source, statement);
    return by([...methods, `rule ${formula === goal ? name : withAttribute(name, 'THEN FalseE')}`]);
  }

  cited(frame: Frame, instance: Instance): Cited {
    return this.#cited(frame, instance, ...this.#source(frame, instance.fact));
  }

  /** States the instance that is cited, and gives its name. */
  exactly(frame: Frame, { name, formula, holes }: Cited): string {
    const known = frame.reference(formula);
    if (known && !known.parameters) return known.name;
    return holes.length === 0 ? name : frame.have('p', formula, by([`rule ${name}`]));
  }

  /** Cites a fact with `where` and `OF`. There must be a term for each of its `⋀`s and a proof for each of its `⟹`s. */
  applied(
    frame: Frame,
    source: Source,
    statement: Term,
    terms: readonly Term[],
    proofs: readonly Derivation[],
  ): Cited {
    const own = source.parameters ? layersOf(statement).length : 0;
    const isDeep = terms.length + proofs.length > layersOf(statement).length;
    const [named, premises, further] = [[] as (readonly [string, string])[], [] as string[], [] as string[]];
    const holes: Variable[] = [];
    let [formula, pattern] = [statement, statement];
    for (let taken = 0, discharged = 0; taken < terms.length || discharged < proofs.length;) {
      const isOwn = taken + discharged < own;
      const [range] = (taken < terms.length && operands('forall', pattern)) || [];
      if (!range) {
        const name = this.#premise(frame, argsOf(formula)[0], proofs[discharged++]);
        if (isOwn) premises.push(name);
        else further.push(`THEN mp, OF ${name}`);
        [formula, pattern] = [argsOf(formula)[1], argsOf(pattern)[1]];
        continue;
      }
      const [term, hole] = [terms[taken], variableFor(range)];
      const body = apply(range, [hole]);
      const isAmbiguous = isApplied(hole, body) && (proofs.length > 0 || !this.#isMatched(hole, body));
      const isGiven = body.variables.includes(hole) && (isAmbiguous || (isDeep && hole.type === BOOL));
      const text = isGiven ? frame.printer.term(term) : '';
      if (!isOwn) further.push(isGiven ? `THEN spec[${instantiation([['x', text]])}]` : 'THEN spec');
      else if (isGiven) named.push([source.parameters?.[taken] as string, text]);
      if (!isGiven) holes.push(hole);
      [formula, pattern] = [apply(argsOf(formula)[0], [term]), isGiven ? apply(range, [term]) : body];
      taken++;
    }
    const name = [...further].reduce(withAttribute, this.#start(frame, source, named, premises));
    return { name, formula, pattern, holes };
  }

  /** Whether a variable is an argument of the call on the left of an equation. */
  #isMatched(hole: Variable, formula: Term): boolean {
    for (
      let [range] = operands('forall', formula) ?? [];
      range?.kind === 'lambda';
      [range] = operands('forall', formula) ?? []
    )
      formula = range.body;
    const [left] = operands('=', formula) ?? [];
    return left !== undefined && headOf(left).kind === 'constant' && argsOf(left).includes(hole);
  }

  #cited(frame: Frame, instance: Instance, source: Source, statement: Term): Cited {
    const { terms = [], proofs = [], steps = [] } = instance;
    const exact = (name: string, formula: Term): Cited => ({ name, formula, pattern: formula, holes: [] });
    if (steps.length > 0) {
      const cited = this.#cited(frame, { ...instance, steps: [] }, source, statement);
      const start = cited.holes.some((hole) => isArrow(hole.type)) ? this.exactly(frame, cited) : cited.name;
      const { name, result } = this.#writer.calculator.equation(frame, cited.formula, steps);
      return name ? exact(`iffD1[OF ${name} ${start}]`, result) : { ...cited, formula: result };
    }
    const missing = (source.parameters ? layersOf(statement).length : 0) - terms.length - proofs.length;
    if (missing > 0) {
      const formula = this.#writer.rules.instance(instance, frame.hypotheses, []);
      return exact(frame.have('p', formula, this.#completed(frame, formula, missing, instance, [])), formula);
    }
    if (!source.isInduction) return this.applied(frame, source, statement, terms, proofs);
    const rest = this.#induction(frame, source, statement, terms, proofs);
    const name = frame.have('p', rest.formula, rest.proof([]));
    return this.applied(frame, { name, needs: [] }, rest.formula, rest.terms, rest.proofs);
  }

  /** Proves a goal with `∀` and `⟶` from a fact with `⋀` and `⟹`, by fixing and assuming `count` of them. */
  #completed(
    frame: Frame,
    goal: Term,
    count: number,
    instance: Instance,
    methods: readonly string[],
  ): readonly string[] {
    const proof = completing(goal, count, instance);
    const rules = layersOf(goal).slice(0, count).map(introduction);
    return blocks([...methods, ...rules], [this.#writer.block(frame, goal, count, proof)]);
  }

  #induction(
    frame: Frame,
    source: Source,
    statement: Term,
    terms: readonly Term[],
    proofs: readonly Derivation[],
  ): Induction {
    const named: (readonly [string, string])[] = [];
    const frames: Frame[] = [];
    const predicates: Variable[] = [];
    let hasCases: boolean | undefined;
    let [formula, pattern, taken] = [statement, statement, 0];
    for (const layer of layersOf(statement)) {
      const [actual, general] = [argsOf(formula), argsOf(pattern)];
      if (layer === 'assume') {
        const inductive = premisesOf(general[0]).flatMap((premise, i) =>
          premise.variables.some((v) => predicates.includes(v)) ? [i] : [],
        );
        const [count, proof] = [layersOf(general[0]).length, proofs[frames.length]];
        const shapes = premisesOf(general[0]).map(layersOf);
        const isConditional = source.isRecursion && shapes.some((shape) => shape.length > 0);
        hasCases ||= isConditional;
        frames.push(
          isConditional
            ? this.#writer.recursiveCase(frame, frames.length, opening(actual[0], count, proof), shapes)
            : this.#writer.block(frame, actual[0], count, proof, inductive),
        );
        [formula, pattern] = [actual[1], general[1]];
        continue;
      }
      const hole = variableFor(general[0]);
      [formula, pattern] = [apply(actual[0], [terms[taken]]), apply(general[0], [hole])];
      if (frames.length === 0) predicates.push(hole);
      if ((frames.length === 0 || isArrow(hole.type)) && pattern.variables.includes(hole))
        named.push([source.parameters?.[taken] as string, frame.printer.term(terms[taken])]);
      taken++;
    }
    const rule = this.#start(frame, source, named, []);
    const proof = (methods: readonly string[]): readonly string[] =>
      blocks([...methods, `rule ${rule}`, ...(hasCases ? ['goal_cases'] : [])], frames);
    return { formula, proof, terms: terms.slice(taken), proofs: proofs.slice(frames.length) };
  }

  #start(
    frame: Frame,
    source: Source,
    named: readonly (readonly [string, string])[],
    premises: readonly string[],
  ): string {
    const needs = source.needs.map((formula) => this.#need(frame, formula));
    if (!source.parameters && needs.length > 0) return needs[0];
    const context = [...(source.context ?? [])].map(([v, name]) => [name, frame.printer.term(v)] as const);
    const attributes = [
      ...(named.length + context.length > 0 ? [instantiation([...named, ...context])] : []),
      ...(needs.length + premises.length > 0 ? [`OF ${[...needs, ...premises].join(' ')}`] : []),
    ];
    return attributes.reduce(withAttribute, source.name);
  }

  #need(frame: Frame, formula: Term): string {
    const text = frame.printer.term(formula);
    if (!this.needs.has(text)) this.needs.set(text, { name: `a${this.needs.size + 1}`, formula });
    return this.needs.get(text)?.name as string;
  }

  #premise(frame: Frame, formula: Term, proof: Derivation): string {
    const known = frame.reference(formula);
    if (known && !known.parameters) return known.name;
    const isTrue =
      proof.rule === 'apply' && proof.instance.fact.kind === 'truth' && !proof.instance.steps?.length;
    return isTrue && formula !== FALSE ? 'TrueI' : this.#proved(frame, formula, proof);
  }

  /** States and proves a formula. If one instance proves it, the facts for that go into this frame, to save a block. */
  #proved(frame: Frame, formula: Term, proof: Derivation): string {
    const lines =
      proof.rule === 'apply'
        ? this.closing(frame, formula, proof.instance, [])
        : this.#writer.proof(frame, formula, proof);
    return frame.have('p', formula, lines);
  }

  #source(frame: Frame, fact: Fact): readonly [Source, Term] {
    const statement = this.#writer.rules.instance({ fact }, frame.hypotheses, []);
    switch (fact.kind) {
      case 'truth':
        return [{ name: 'TrueI', needs: [] }, statement];
      case 'hypothesis':
        return [{ name: '', ...frame.reference(statement), needs: [] }, statement];
      case 'claim':
        return [{ name: this.#premise(frame, statement, fact.proof), needs: [] }, statement];
      default:
        return [this.#resolve(fact), statement];
    }
  }
}

/** The leading premises of a formula, with its bound variables loose. */
function premisesOf(formula: Term): readonly Term[] {
  return layersOf(formula).flatMap((layer) => {
    const [first, rest] = argsOf(formula);
    formula = first.kind === 'lambda' && layer === 'fix' ? first.body : rest;
    return layer === 'assume' ? [first] : [];
  });
}
