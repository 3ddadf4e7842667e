/** Printing, writing and the editor's questions, for Haskell. */
import type { HaskellFile } from '../../languages/haskell/index.ts';
import type { Printer } from '../../languages/haskell/translate/theory.ts';
import type { Sources } from '../../languages/sources.ts';
import { lemmaSupply } from '../lemmas.ts';
import type { Surface } from '../surface.ts';
import { containerClaimsOf } from './container-claims.ts';
import { valueOf } from './inspect/expression.ts';
import { mentionAt } from './inspect/mentions.ts';
import { inventoryOf } from './inventory.ts';
import { statedProperties } from './lemmas.ts';
import { showType } from './notation/names.ts';
import { showTerm } from './notation/terms.ts';
import { ATOM } from './notation/text.ts';
import { predicatesOn } from './predicates.ts';
import { writerOf } from './writing/index.ts';

export const HASKELL_PRINTER: Printer = {
  term: (term, theory) => showTerm(term, theory).text,
  patterns(patterns, theory) {
    const precedence = patterns.length > 1 ? ATOM : undefined;
    return patterns.map((each) => showTerm(each, theory, { asPattern: true, precedence }).text).join(' ');
  },
  type: showType,
};

export function haskellSurface(file: HaskellFile, path: string, sources: Sources): Surface {
  const { translation, theory, modules } = file;
  return {
    notation: {
      term: (term, focus) => showTerm(term, theory, { focus }),
      type: (type) => showType(type, theory),
    },
    lemmasFor: lemmaSupply(translation, sources, () => statedProperties(file, sources)),
    predicatesOn: (type) => predicatesOn(type, modules, theory),
    containerClaims: (property) => containerClaimsOf(property, theory),
    writer: () => writerOf(theory, modules, path, sources.read(path) ?? ''),
    inventory: () => inventoryOf(modules, theory),
    mention: (position) => mentionAt(position, modules),
    value: (expression, evaluate) => valueOf(expression, theory, evaluate),
  };
}
