/** Proofs of termination in a form that another theory can check, so that each is searched for only once. */
import type { Derivation, Entry, Theorem, Theory } from '../../trusted/kernel/index.ts';
import { constantOf, type FunctionDefinition, signatureOf } from '../../trusted/logic/declarations.ts';
import { type Constant, isInterned, type Term, type Variable } from '../../trusted/logic/terms.ts';
import { insist, type TypeVariable } from '../../trusted/logic/types.ts';
import type { Move } from '../../trusted/transcript.ts';
import { mentionedIn } from '../moves.ts';

interface Measure {
  readonly head: Constant;
  readonly params: readonly Variable[];
  readonly body: Term;
}

/** Names occur only within terms, where renaming reaches them. */
type Step =
  | { readonly kind: 'define'; readonly group: readonly Measure[] }
  | { readonly kind: 'prove'; readonly statement: Term; readonly proof: Derivation }
  | { readonly kind: 'establish'; readonly head: Constant };

/** Why a function and its group terminate. Nothing in it is believed. */
export interface Argument {
  readonly head: Constant;
  readonly steps: readonly Step[];
}

const isInvented = (name: string): boolean => /^(size|occursIn)[^.]*$/.test(name);
const headOf = (definition: FunctionDefinition): Constant => constantOf(signatureOf(definition));

/** Undefined if the moves do not establish it, as for a function that does not recur. */
export function argumentFor(moves: readonly Move[], definition: FunctionDefinition): Argument | undefined {
  const establishing = (name: string): number =>
    moves.findLastIndex((move) => move.kind === 'termination' && move.name === name);
  const last = establishing(definition.name);
  if (last < 0) return undefined;
  const invented = new Map(
    moves.flatMap((move, i) =>
      move.kind === 'functions' && isInvented(move.group[0].name)
        ? move.group.map((member) => [member.name, { i, member }] as const)
        : [],
    ),
  );
  const needed = new Set([last]);
  for (const index of needed) {
    const move = moves[index];
    for (const used of 'uses' in move ? move.uses : []) needed.add(used);
    for (const name of invented.size > 0 ? mentionedIn(move) : []) {
      const { i } = invented.get(name) ?? {};
      for (const each of i === undefined ? [] : [i, establishing(name)]) if (each >= 0) needed.add(each);
    }
  }
  const stepOf = (move: Move): readonly Step[] => {
    if (move.kind === 'prove') return [{ kind: 'prove', statement: move.statement, proof: move.proof }];
    if (move.kind === 'termination')
      return [{ kind: 'establish', head: headOf(invented.get(move.name)?.member ?? definition) }];
    if (move.kind !== 'functions') return [];
    const group = move.group.map((each) => ({ head: headOf(each), params: each.params, body: each.body }));
    return [{ kind: 'define', group }];
  };
  const steps = [...needed].sort((a, b) => a - b).flatMap((index) => stepOf(moves[index]));
  return { head: headOf(definition), steps };
}

/** Those for some functions that took more than the structure of the arguments, and so are worth storing. */
export function laboriousArguments(moves: readonly Move[], entries: readonly Entry[]): readonly Argument[] {
  return entries
    .flatMap(
      (entry) =>
        (entry.kind === 'function' &&
          entry.group[0] === entry.name &&
          argumentFor(moves, entry.definition)) ||
        [],
    )
    .filter(({ steps }) => steps.some(({ kind }) => kind === 'define'));
}

/** Whether the kernel accepts it. If not, the theory may be left with some of its measures. */
export function follow(theory: Theory, { head, steps }: Argument): boolean {
  const theorems: Theorem[] = [];
  try {
    for (const step of steps) {
      if (step.kind === 'prove') theorems.push(theory.prove(step.statement, step.proof, theorems));
      else if (step.kind === 'define') defineMeasures(theory, step.group);
      else if (!theory.terminates(step.head.name)) theory.establishTermination(step.head.name, theorems);
    }
    return theory.terminates(head.name);
  } catch {
    return false;
  }
}

/** An argument must never supply the definition of one of the program's own names. */
function defineMeasures(theory: Theory, group: readonly Measure[]): void {
  insist(
    group.every(
      ({ head, params, body }) => [head, ...params, body].every(isInterned) && isInvented(head.name),
    ),
    'a measure has the name of a function of the program',
  );
  if (theory.symbols.entry(group[0].head.name)) return;
  theory.defineFunctions(
    group.map(({ head: { name, typeArgs }, params, body }) => {
      return { kind: 'function', name, typeParams: typeArgs as readonly TypeVariable[], params, body };
    }),
  );
}
