/** All that a kernel was told on the way to some theorems, so that another can be told the same. */
import {
  type Assumed,
  type Congruence,
  type Derivation,
  domainOf,
  type Theorem,
  Theory,
} from './kernel/index.ts';
import type {
  Datatype,
  FunctionDefinition,
  IntegerSort,
  Rule,
  Signature,
  Unspecified,
} from './logic/declarations.ts';
import { caseName } from './logic/formulas.ts';
import { headName, subterms, type Term } from './logic/terms.ts';
import type { Type } from './logic/types.ts';

/** One call of the kernel. A theorem is referred to by the index of the move that made it. */
export type Move =
  | { readonly kind: 'integers'; readonly sort: IntegerSort }
  | { readonly kind: 'datatypes'; readonly group: readonly Datatype[] }
  | { readonly kind: 'constant'; readonly constant: Unspecified }
  | { readonly kind: 'functions'; readonly group: readonly FunctionDefinition[] }
  | { readonly kind: 'predicates'; readonly group: readonly Signature[]; readonly rules: readonly Rule[] }
  | { readonly kind: 'assume'; readonly assumed: Assumed }
  | {
      readonly kind: 'prove';
      readonly statement: Term;
      readonly proof: Derivation;
      readonly uses: readonly number[];
    }
  | { readonly kind: 'termination'; readonly name: string; readonly uses: readonly number[] }
  | {
      readonly kind: 'congruence';
      readonly name: string;
      readonly congruence: Congruence;
      readonly uses: readonly number[];
    };

export interface Transcript {
  readonly moves: readonly Move[];
  /** The moves that make the theorems which it is about. */
  readonly goals: readonly number[];
  /** The declarations that it is about, beside those under the goals. */
  readonly roots: readonly string[];
}

/** A theory that notes each call which succeeds. It decides nothing. */
export class RecordingTheory extends Theory {
  readonly #moves: Move[] = [];
  readonly #places = new Map<Theorem, number>();

  get moves(): readonly Move[] {
    return this.#moves;
  }

