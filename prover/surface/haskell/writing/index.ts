/** Writes a lemma into a Haskell module. */
import type { Module } from '../../../languages/haskell/modules/module.ts';
import type { HaskellTheory } from '../../../languages/haskell/translate/theory.ts';
import { ifSupported } from '../../../trusted/statement.ts';
import type { Writer } from '../../writing/writer.ts';
import { entityOf } from '../notation/names.ts';
import { functionsAt, libraryType, withEquations } from './entities.ts';
import { Layout } from './layout.ts';
import { wordingsOf } from './properties.ts';
import { Speller } from './spelling.ts';

/** The writer for the file at `path`, whose source is `text`. `modules` are the user's own. */
export function writerOf(
  theory: HaskellTheory,
  modules: readonly Module[],
  path: string,
  text: string,
): Writer {
  return {
    libraryType: (name) => libraryType(name, theory),
    functionsAt: (type, name) => functionsAt(type, name, theory, modules),
    withEquations: (term) => withEquations(term, theory),
    canName({ name }) {
      const [entity, speller] = [entityOf(name, theory), new Speller(theory.root, modules)];
      return (
        !entity || (ifSupported(() => speller.value(entity)) !== undefined && speller.imports.length === 0)
      );
    },
    drafts(lemma, { name, above }) {
      const layout = new Layout(theory.root.tree, path, text);
      const wordings = wordingsOf(lemma, name, theory, modules, text);
      return layout
        .places(above)
        .map((place) =>
          wordings.map(({ imports, declarations }) => [...layout.imports(imports), place(declarations)]),
        );
    },
  };
}
