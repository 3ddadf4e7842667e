/** One block of an Isar proof: the lines written so far, and the variables and facts in scope. */
import type { Derivation, Instance } from '../../trusted/kernel/index.ts';
import { operands } from '../../trusted/logic/formulas.ts';
import { apply, type Term, type Variable } from '../../trusted/logic/terms.ts';
import { indented } from './document.ts';
import { type Printer, variableFor } from './printer.ts';
import type { Reference } from './vocabulary.ts';

const WIDTH = 100;

export class Frame {
  printer: Printer;
  readonly lines: string[] = [];
  #facts: Map<Term, Reference>;
  #hypotheses: readonly Term[] | undefined;
  /** How many labels have been given with each prefix. All the blocks of one lemma share it. */
  readonly #counts: Map<string, number>;

  constructor(
    printer: Printer,
    facts: ReadonlyMap<Term, Reference> = new Map(),
    counts = new Map<string, number>(),
  ) {
    [this.printer, this.#facts, this.#counts] = [printer, new Map(facts), counts];
  }

  inner(): Frame {
    return new Frame(this.printer, this.#facts, this.#counts);
  }

  /** Every fact with a label here: the kernel's hypotheses, and the steps that have been stated on the way. */
  get hypotheses(): readonly Term[] {
    return (this.#hypotheses ??= [...this.#facts.keys()]);
  }

  reference(formula: Term): Reference | undefined {
    return this.#facts.get(formula);
  }

  know(formula: Term, reference: Reference): void {
    this.#facts.set(formula, reference);
    this.#hypotheses = undefined;
  }

  /** Replaces each fact by another, or by none. */
  revise(change: (formula: Term, reference: Reference) => readonly (readonly [Term, Reference])[]): void {
    this.#facts = new Map([...this.#facts].flatMap(([formula, reference]) => change(formula, reference)));
    this.#hypotheses = undefined;
  }

  /** Brings variables into scope, and forgets the facts about earlier variables of the same names. */
  bind(variables: readonly Variable[], distinct = false): void {
    this.printer = this.printer.with(variables, distinct);
    this.revise((formula, reference) =>
      formula.variables.some((v) => variables.includes(v)) ? [] : [[formula, reference]],
    );
  }

  /** `h` is for what is assumed, `p` for what is proved, and `e` for equations. */
  label(prefix: 'h' | 'IH' | 'p' | 'e'): string {
    const count = (this.#counts.get(prefix) ?? 0) + 1;
    this.#counts.set(prefix, count);
    return `${prefix}${count}`;
  }

  /** A statement, and its proof. */
  write(statement: string, proof: readonly string[]): void {
    if (proof.length > 1) this.lines.push(statement, ...proof);
    else if (statement.length + proof[0].length < WIDTH || proof[0] === '.')
      this.lines.push(`${statement} ${proof[0]}`);
    else this.lines.push(statement, ...indented(proof));
  }

  /** States a formula under a new label, which it gives. */
  have(prefix: 'IH' | 'p' | 'e', formula: Term, proof: readonly string[]): string {
    const name = this.label(prefix);
    this.write(`have ${name}: "${this.printer.term(formula)}"`, proof);
    this.know(formula, { name });
    return name;
  }
}

export type Layer = 'fix' | 'assume';

/** The layers of a formula: its leading quantifiers and premises, which a proof would `fix` and `assume`. */
export function layersOf(formula: Term): readonly Layer[] {
  const layers: Layer[] = [];
  for (;;) {
    const [[range], [, rest]] = [operands('forall', formula) ?? [], operands('implies', formula) ?? []];
    if (range?.kind !== 'lambda' && !rest) return layers;
    layers.push(rest ? 'assume' : 'fix');
    formula = range?.kind === 'lambda' ? range.body : rest;
  }
}

export interface Opening {
  /** Variables and premises, in order. */
  readonly parts: readonly (readonly [Layer, Term])[];
  readonly conclusion: Term;
  readonly proof: Derivation;
}

/** Fixes and assumes `count` layers of a goal. If the derivation opens fewer, the rest is proved as a claim and instantiated. */
export function opening(formula: Term, count: number, proof: Derivation): Opening {
  const parts: (readonly [Layer, Term])[] = [];
  let applied: (Instance & { terms: Term[]; proofs: Derivation[] }) | undefined;
  for (let i = 0; i < count; i++) {
    if (proof.rule !== 'fix' && proof.rule !== 'assume')
      applied ??= { fact: { kind: 'claim', formula, proof }, terms: [], proofs: [] };
    const [range] = operands('forall', formula) ?? [];
    const [premise, rest] = operands('implies', formula) ?? [];
    const part = !range ? premise : proof.rule === 'fix' ? proof.variable : variableFor(range);
    parts.push([range ? 'fix' : 'assume', part]);
    formula = range ? apply(range, [part]) : rest;
    if (proof.rule === 'fix' || proof.rule === 'assume') proof = proof.next;
    else if (range) applied?.terms.push(part);
    else applied?.proofs.push(assumption(part));
  }
  return { parts, conclusion: formula, proof: applied ? { rule: 'apply', instance: applied } : proof };
}

export function assumption(formula: Term): Derivation {
  return { rule: 'apply', instance: { fact: { kind: 'hypothesis', formula } } };
}

/** Takes so many layers off a goal, and closes it by an instance with their variables and premises added. */
export function completing(
  formula: Term,
  count: number,
  { fact, terms = [], proofs = [] }: Instance,
): Derivation {
  const { parts } = opening(formula, count, { rule: 'stuck' });
  const of = (wanted: Layer): readonly Term[] =>
    parts.flatMap(([layer, part]) => (layer === wanted ? [part] : []));
  const instance = {
    fact,
    terms: [...terms, ...of('fix')],
    proofs: [...proofs, ...of('assume').map(assumption)],
  };
  return parts.reduceRight<Derivation>(
    (next, [layer, part]) =>
      layer === 'fix' ? { rule: 'fix', variable: part as Variable, next } : { rule: 'assume', next },
    { rule: 'apply', instance },
  );
}
