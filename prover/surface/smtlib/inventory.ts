/** The datatypes and functions that a script declares. */
import type { Environment } from '../../languages/smtlib/environment.ts';
import { quoted } from '../../languages/smtlib/syntax.ts';
import { constantOf } from '../../trusted/logic/declarations.ts';
import type { Constant, Term } from '../../trusted/logic/terms.ts';
import { namedType } from '../../trusted/logic/types.ts';
import { Unsupported } from '../../trusted/statement.ts';
import type { Inventory, Item } from '../surface.ts';
import { showRank } from './inspection.ts';

/** `interpret` replaces each declared function in a term by the one that the asserted equations define. */
export function inventoryOf(environment: Environment, interpret: (term: Term) => Term): Inventory {
  const { sorts, datatypes, operators } = environment;
  const types = [...datatypes.values()].map(({ name, typeParams }): Item => ({
    ...environment.origin(name),
    translate: () => namedType(name, typeParams),
  }));
  const functions = [...operators.values()].flatMap((operator): readonly Item[] => {
    if (operator instanceof Unsupported || operator.role.kind === 'constructor') return [];
    const type =
      operator.role.kind === 'selector' ? undefined : (): string => showRank(operator, environment);
    return [
      {
        ...environment.origin(operator.name),
        type,
        translate: () => interpret(constantOf(operator)) as Constant,
      },
    ];
  });
  const setAside = [...sorts, ...operators].flatMap(([symbol, why]): readonly Item[] => {
    if (!(why instanceof Unsupported)) return [];
    const translate = (): never => {
      throw why;
    };
    return [{ label: quoted(symbol), place: why.place, translate }];
  });
  return {
    items: [...types, ...functions, ...setAside],
    model: { types: new Map(), meaning: () => undefined },
  };
}
