/** Associates the operators in the code of a suite. */
import type { Place } from '../../../report.ts';
import { newParameter } from '../core.ts';
import { span } from '../errors.ts';
import { associate } from '../scope/fixity.ts';
import type * as syntax from '../syntax/tree.ts';
import { type Environment, globalOf, type Slot, slotOf } from './environments.ts';
import { ifReadable } from './instantiations.ts';
import { LazyScope, type Usable } from './lazy-scope.ts';

/** Those after a `$` are left for later, as the fixity of one may not be known. */
export function association(
  { items }: syntax.ExpressionOf<'operators'>,
  environment: Environment,
): syntax.Expression | undefined {
  const isDollar = (item: syntax.OperatorItem): boolean =>
    item.kind === 'operator' && globalOf(item.name, environment)?.name === 'Prelude.$';
  const placeOf = (item: syntax.OperatorItem): Place =>
    item.kind === 'operand' ? item.operand.place : item.kind === 'operator' ? item.name.place : item.place;
  const split = items.findIndex(isDollar) + 1;
  const rest = items.slice(split);
  const place = span(placeOf(rest[0]), placeOf(rest[rest.length - 1]));
  const front: readonly syntax.OperatorItem[] =
    split > 0 && rest.length > 1
      ? [...items.slice(0, split), { kind: 'operand', operand: { kind: 'operators', items: rest, place } }]
      : items;
  const scope = new LazyScope(environment.module.top, (text) => {
    const slot = slotOf(text, environment);
    return slot && (() => withFixity(slot, place));
  });
  return ifReadable(() => associate(front, scope));
}

function withFixity({ label, environment }: Slot, place: Place): Usable {
  const declared = environment.declarations?.find(
    (each) => each.kind === 'fixity' && each.names.some(({ text }) => text === label),
  );
  return { ...newParameter(label, place), fixity: declared?.kind === 'fixity' ? declared.fixity : undefined };
}
