/** Reads a goal about loops over a list of commands as a machine. */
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
import type { Machine } from './machine.ts';
import { State } from './records.ts';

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
