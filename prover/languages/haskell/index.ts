/** The Haskell front end. */
import type { Place } from '../../report.ts';
import { type Origin, type Statement, Unsupported } from '../../trusted/statement.ts';
import type { Program, Property, Sources } from '../program.ts';
import { valueOf } from './inspect/expression.ts';
import { mentionAt } from './inspect/mentions.ts';
import { libraryModule, loadModules } from './modules/loader.ts';
import type { Module } from './modules/module.ts';
import { neighboursOf, withoutSharedHelpers } from './modules/neighbours.ts';
import { isProperty } from './modules/properties.ts';
import { showType } from './notation/names.ts';
import { showTerm } from './notation/terms.ts';
import type { Defined } from './scope/bindings.ts';
import { inventoryOf } from './translate/inventory.ts';
import { withoutLabels } from './translate/labels.ts';
import { statementOf } from './translate/statements.ts';
import { orUnsupported, placed, HaskellTheory } from './translate/theory.ts';
import { writerOf } from './writing/index.ts';

export function readHaskell(path: string, sources: Sources): Program {
  const { root, modules, diagnostics } = loadModules(path, sources);
  const listed = root?.defined.filter((defined) => isProperty(defined, root)) ?? [];
  const neighbours = root && listed.length > 0 ? neighboursOf(root, modules, sources) : [];
  const theory = new HaskellTheory(root ?? (libraryModule('Prelude') as Module), modules, neighbours);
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
    writer: () => writerOf(theory, modules, path, sources.read(path) ?? ''),
    inventory: () => inventoryOf(modules, theory),
    mention: (position) => mentionAt(position, modules),
    value: (expression, evaluate) => valueOf(expression, theory, evaluate),
  };
}

function originOf(name: string, theory: HaskellTheory): Origin {
  const found =
    theory.entry(name) ?? theory.types.constructorNamed(name) ?? theory.types.copyNamed(name)?.datatype;
  return { label: found?.label ?? name, place: found?.place };
}

function property({ binding, source }: Defined, theory: HaskellTheory, sources: Sources): Property {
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
