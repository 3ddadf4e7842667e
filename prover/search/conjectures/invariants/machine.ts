/**
 * A goal about loops over a list of commands, read as a transition system. Its state is the fields of the loops' states.
 */
import { type Conjecture, conjecture, openUp } from '../../../trusted/logic/conjecture.ts';
import { and, conjuncts, implies, TRUE } from '../../../trusted/logic/formulas.ts';
import { substitute, substitution } from '../../../trusted/logic/substitution.ts';
import { subterms, type Term, type Variable } from '../../../trusted/logic/terms.ts';
import type { Context } from '../../context.ts';
import { Namer } from '../../naming.ts';
import { replaceIn } from '../../occurrences.ts';
import { listType, type ListType } from '../lists/list-type.ts';
import type { Vocabulary } from '../lists/vocabulary.ts';
import { survivesNarrowing } from '../plausibility.ts';
import { foldsIn } from './folds.ts';
import { withGhosts } from './ghosts.ts';
import { exposed, loopAt } from './loops.ts';
import { State } from './records.ts';

export interface Machine {
  /** Its commands are no syntax trees, its loops take apart no other list or tree, and it is no mere sum of numbers. */
  readonly isTypical: boolean;
  readonly list: ListType;
  readonly words: Vocabulary;
  /** The goal's other variables, which no command changes, and its premises about those alone. */
  readonly params: readonly Variable[];
  readonly given: readonly Term[];
  readonly fields: readonly Variable[];
  /** The last of the fields, which the program does not have. One of them may be the commands so far. */
  readonly ghosts: readonly Variable[];
  readonly history: Variable | undefined;
  /** The loops' states and the records within them, as constructors applied to the fields. */
  readonly records: readonly Term[];
  /** The value of each field at the start, and after `command` if the `guard` holds. */
  readonly initial: readonly Term[];
  readonly next: readonly Term[];
  readonly guard: readonly Term[];
  readonly command: Variable;
  /** The commands that are still to come, and the goal for a run of those from any state. */
  readonly commands: Variable;
  readonly claim: Conjecture;
  /**
   * Where the last command comes first, as in `foldr`: the value of each field after all the commands. The claim is
   * then about the state alone.
   */
  readonly fold: readonly Term[] | undefined;
}

/** The ways to read a goal as a machine with these commands: without ghost fields, and with them. */
export function* machinesIn(
  context: Context,
  words: Vocabulary,
  goal: Conjecture,
  commands: Variable,
): Generator<Machine> {
  const { symbols, recursion } = context;
  const plain = openUp(exposed(context, implies(goal.premises, goal.conclusion), commands));
  const formulas: readonly Term[] = [plain.conclusion, ...plain.premises.flatMap(conjuncts)];
  const all = [...subterms(and(formulas))].flatMap(
    (part) => (part.loose === 0 && loopAt(context, part, commands)) || [],
  );
  // One that goes down what another has made, as `take 3 (run commands)` does, is only a part of the claim.
  const loops = all.filter(
    ({ call }) => !all.some((inner) => inner.call !== call && subterms(call).has(inner.call)),
  );
  if (loops.length === 0) return yield* foldsIn(context, words, formulas, commands);
  const list = listType(symbols, commands.type) as ListType;
  const namer = new Namer(formulas);
  const command = namer.fresh('c', list.element);
  const longer = list.onto(command, commands);
  const state = new State(context, words, namer);
  const [calls, continues] = [new Map<Term, Term>(), new Set<Term>()];
  for (const loop of loops) {
    const general = state.enter(loop, commands, longer);
    if (general) calls.set(loop.call, general.call);
    if (general && general.continues !== TRUE) continues.add(general.continues);
  }
  if (calls.size === 0) return;

  const { fields, records, initial, next } = state;
  const [conclusion, ...premises] = [...calls].reduce(
    (terms, [old, call]) => replaceIn(terms, old, call),
    formulas,
  );
  const over = (formula: Term, some: Term): Term => substitute(formula, new Map([[commands, some]]));
  const single = (formula: Term): Term => over(formula, list.onto(command, list.nil));
  const inner = premises.filter(({ variables }) => variables.includes(commands));
  // Such as `all valid commands`. Only the commands that they allow need to keep an invariant.
  const restrictions = inner.filter((each) => {
    const later = implies([...continues], substitute(each, substitution(fields, next)));
    return survivesNarrowing(context, conjecture([over(each, longer)], and([single(each), later])));
  });
  const others = inner.filter((each) => !restrictions.includes(each));
  const machine: Machine = {
    ...{ list, words, fields, records, initial, next, command, commands },
    params: and(formulas).variables.filter((v) => v !== commands),
    given: premises.filter((each) => !inner.includes(each)),
    isTypical:
      ![list.element, ...recursion.partsOf(list.element)].some(
        (type) => recursion.isRecursive(type) && !listType(symbols, type),
      ) &&
      loops.every((loop) => calls.has(loop.call) && !loop.consumes) &&
      (records.length > 0 || symbols.datatype(list.element) !== undefined),
    fold: undefined,
    ghosts: [],
    history: undefined,
    guard: [...restrictions.map(single), ...continues],
    claim: conjecture(restrictions, implies(others, conclusion)),
  };
  yield machine;
  const haunted = withGhosts(context, machine, [...calls.values()], namer);
  if (haunted.ghosts.length > 0) yield haunted;
}

/** A formula about the state, as it reads after the command. */
export function afterwards({ fields, next }: Machine, formula: Term): Term {
  return substitute(formula, substitution(fields, next));
}

/** The claim's premises and conclusion for other commands. */
export function claimFor({ claim, commands }: Machine, some: Term): Conjecture {
  const at = (formula: Term): Term => substitute(formula, new Map([[commands, some]]));
  return conjecture(claim.premises.map(at), at(claim.conclusion));
}