  /** Without what neither the theorems nor the roots rest on. */
  transcript(theorems: readonly Theorem[], roots: readonly string[] = []): Transcript {
    return essence({ moves: this.#moves, goals: this.#indices(theorems), roots });
  }

  override declareIntegers(sort: IntegerSort): void {
    super.declareIntegers(sort);
    this.#moves.push({ kind: 'integers', sort });
  }

  override declareDatatypes(group: readonly Datatype[]): void {
    super.declareDatatypes(group);
    this.#moves.push({ kind: 'datatypes', group });
  }

  override declareConstant(constant: Unspecified): void {
    super.declareConstant(constant);
    this.#moves.push({ kind: 'constant', constant });
  }

  override defineFunctions(definitions: readonly FunctionDefinition[]): void {
    super.defineFunctions(definitions);
    const group = definitions.map(({ partial, measures, congruence, ...essential }) => essential);
    this.#moves.push({ kind: 'functions', group });
  }

  override definePredicates(predicates: readonly Signature[], rules: readonly Rule[]): void {
    super.definePredicates(predicates, rules);
    const group = predicates.map(({ name, typeParams, type }) => ({ name, typeParams, type }));
    this.#moves.push({ kind: 'predicates', group, rules });
  }

  override establishTermination(name: string, theorems: readonly Theorem[]): void {
    super.establishTermination(name, theorems);
    this.#moves.push({ kind: 'termination', name, uses: this.#indices(theorems) });
  }

  override addCongruence(name: string, congruence: Congruence, theorem: Theorem): void {
    super.addCongruence(name, congruence, theorem);
    this.#moves.push({ kind: 'congruence', name, congruence, uses: this.#indices([theorem]) });
  }

  override assume({ formula, kind, text }: Assumed): Theorem {
    const assumed = { formula, kind, text };
    return this.#made(super.assume(assumed), { kind: 'assume', assumed });
  }

  override prove(statement: Term, proof: Derivation, lemmas: readonly Theorem[] = []): Theorem {
    const theorem = super.prove(statement, proof, lemmas);
    return this.#made(theorem, { kind: 'prove', statement, proof, uses: this.#indices(lemmas) });
  }

  #made(theorem: Theorem, move: Move): Theorem {
    this.#places.set(theorem, this.#moves.push(move) - 1);
    return theorem;
  }

  #indices(theorems: readonly Theorem[]): readonly number[] {
    return theorems.flatMap((theorem) => this.#places.get(theorem) ?? []);
  }
}

/** Makes one move, given the theorems of those before it. Throws a `Rejection` if the kernel refuses. */
export function play(
  theory: Theory,
  move: Move,
  made: readonly (Theorem | undefined)[],
): Theorem | undefined {
  const used = 'uses' in move ? move.uses.flatMap((index) => made[index] ?? []) : [];
  switch (move.kind) {
    case 'integers':
      return void theory.declareIntegers(move.sort);
    case 'datatypes':
      return void theory.declareDatatypes(move.group);
    case 'constant':
      return void theory.declareConstant(move.constant);
    case 'functions':
      return void theory.defineFunctions(move.group);
    case 'predicates':
      return void theory.definePredicates(move.group, move.rules);
    case 'assume':
      return theory.assume(move.assumed);
    case 'prove':
      return theory.prove(move.statement, move.proof, used);
    case 'termination':
      return void theory.establishTermination(move.name, used);
    case 'congruence':
      return void theory.addCongruence(move.name, move.congruence, used[0]);
  }
}

/** The names that a move declares. Those of types begin with `type `. */
export function declaredBy(move: Move): readonly string[] {
  switch (move.kind) {
    case 'integers':
      return [`type ${move.sort.name}`];
    case 'datatypes':
      return move.group.flatMap(({ name, constructors }) => [
        `type ${name}`,
        caseName(name),
        ...constructors.map((constructor) => constructor.name),
      ]);
    case 'constant':
      return [move.constant.name];
    case 'functions':
      return move.group.flatMap((definition) => [definition.name, domainOf(definition).name]);
    case 'predicates':
      return move.group.map(({ name }) => name);
    default:
      return [];
  }
}

/** The names in all the terms and types of some data, in the form that `declaredBy` gives. */
export function mentionedIn(data: object): ReadonlySet<string> {
  const names = new Set<string>();
  const parts = new Set<object>([data]);
  for (const part of parts) {
    const node = 'id' in part ? (part as Term | Type) : undefined;
    if (node?.kind === 'constant') names.add(node.name);
    if (node?.kind === 'named') names.add(`type ${node.name}`);
    for (const inner of Object.values(part))
      if (typeof inner === 'object' && inner !== null) parts.add(inner);
  }
  return names;
}

/** The indices of the moves that it rests on, in order. Of a function that `isEvident`, termination is not asked. */
export function neededMoves(
  { moves, goals, roots }: Transcript,
  isEvident?: (name: string) => boolean,
): readonly number[] {
  const declaring = new Map(moves.flatMap((move, i) => declaredBy(move).map((name) => [name, i] as const)));
  const about = (kind: 'termination' | 'congruence', name: string): readonly number[] =>
    moves.flatMap((move, i) => (move.kind === kind && move.name === name ? [i] : []));
  const needed = new Set([...goals, ...roots.flatMap((name) => declaring.get(name) ?? [])]);
  for (const index of needed) {
    const move = moves[index];
    const further = [
      ...('uses' in move ? move.uses : []),
      ...[...mentionedIn(move)].flatMap((name) => declaring.get(name) ?? []),
      ...(move.kind === 'functions' ? move.group : []).flatMap(({ name }) =>
        isEvident?.(name) ? [] : about('termination', name),
      ),
      ...(move.kind === 'functions' ? receiversOf(move.group) : [])
        .flatMap((name) => about('congruence', name))
        .filter((earlier) => earlier < index),
    ];
    for (const each of further) needed.add(each);
  }
  return [...needed].sort((a, b) => a - b);
}

/** The functions in whose arguments a group recurs. */
export function receiversOf(group: readonly FunctionDefinition[]): readonly string[] {
  const calls = group
    .flatMap(({ body }) => [...subterms(body)])
    .filter((part) => part.kind === 'application');
  const receiving = calls.filter(({ args }) => args.some((arg) => recursIn(arg, group)));
  return [...new Set(receiving.flatMap((call) => headName(call) ?? []))];
}

export function recursIn(term: Term, group: readonly { readonly name: string }[]): boolean {
  return [...subterms(term)].some(
    (part) => part.kind === 'constant' && group.some(({ name }) => name === part.name),
  );
}

function essence(transcript: Transcript): Transcript {
  const needed = neededMoves(transcript);
  const places = new Map(needed.map((index, place) => [index, place]));
  const renumber = (indices: readonly number[]): number[] =>
    indices.map((index) => places.get(index) as number);
  const moves = needed
    .map((index) => transcript.moves[index])
    .map((move) => ('uses' in move ? { ...move, uses: renumber(move.uses) } : move));
  return { ...transcript, moves, goals: renumber(transcript.goals) };
}
