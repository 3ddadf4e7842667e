/** The types and constants that the user's theories declare. */
import type { SourceTheory } from '../../languages/isabelle/commands/theory.ts';
import type { Entity, TypeEntity } from '../../languages/isabelle/entities.ts';
import { placeOf } from '../../languages/isabelle/syntax/source.ts';
import type { Constants } from '../../languages/isabelle/translate/constants.ts';
import { modelOf } from '../../languages/isabelle/translate/models.ts';
import { logicType } from '../../languages/isabelle/translate/types.ts';
import { showType, typeOf } from '../../languages/isabelle/typing.ts';
import { TRUE } from '../../trusted/logic/formulas.ts';
import { INTEGER, type NamedType } from '../../trusted/logic/types.ts';
import type { Inventory, Item } from '../surface.ts';

export function inventoryOf(constants: Constants, theories: readonly SourceTheory[]): Inventory {
  const types = theories.flatMap((theory) => theory.types);
  // What comes with a datatype, such as its size, stands where the datatype does.
  const generated = new Set(types.map(({ span }) => span));
  const entities = theories.flatMap((theory) => theory.entities).filter(({ span }) => !generated.has(span));
  return {
    items: [...types.flatMap(typeItems), ...entities.flatMap((entity) => constantItems(constants, entity))],
    model: modelOf(constants, { variables: [], formula: TRUE }, INTEGER, []),
  };
}

function typeItems(type: TypeEntity): readonly Item[] {
  const { label, span, params, constructors, unsupported } = type;
  const translate = (): NamedType => {
    if (unsupported) throw unsupported;
    return logicType(typeOf(type, params)) as NamedType;
  };
  return constructors.length > 0 || unsupported ? [{ label, place: placeOf(span), translate }] : [];
}

function constantItems(constants: Constants, entity: Entity): readonly Item[] {
  const { label, span, type, meaning } = entity;
  if (['constructor', 'abbreviation', 'domain'].includes(meaning.kind)) return [];
  const translate: Item['translate'] = () => {
    if (meaning.kind === 'unsupported') throw meaning.why;
    return constants.at(entity, logicType(type));
  };
  return [
    {
      label,
      place: placeOf(span),
      translate,
      type: () => (meaning.kind === 'unsupported' ? '' : showType(type)),
    },
  ];
}
