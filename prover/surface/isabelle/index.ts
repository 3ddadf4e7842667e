/** Printing, writing and the questions of the editor and of the theory itself, for Isabelle/HOL. */
import type { IsabelleFile } from '../../languages/isabelle/index.ts';
import { placeOf } from '../../languages/isabelle/syntax/source.ts';
import { mainTheory, type Read } from '../../languages/isabelle/theories.ts';
import { logicType } from '../../languages/isabelle/translate/types.ts';
import type { Sources } from '../../languages/sources.ts';
import type { Property } from '../../languages/translation.ts';
import type { Origin } from '../../trusted/statement.ts';
import { lemmaSupply } from '../lemmas.ts';
import type { Bearing, Notation, Query, Surface } from '../surface.ts';
import type { Questions } from './answers/listener.ts';
import { valueOfText } from './answers/values.ts';
import { Citations } from './citations.ts';
import { inventoryOf } from './inventory.ts';
import { statedProperties } from './lemmas.ts';
import { mentionAt } from './mentions.ts';
import { showLogicType, showTerm } from './notation.ts';
import { toolkitFor } from './witnesses.ts';
import { writerOf } from './writing/index.ts';

export function isabelleSurface(
  file: IsabelleFile,
  questions: Questions,
  path: string,
  sources: Sources,
): Surface {
  const { translation, read, theories, constants } = file;
  const origin = (name: string): Origin => translation.origin(name);
  const notation: Notation = {
    term: (term, focus) => showTerm(term, constants, origin, focus),
    type: (type) => showLogicType(type, origin),
  };
  const queries = (read ? questions.askedIn(read.theory) : []).map(({ span, isInProof, answer }): Query => ({
    place: placeOf(span),
    isOptional: isInProof,
    answer: (evaluate) => answer({ constants, notation, evaluate }),
  }));
  let citations: Citations | undefined;
  const inOrder = (): Read[] =>
    theories.all.flatMap((theory) => theories.files.filter((each) => each.theory === theory));
  const bearing = (lemma: Property, property: Property): Bearing | undefined =>
    (citations ??= new Citations(inOrder())).bearing(lemma.place, property.place);
  return {
    queries,
    notation,
    lemmasFor: lemmaSupply(translation, sources, () => statedProperties(file, bearing)),
    bearing,
    listWords: () =>
      ['set', 'length']
        .map((name) => mainTheory().scope.builtin(name))
        .map((entity) => constants.at(entity, logicType(entity.type))),
    toolkitFor: (type) => toolkitFor(constants, type),
    writer: () => writerOf(read, constants, origin, sources.read(path) ?? ''),
    inventory: () => inventoryOf(constants, theories.all.slice(1)),
    mention: (position) => read && mentionAt(position, read, theories.files),
    value: (expression, evaluate) =>
      valueOfText(expression, read?.theory ?? mainTheory(), { constants, notation, evaluate }),
  };
}
