/** Writes a lemma into a theory. */
import type { Entity } from '../../../languages/isabelle/entities.ts';
import type { Read } from '../../../languages/isabelle/theories.ts';
import type { Constants } from '../../../languages/isabelle/translate/constants.ts';
import { instanceOf, logicType } from '../../../languages/isabelle/translate/types.ts';
import { implies } from '../../../trusted/logic/formulas.ts';
import { type Constant, subterms } from '../../../trusted/logic/terms.ts';
import { namedType, substituteType, type Type, typeVariable } from '../../../trusted/logic/types.ts';
import { type Declarations, ifSupported, Unsupported } from '../../../trusted/statement.ts';
import type { Writer } from '../../writing/writer.ts';
import { isHelper, wordingsOf } from './lemmas.ts';
import { placesIn } from './places.ts';

/** The writer for a theory. `read` is undefined if the file has no valid theory header. */
export function writerOf(
  read: Read | undefined,
  constants: Constants,
  origin: Declarations['origin'],
  text: string,
): Writer {
  return {
    libraryType(name) {
      const params = name.startsWith('Main.') ? constants.types.get(name)?.params : undefined;
      return (
        params &&
        namedType(
          name,
          params.map((param) => typeVariable(param.name)),
        )
      );
    },
    functionsAt: (type, name) =>
      [...constants.entities.values()]
        .filter((entity) => !entity.name.startsWith('Main.') || entity.name === name.split('@')[0])
        .flatMap((entity) => ifSupported(() => functionAt(entity, type, constants)) ?? []),
    canName: ({ name }) => !isHelper(origin(name)),
    drafts(lemma, { name, above }) {
      if (!read) throw new Unsupported('the file does not begin as a theory does');
      const mentioned = [...subterms(implies(lemma.premises, lemma.conclusion))].flatMap(
        (part) => (part.kind === 'constant' && origin(part.name).place) || [],
      );
      const wordings = wordingsOf(lemma, name, read, constants, origin, text);
      return placesIn(read, text, above, mentioned).map((place) =>
        wordings.map((each) => [place(`${each}\n  sorry`)]),
      );
    },
  };
}

/**
 * The constant for a function at `type`, or at its general type if `type` is no instance of that, as where the logic
 * has several parameters for a tuple.
 */
function functionAt(entity: Entity, type: Type, constants: Constants): Constant | undefined {
  if (!['function', 'predicate', 'declared'].includes(entity.meaning.kind)) return undefined;
  const general = logicType(entity.type);
  return constants.at(entity, isInstance(general, type) ? type : general);
}

function isInstance(general: Type, special: Type): boolean {
  const fits = (pattern: Type, type: Type): boolean =>
    pattern.kind === 'variable' ||
    (type.kind === 'named' &&
      type.name === pattern.name &&
      pattern.args.every((arg, i) => fits(arg, type.args[i])));
  return fits(general, special) && substituteType(general, instanceOf(general, special)) === special;
}
