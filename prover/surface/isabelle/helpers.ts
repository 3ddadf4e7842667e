/** Calls of the helpers that Isabelle lacks, as the terms that they were translated from. */
import { isOfMultisets } from '../../languages/isabelle/library/built-in.ts';
import { headEntity } from '../../languages/isabelle/translate/calls.ts';
import type { Constants } from '../../languages/isabelle/translate/constants.ts';
import { multisetConstant } from '../../languages/isabelle/translate/multisets.ts';
import { call } from '../../trusted/logic/formulas.ts';
import { apply, argsOf, type Constant, type Term } from '../../trusted/logic/terms.ts';
import { arrow, BOOL, type NamedType } from '../../trusted/logic/types.ts';

/** An equal term in Isabelle's own constants, which is only to be printed. Undefined if this is no such call. */
export function asWritten(constants: Constants, head: Constant, args: readonly Term[]): Term | undefined {
  const [, bound, fold, kind] =
    /^Main\.Zeno\.(?:(least|greatest)|(sum|prod)_(between|up_to|through))$/.exec(
      headEntity(constants, head)?.name ?? '',
    ) ?? [];
  const { type } = apply(head, args);
  if (bound && args.length === 1)
    return call(bound === 'least' ? 'Main.Min' : 'Main.Max', [], [setOf(constants, args[0])], type);
  if (!fold || args.length !== 3) return undefined;
  const [fn, from, to] = args;
  return call(
    `Main.${fold}`,
    [],
    [
      fn,
      call(
        kind === 'between' ? 'Main.atLeastLessThan' : 'Main.atLeastAtMost',
        [],
        [from, to],
        arrow([to.type], BOOL),
      ),
    ],
    type,
  );
}

function setOf(constants: Constants, list: Term): Term {
  const type = arrow((list.type as NamedType).args, BOOL);
  const entity = headEntity(constants, list);
  return entity?.label === 'Zeno.elements' && isOfMultisets(entity.span)
    ? call(multisetConstant(constants, 'set_mset'), [], argsOf(list), type)
    : call('Main.set', [], [list], type);
}
