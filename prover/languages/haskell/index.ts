/** The Haskell front end. */
import type { Place } from '../../report.ts';
import { ifSupported, type Origin, type Statement } from '../../trusted/statement.ts';
import type { Sources } from '../sources.ts';
import type { Property, Translation } from '../translation.ts';
import type { Binding } from './core.ts';
import { libraryModule, loadModules } from './modules/loader.ts';
import type { Module } from './modules/module.ts';
import { neighboursOf, withoutSharedHelpers } from './modules/neighbours.ts';
import { isProperty, isRunIndirectly } from './modules/properties.ts';
import { slicesOf } from './modules/slices.ts';
import { type Listed, listedIn } from './suites/listing.ts';
import { testsOf } from './suites/tests.ts';
import { completed } from './translate/completion.ts';
import { fusionOf } from './translate/fusion/fusion.ts';
import { withoutLabels } from './translate/labels.ts';
import { statementOf } from './translate/statements.ts';
import { placed, type Printer, HaskellTheory } from './translate/theory.ts';

export interface HaskellFile {
  readonly translation: Translation;
  readonly theory: HaskellTheory;
  /** The user's own modules: the file, and those that it imports. */
  readonly modules: readonly Module[];
  /** The binding of each property, by its name. */
  readonly bindings: ReadonlyMap<string, Binding>;
}

export function translateHaskell(path: string, sources: Sources, printer: Printer): HaskellFile {
  const { root, modules, diagnostics } = loadModules(path, sources);
  const named = root?.defined.filter((defined) => isProperty(defined, root)) ?? [];
  const neighbours =
    root && named.length + testsOf(root).length > 0 ? neighboursOf(root, modules, sources) : [];
  const theory = new HaskellTheory(
    root ?? (libraryModule('Prelude') as Module),
    modules,
    neighbours,
    printer,
  );
  const isGiven = (file: string): boolean => sources.isGiven?.(file) ?? false;
  const listed = root ? listedIn(root, withoutSharedHelpers(named, root, neighbours, sources), isGiven) : [];
  const bindings = new Map(listed.map(({ binding }) => [binding.label, binding]));
  const translation: Translation = {
    diagnostics,
    properties: listed.map((each) => property(each, theory, sources)),
    type: (name) => placed(originOf(name, theory).place, () => theory.types.declaration(name)),
    constant: (name) => placed(originOf(name, theory).place, () => fusionOf(theory).declaration(name)),
    origin: (name) => originOf(name, theory),
    slices: root && ((hash) => slicesOf(root, modules, bindings, hash)),
  };
  return { translation, theory, modules, bindings };
}

function originOf(name: string, theory: HaskellTheory): Origin {
  const found =
    theory.entry(name) ?? theory.types.constructorNamed(name) ?? theory.types.copyNamed(name)?.datatype;
  return { label: found?.label ?? name, place: found?.place };
}

function property({ binding, place, text }: Listed, theory: HaskellTheory, sources: Sources): Property {
  let translated: Statement | undefined;
  let shown: string | undefined;
  const printed = ({ formula }: Statement): string | undefined =>
    ifSupported(() => placed(place, () => theory.printer.term(withoutLabels(formula), theory)));
  const translate = (): Statement => {
    if (translated) return translated;
    binding.elaborate?.();
    const statement = (translated = placed(place, () => statementOf(binding, theory)));
    // It is printed at once, while the theory has its comparisons the way round in which this property writes them.
    const { generated } = statement;
    shown = printed((generated?.isWritten && generated.atLeast()) || statement);
    return statement;
  };
  const show = (): string => {
    ifSupported(translate);
    return (shown ??= excerpt(text, sources));
  };
  const showGenerated = (): string | undefined => {
    const generated = translate().generated?.atLeast();
    return generated && printed(generated);
  };
  const name = binding.label;
  let whole: Statement | undefined;
  const complete = (): Statement => (whole ??= placed(place, () => completed(translate(), place, theory)));
  return {
    name,
    qualifiedName: `${theory.root.tree.name.text}.${name}`,
    place,
    show,
    showGenerated,
    isIndirect: isRunIndirectly(binding, theory.root),
    translate: complete,
  };
}

/** The source text of a place, on one line. */
export function excerpt({ file, line, column, end }: Place, sources: Sources): string {
  const lines = (sources.read(file) ?? '').split('\n').slice(line - 1, end.line);
  const cut = lines.map((text, i) =>
    text.slice(i === 0 ? column - 1 : 0, line + i === end.line ? end.column - 1 : undefined),
  );
  return cut.map((text) => text.replace(/^>|\s--\s.*/g, '').trim()).join(' ');
}
