/** The Haskell front end. */
import type { Place } from '../../report.ts';
import {
  changed,
  type Origin,
  type Program,
  type Property,
  type Sources,
  type Statement,
  Unsupported,
} from '../program.ts';
import { isLiterate } from './dialect/literate.ts';
import { valueOf } from './inspect/expression.ts';
import { mentionAt } from './inspect/mentions.ts';
import { libraryModule, loadModules } from './modules/loader.ts';
import type { Module } from './modules/module.ts';
import { neighboursOf, withoutSharedHelpers } from './modules/neighbours.ts';
import { isProperty } from './modules/properties.ts';
import { showType } from './notation/names.ts';
import { propertyTexts } from './notation/properties.ts';
import { showTerm } from './notation/terms.ts';
import type { Defined } from './scope/bindings.ts';
import { inventoryOf } from './translate/inventory.ts';
import { withoutLabels } from './translate/labels.ts';
import { statementOf } from './translate/statements.ts';
import { orUnsupported, placed, Theory } from './translate/theory.ts';

export function readHaskell(path: string, sources: Sources): Program {
  const { root, modules, diagnostics } = loadModules(path, sources);
  const listed = root?.defined.filter((defined) => isProperty(defined, root)) ?? [];
  const neighbours = root && listed.length > 0 ? neighboursOf(root, modules, sources) : [];
  const theory = new Theory(root ?? (libraryModule('Prelude') as Module), modules, neighbours);
  const properties = root ? withoutSharedHelpers(listed, root, neighbours, sources) : [];
  return {
    diagnostics,
    properties: properties.map((defined) => property(defined, theory, sources)),
    notation: {
      term: (term, focus) => showTerm(term, theory, { focus }),
      type: (type) => showType(type, theory),
    },
    type: (name) => placed(originOf(name, theory).place, () => theory.types.declaration(name)),
    constant: (name) => placed(originOf(name, theory).place, () => theory.declaration(name)),
    origin: (name) => originOf(name, theory),
    declare(lemmas, firstName = '') {
      const isFree = (name: string): boolean => !sources.read(path)?.includes(name);
      const own = firstName.replace(/^prop_?/, '').replace(/\W+/g, '_');
      const numbered = Array.from({ length: lemmas.length + properties.length }, (_, i) => `lemma${i + 1}`);
      const names = [...(own ? [own] : []), ...numbered].map((name) => `prop_${name}`).filter(isFree);
      const texts = lemmas.map((lemma, i) =>
        propertyTexts(names[i], lemma, theory)
          .map((text) => asCode(text, path, sources))
          .find((text) => fits(names[i], text, path, sources)),
      );
      return texts.every((text) => text !== undefined) ? texts : undefined;
    },
    inventory: () => inventoryOf(modules, theory),
    mention: (position) => mentionAt(position, modules),
    value: (expression, evaluate) => valueOf(expression, theory, evaluate),
  };
}

/**
 * Whether the text, at the end of the file, adds no error and gives `name` a meaning. Beside an error or an unknown import,
 * a name that is not in scope is no error.
 */
function fits(name: string, text: string, path: string, sources: Sources): boolean {
  const read = (file: string): string | undefined =>
    file === path ? `${sources.read(path)}\n${text}\n` : sources.read(file);
  const [before, after] = [sources, changed(sources, { read })].map((each) => loadModules(path, each));
  const errorsIn = ({ diagnostics }: typeof before): number =>
    diagnostics.filter(({ severity }) => severity === 'error').length;
  const added = after.root?.defined.find(({ binding }) => binding.label === name)?.binding;
  return added !== undefined && !added.failure && errorsIn(after) <= errorsIn(before);
}

/** In a literate file, marked as the file marks its code. */
function asCode(text: string, path: string, sources: Sources): string {
  if (!isLiterate(path)) return text;
  const hasBlocks = /^\\begin\{code\}/m.test(sources.read(path) ?? '');
  return hasBlocks ? `\\begin{code}\n${text}\n\\end{code}` : text.replace(/^/gm, '> ');
}

function originOf(name: string, theory: Theory): Origin {
  const found =
    theory.entry(name) ?? theory.types.constructorNamed(name) ?? theory.types.copyNamed(name)?.datatype;
  return { label: found?.label ?? name, place: found?.place };
}

function property({ binding, source }: Defined, theory: Theory, sources: Sources): Property {
  const { place } = source;
  let translated: Statement | undefined;
  const translate = (): Statement => (translated ??= placed(place, () => statementOf(binding, theory)));
  const shown = orUnsupported(() => showTerm(withoutLabels(translate().formula), theory).text);
  const [{ alternatives }, ...others] = source.clauses;
  const body = others.length + alternatives.length === 1 ? alternatives[0].body.place : place;
  const statement = shown instanceof Unsupported ? excerpt(body, sources) : shown;
  const name = binding.label;
  return { name, qualifiedName: `${theory.root.tree.name.text}.${name}`, place, statement, translate };
}

/** The source text of a place, on one line. */
function excerpt({ file, line, column, end }: Place, sources: Sources): string {
  const lines = (sources.read(file) ?? '').split('\n').slice(line - 1, end.line);
  const cut = lines.map((text, i) =>
    text.slice(i === 0 ? column - 1 : 0, line + i === end.line ? end.column - 1 : undefined),
  );
  return cut.map((text) => text.replace(/^>|\s--\s.*/g, '').trim()).join(' ');
}
