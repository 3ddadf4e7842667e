/** Writes a lemma into a Haskell module. */
import type { Module } from '../../../languages/haskell/modules/module.ts';
import type { HaskellTheory } from '../../../languages/haskell/translate/theory.ts';
import type { Writer } from '../../writing/writer.ts';
import { functionsAt, libraryType, withEquations } from './entities.ts';
import { Layout } from './layout.ts';
import { wordingsOf } from './properties.ts';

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
