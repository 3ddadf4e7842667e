/**
 * Ghost fields remember the part of a run that is over, for a goal that is about all of it. One is the history of the
 * commands, which stands before those that are to come. Others are what a loop has put out so far.
 */
import { operate } from '../../../arithmetic/terms.ts';
import { conjecture } from '../../../trusted/logic/conjecture.ts';
import { equals } from '../../../trusted/logic/formulas.ts';
import { substitute, substitution } from '../../../trusted/logic/substitution.ts';
import { apply, literal, type Term, type Variable, variable } from '../../../trusted/logic/terms.ts';
import { sameItems } from '../../../trusted/logic/types.ts';
import type { Context } from '../../context.ts';
import type { Namer } from '../../naming.ts';
import { replaceIn } from '../../occurrences.ts';
import { listType } from '../lists/list-type.ts';
import { tested } from '../plausibility.ts';
import type { Machine } from './machine.ts';
import { partsOf, recordOf } from './records.ts';

/** `calls` are the loops in the machine's claim. */
export function withGhosts(
  context: Context,
  machine: Machine,
  calls: readonly Term[],
  namer: Namer,
): Machine {
  const { symbols } = context;
  const { words, list, command, commands, fields, guard, claim } = machine;
  const [ghosts, initial, next]: [Variable[], Term[], Term[]] = [[], [], []];
  const over = (term: Term, some: Term): Term => substitute(term, new Map([[commands, some]]));

  /** A list or a number that grows by what each command gives, with a ghost field put before it. */
  function extended(output: Term, hint: string): Term {
    const { type } = output;
    const empty = symbols.sort(type) ? literal(0n, type) : listType(symbols, type)?.nil;
    if (!empty) return output;
    const join = (a: Term, b: Term): Term => (symbols.sort(type) ? operate('add', a, b) : words.join(a, b));
    const first = over(output, list.onto(command, list.nil));
    const later = substitute(output, substitution(fields, machine.next));
    const law = equals(over(output, list.onto(command, commands)), join(first, later));
    if (tested(context, guard, law) !== 'holds') return output;
    const ghost = namer.fresh(hint, type);
    ghosts.push(ghost);
    initial.push(empty);
    next.push(join(ghost, first));
    return join(ghost, output);
  }

  const results = calls.map((call) => {
    const record = recordOf(context, call.type);
    if (!record) return extended(call, 'output');
    const parts = partsOf(context, words, call);
    const wholes = parts.map((part) => extended(part, 'output'));
    return sameItems(parts, wholes) ? call : apply(record, wholes);
  });
  const holes = calls.map(({ type }, i) => variable(`#${i}`, type));
  const [around] = calls.reduce((terms, call, i) => replaceIn(terms, call, holes[i]), [
    claim.conclusion,
  ] as readonly Term[]);
  const hasHistory = around.variables.includes(commands);
  const whole = hasHistory ? over(around, extended(commands, 'done')) : around;
  return {
    ...machine,
    ghosts,
    history: hasHistory ? ghosts.at(-1) : undefined,
    fields: [...fields, ...ghosts],
    initial: [...machine.initial, ...initial],
    next: [...machine.next, ...next],
    claim: conjecture(claim.premises, substitute(whole, substitution(holes, results))),
  };
}
