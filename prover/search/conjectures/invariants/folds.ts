/** A machine that takes its commands from the end of the list: `foldr step initial`, or a function written likewise. */
import type { FunctionEntry } from '../../../trusted/kernel/index.ts';
import { conjecture } from '../../../trusted/logic/conjecture.ts';
import { and, implies } from '../../../trusted/logic/formulas.ts';
import { substitute } from '../../../trusted/logic/substitution.ts';
import { argsOf, subterms, type Term, type Variable } from '../../../trusted/logic/terms.ts';
import { isRecursiveCall } from '../../blockers.ts';
import type { Context } from '../../context.ts';
import { Namer } from '../../naming.ts';
import { replaceIn } from '../../occurrences.ts';
import { clauseAt } from '../../unfolding.ts';
import { listType, type ListType } from '../lists/list-type.ts';
import type { Vocabulary } from '../lists/vocabulary.ts';
import type { Machine } from './machine.ts';
import { leavesOf, recordOf, State } from './records.ts';

/** Only a record counts as a state here, or every function of lists would be a machine. The goal's conclusion comes first. */
export function foldsIn(
  context: Context,
  words: Vocabulary,
  formulas: readonly Term[],
  commands: Variable,
): readonly Machine[] {
  const { symbols, recursion } = context;
  const list = listType(symbols, commands.type) as ListType;
  const call = [...subterms(and(formulas))].find(
    (part) =>
      part.loose === 0 &&
      argsOf(part).includes(commands) &&
      isRecursiveCall(context, part) &&
      recordOf(context, part.type) &&
      recursion.shape(symbols.headEntry(part) as FunctionEntry).structural,
  );
  if (!call) return [];
  const namer = new Namer(formulas);
  const [command, history] = [namer.fresh('c', list.element), namer.fresh('done', commands.type)];
  const over = (term: Term, some: Term): Term => substitute(term, new Map([[commands, some]]));
  const [start, step] = [list.nil, list.onto(command, commands)].map(
    (some) => clauseAt(symbols, over(call, some))?.term,
  );
  if (!start || !step) return [];
  const state = new State(context, words, namer);
  const pattern = state.patternFor(call.type);
  const [next, conclusion, ...premises] = replaceIn([step, ...formulas], call, pattern).map((each) =>
    over(each, history),
  );
  state.add(pattern, start, next);
  const params = and(formulas).variables.filter((v) => v !== commands);
  const given = premises.filter(({ variables }) => variables.every((v) => params.includes(v)));
  const claim = implies(
    premises.filter((each) => !given.includes(each)),
    conclusion,
  );
  const ghosts = [claim, next].some(({ variables }) => variables.includes(history)) ? [history] : [];
  return [
    {
      ...{ list, words, params, given, ghosts, command, commands },
      isTypical:
        symbols.datatype(list.element) !== undefined &&
        !recursion.isRecursive(list.element) &&
        !recordOf(context, list.element),
      records: state.records,
      fields: [...state.fields, ...ghosts],
      history: ghosts.at(0),
      initial: [...state.initial, ...ghosts.map(() => list.nil)],
      next: [...state.next, ...ghosts.map(() => list.onto(command, history))],
      guard: [],
      claim: conjecture([], claim),
      fold: [...leavesOf(context, words, call), ...ghosts.map(() => commands)],
    },
  ];
}
