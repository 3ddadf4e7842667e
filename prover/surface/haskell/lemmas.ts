/** The properties of a module and its imports, as candidates for lemmas. */
import type { Binding, Entity, Value } from '../../languages/haskell/core.ts';
import { schemeOf } from '../../languages/haskell/failures.ts';
import { excerpt, type HaskellFile } from '../../languages/haskell/index.ts';
import type { Module } from '../../languages/haskell/modules/module.ts';
import { isProperty } from '../../languages/haskell/modules/properties.ts';
import type { Defined } from '../../languages/haskell/scope/bindings.ts';
import { completed } from '../../languages/haskell/translate/completion.ts';
import { ground } from '../../languages/haskell/translate/specialisation.ts';
import { statementOf } from '../../languages/haskell/translate/statements.ts';
import { type HaskellTheory, placed } from '../../languages/haskell/translate/theory.ts';
import { typeKey } from '../../languages/haskell/typing/display.ts';
import { instantiateAt } from '../../languages/inference/schemes.ts';
import {
  assign,
  assignment,
  type Monotype,
  type Rigid,
  rigid,
  rigidsOf,
  spine,
  variableName,
} from '../../languages/inference/types.ts';
import { matchType } from '../../languages/inference/unification.ts';
import type { Sources } from '../../languages/sources.ts';
import type { Property } from '../../languages/translation.ts';
import type { Constant } from '../../trusted/logic/terms.ts';
import { combined, type Polymorphic, type StatedProperties } from '../lemmas.ts';
import { occurrencesIn } from './inspect/occurrences.ts';

/** A top-level function or method in the body of a property, with its type there. */
interface Call {
  readonly callee: Value;
  readonly type: Monotype;
}

export function statedProperties(
  { translation, theory, modules, bindings }: HaskellFile,
  sources: Sources,
): StatedProperties<Entity> {
  const { root } = theory;
  const own = translation.properties.map((property) => ({
    binding: bindings.get(property.name) as Binding,
    property,
  }));
  const imported = modules
    .filter((module) => module !== root)
    .flatMap((module) =>
      module.defined
        .filter((defined) => isProperty(defined, module))
        .map((defined) => ({
          binding: defined.binding,
          property: importedProperty(defined, module, theory, sources),
        })),
    );
  return {
    imported: imported.map(({ property }) => property),
    polymorphic: [...own, ...imported]
      .filter(({ binding }) => !binding.failure && binding.scheme?.context.length)
      .map(({ binding, property }) => polymorphic(property, binding, theory)),
    functionOf: (name) => theory.entry(name)?.entity,
  };
}

function importedProperty(
  { binding, source: { place } }: Defined,
  module: Module,
  theory: HaskellTheory,
  sources: Sources,
): Property {
  const name = `${module.prefix}.${binding.label}`;
  return {
    name,
    qualifiedName: name,
    place,
    show: () => excerpt(place, sources),
    translate: () => placed(place, () => completed(statementOf(binding, theory), place, theory)),
  };
}

function polymorphic(property: Property, binding: Binding, theory: HaskellTheory): Polymorphic<Entity> {
  const { variables, context } = schemeOf(binding);
  const constrained = variables.filter((each) => context.some(({ type }) => rigidsOf(type).includes(each)));
  const calls = relevantCalls(callsIn(binding), constrained);

  /** What the constrained variables must be for a call to be this constant. */
  function assignmentFor(call: Call, { type }: Constant): Map<Rigid, Monotype> {
    const params = type.variables.map(({ name }) => rigid(name));
    const found = new Map<Rigid, Monotype>();
    if (!matchType(call.type, theory.monotype(type, params), found)) found.clear();
    const fixed = [...found].filter(
      ([each, at]) => constrained.includes(each) && spine(at).head.kind === 'constant',
    );
    return new Map(fixed.map(([each, at]) => [each, canonical(at)]));
  }

  return {
    property,
    specialisations(uses) {
      const assignments = calls.flatMap((call) =>
        (uses.get(call.callee) ?? []).map((use) => assignmentFor(call, use)),
      );
      return combined(assignments, typeKey).map((fixed) => ({
        types: constrained
          .map((each) => typeKey(fixed.get(each) ?? each).replace(/(?<=^|[(,])Prelude\./g, ''))
          .join(),
        translate: () =>
          placed(property.place, () =>
            completed(statementOf(binding, theory, fixed), property.place, theory),
          ),
      }));
    },
  };
}

function callsIn({ body }: Binding): Call[] {
  return [...occurrencesIn(body)].flatMap(({ value: callee, typeArgs }) => {
    const isGlobal = callee.kind === 'method' || (callee.kind === 'binding' && !callee.local);
    if (!isGlobal || !callee.scheme || !typeArgs) return [];
    return [{ callee, type: ground(instantiateAt(callee.scheme, typeArgs).type, new Map()) }];
  });
}

/**
 * The calls that tell at which types a lemma is wanted. Library functions such as `++` and `==` are used at many types
 * that have nothing to do with the lemma, so they count only where it is about nothing else.
 */
function relevantCalls(calls: readonly Call[], constrained: readonly Rigid[]): readonly Call[] {
  const open = calls.filter(({ type }) => rigidsOf(type).some((each) => constrained.includes(each)));
  const specific = open.filter(({ callee }) => callee.place);
  return specific.length > 0 ? [...specific, ...open.filter(isConstrainedLibraryFunction)] : open;
}

function isConstrainedLibraryFunction({ callee }: Call): boolean {
  return callee.kind === 'binding' && !callee.place && schemeOf(callee).context.length > 0;
}

/** The type with new variables, named in the order in which they occur. */
function canonical(type: Monotype): Monotype {
  const variables = [...new Set(rigidsOf(type))];
  return assign(
    type,
    assignment(
      variables,
      variables.map((_, i) => rigid(variableName(i))),
    ),
  );
}
