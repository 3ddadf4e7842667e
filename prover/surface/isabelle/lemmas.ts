/** The lemmas of a theory and its imports, as candidates for use in other proofs. */
import type { Lemma } from '../../languages/isabelle/commands/lemmas.ts';
import { type IsabelleFile, propertiesOf } from '../../languages/isabelle/index.ts';
import type { Entity } from '../../languages/isabelle/entities.ts';
import type { Read } from '../../languages/isabelle/theories.ts';
import { METHODS } from '../../languages/isabelle/translate/builtins.ts';
import type { Constants, Instance } from '../../languages/isabelle/translate/constants.ts';
import { keyOf, logicType } from '../../languages/isabelle/translate/types.ts';
import { within } from '../../languages/isabelle/typing.ts';
import type { Property } from '../../languages/translation.ts';
import type { Constant } from '../../trusted/logic/terms.ts';
import {
  substituteType,
  type Type,
  typeSubstitution,
  type TypeVariable,
  typeVariable,
} from '../../trusted/logic/types.ts';
import { Unsupported } from '../../trusted/statement.ts';
import { combined, type Polymorphic, type StatedProperties } from '../lemmas.ts';
import type { Surface } from '../surface.ts';

export function statedProperties(
  file: IsabelleFile,
  bearing: NonNullable<Surface['bearing']>,
): StatedProperties<Entity> {
  const { translation, read, theories, constants } = file;
  const imports = theories.files
    .filter((each) => each !== read)
    .map((each) => ({ ...each, properties: importedProperties(each, file) }));
  const own = { claims: read?.claims ?? [], properties: translation.properties };
  const standard = new Map(
    imports
      .filter(({ isStandard }) => isStandard)
      .flatMap(({ claims, properties }) =>
        claims.map(({ lemma }, i) => [properties[i].place, lemma] as const),
      ),
  );
  return {
    // The distribution has hundreds of lemmas, and to translate them all would take longer than most proofs.
    mayServe(candidate, property, uses) {
      const lemma = standard.get(candidate.place);
      if (!lemma || lemma instanceof Unsupported) return !lemma;
      if (bearing(candidate, property) === 'cited') return true;
      const own = functionsIn(lemma);
      return own.length > 0 && own.every((each) => uses().has(each));
    },
    imported: imports.flatMap(({ properties }) => properties),
    polymorphic: [own, ...imports].flatMap(({ claims, properties }) =>
      claims.flatMap(({ lemma }, i) =>
        lemma instanceof Unsupported ? [] : (polymorphic(properties[i], lemma, file) ?? []),
      ),
    ),
    functionOf: (name) => constants.instances.get(name)?.entity,
  };
}

function importedProperties(read: Read, { translate }: IsabelleFile): Property[] {
  return propertiesOf(read, translate).map((each) => ({ ...each, name: each.qualifiedName }));
}

/** Those outside `Main` that it names. */
function functionsIn({ formula }: Lemma): readonly Entity[] {
  return within(formula).flatMap((part) =>
    part.kind === 'constant' && 'group' in part.entity.meaning && !part.entity.name.startsWith('Main.')
      ? part.entity
      : [],
  );
}

/** Undefined if the lemma uses no overloaded operation at a type variable. */
function polymorphic(
  property: Property,
  lemma: Lemma,
  { constants, translate }: IsabelleFile,
): Polymorphic<Entity> | undefined {
  const overloaded = constants.overloadedIn([lemma.formula]);
  if (overloaded.length === 0) return undefined;
  const calls = within(lemma.formula).flatMap((part) =>
    part.kind === 'constant' && !METHODS.has(part.entity.name) ? [part] : [],
  );
  // Functions of `Main` such as `@` are used at many types that have nothing to do with the lemma.
  const specific = calls.filter(
    (call) => !call.entity.name.startsWith('Main.') || constants.overloadedIn([call]).length > 0,
  );

  /** What the overloaded variables must be for a call of this type to be this constant. */
  function assignmentFor(type: Type, use: Constant): Map<TypeVariable, Type> {
    const found = new Map<TypeVariable, Type>();
    if (!matches(type, sourceType(use, constants), found)) found.clear();
    const fixed = [...found].filter(([each, at]) => overloaded.includes(each) && at.kind === 'named');
    return new Map(fixed.map(([each, at]) => [each, renamedAfter(each, at)]));
  }

  return {
    property,
    specialisations(uses) {
      const assignments = (specific.length > 0 ? specific : calls).flatMap(({ entity, type }) =>
        (uses.get(entity) ?? []).map((use) => assignmentFor(logicType(type), use)),
      );
      return combined(assignments, keyOf).map((fixed) => ({
        types: overloaded.map((each) => spelling(fixed.get(each) ?? each)).join(),
        translate: () => translate(lemma, fixed),
      }));
    },
  };
}

/** The type of a constant as its theory declares it, in which a tuple is still one argument. */
function sourceType({ name, typeArgs }: Constant, constants: Constants): Type {
  const { entity, types, general } = constants.instances.get(name) as Instance;
  const args = typeSubstitution(general.typeArgs as readonly TypeVariable[], typeArgs);
  return substituteType(logicType(entity.type, types), args);
}

/** Extends `found`, which assigns the variables of `pattern`, so that the pattern becomes `type`. */
function matches(pattern: Type, type: Type, found: Map<TypeVariable, Type>): boolean {
  if (pattern.kind === 'named')
    return (
      type.kind === 'named' &&
      type.name === pattern.name &&
      pattern.args.every((arg, i) => matches(arg, type.args[i], found))
    );
  if (!found.has(pattern)) found.set(pattern, type);
  return found.get(pattern) === type;
}

/** Keeps the variables of a type apart from the lemma's own: `'b list`, put for `'a`, becomes `'a_1 list`. */
function renamedAfter({ name }: TypeVariable, type: Type): Type {
  return substituteType(
    type,
    new Map(type.variables.map((each, i) => [each, typeVariable(`${name}_${i + 1}`)])),
  );
}

function spelling(type: Type): string {
  return keyOf(type).replace(/(?<=^|[(,])(?:Main\.|(Integer)\b(?![.']))/g, (_, integer) =>
    integer ? 'int' : '',
  );
}
