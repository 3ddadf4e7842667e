/** A kernel's theory that keeps a record, from which the evidence for each theorem is cut. */
import {
  type Assumed,
  type Congruence,
  type Derivation,
  type Theorem,
  Theory,
} from '../trusted/kernel/index.ts';
import type {
  Datatype,
  FunctionDefinition,
  IntegerSort,
  Rule,
  Signature,
  Unspecified,
} from '../trusted/logic/declarations.ts';
import type { Term } from '../trusted/logic/terms.ts';
import { sameItems } from '../trusted/logic/types.ts';
import type { Move, Transcript } from '../trusted/transcript.ts';
import { MoveIndex } from './moves.ts';

/** A theory that notes each call which succeeds. It decides nothing. */
export class RecordingTheory extends Theory {
  readonly #moves = new MoveIndex();
  readonly #places = new Map<Theorem, number>();

  /** A lemma that is lent again and again is checked once. */
  readonly #checked = new WeakMap<
    Derivation,
    { readonly theorem: Theorem; readonly lemmas: readonly Theorem[] }
  >();

  get moves(): readonly Move[] {
    return this.#moves.all;
  }

  /** Without what neither the theorems nor the roots rest on. */
  transcript(theorems: readonly Theorem[], roots: readonly string[] = []): Transcript {
    const goals = this.#indices(theorems);
    const needed = this.#moves.neededFor({ goals, roots });
    const places = new Map(needed.map((index, place) => [index, place]));
    const renumber = (indices: readonly number[]): number[] =>
      indices.map((index) => places.get(index) as number);
    const moves = needed
      .map((index) => this.moves[index])
      .map((move) => ('uses' in move ? { ...move, uses: renumber(move.uses) } : move));
    return { moves, goals: renumber(goals), roots };
  }

  override declareIntegers(sort: IntegerSort): void {
    super.declareIntegers(sort);
    this.#moves.add({ kind: 'integers', sort });
  }

  override declareDatatypes(group: readonly Datatype[]): void {
    super.declareDatatypes(group);
    this.#moves.add({ kind: 'datatypes', group });
  }

  override declareConstant(constant: Unspecified): void {
    super.declareConstant(constant);
    this.#moves.add({ kind: 'constant', constant });
  }

  override defineFunctions(definitions: readonly FunctionDefinition[]): void {
    super.defineFunctions(definitions);
    const group = definitions.map(({ measures, congruence, ...essential }) => essential);
    this.#moves.add({ kind: 'functions', group });
  }

  override definePredicates(predicates: readonly Signature[], rules: readonly Rule[]): void {
    super.definePredicates(predicates, rules);
    const group = predicates.map(({ name, typeParams, type }) => ({ name, typeParams, type }));
    this.#moves.add({ kind: 'predicates', group, rules });
  }

  override establishTermination(name: string, theorems: readonly Theorem[]): void {
    super.establishTermination(name, theorems);
    this.#moves.add({ kind: 'termination', name, uses: this.#indices(theorems) });
  }

  override addCongruence(name: string, congruence: Congruence, theorem: Theorem): void {
    super.addCongruence(name, congruence, theorem);
    this.#moves.add({ kind: 'congruence', name, congruence, uses: this.#indices([theorem]) });
  }

  override assume({ formula, kind, text }: Assumed): Theorem {
    const assumed = { formula, kind, text };
    return this.#made(super.assume(assumed), { kind: 'assume', assumed });
  }

  override prove(statement: Term, proof: Derivation, lemmas: readonly Theorem[] = []): Theorem {
    const known = this.#checked.get(proof);
    if (known?.theorem.statement === statement && sameItems(known.lemmas, lemmas)) return known.theorem;
    const theorem = super.prove(statement, proof, lemmas);
    this.#checked.set(proof, { theorem, lemmas });
    return this.#made(theorem, { kind: 'prove', statement, proof, uses: this.#indices(lemmas) });
  }

  #made(theorem: Theorem, move: Move): Theorem {
    this.#places.set(theorem, this.#moves.add(move));
    return theorem;
  }

  #indices(theorems: readonly Theorem[]): readonly number[] {
    return theorems.flatMap((theorem) => this.#places.get(theorem) ?? []);
  }
}
