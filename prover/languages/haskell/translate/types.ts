/** Translates Haskell's types into those of the logic. */
import type { IntegerSort, TypeDeclaration } from '../../../trusted/logic/declarations.ts';
import { FALSE, TRUE } from '../../../trusted/logic/formulas.ts';
import { type Constant, constant } from '../../../trusted/logic/terms.ts';
import {
  arrow,
  BOOL,
  INTEGER,
  type NamedType,
  namedType,
  substituteType,
  type Type,
  typeSubstitution,
  type TypeVariable,
  typeVariable,
} from '../../../trusted/logic/types.ts';
import { Unsupported } from '../../../trusted/statement.ts';
import {
  applyType,
  asFunction,
  assignment,
  type Monotype,
  type Rigid,
  spine,
} from '../../inference/types.ts';
import { arityOf, datatypeOf, preludeName, SIZED_TYPES } from '../builtins.ts';
import type { Constructor, DataType } from '../core.ts';
import { insistUsable, schemeOf } from '../failures.ts';
import { fieldsOf } from '../modules/datatypes.ts';
import { isOpaque } from '../opaque-types.ts';
import { LAST_CHARACTER } from '../syntax/escapes.ts';
import { showTypes } from '../typing/display.ts';
import { isIndexed } from '../typing/families.ts';
import { type Copy, copyFor, ground } from './specialisation.ts';

export const CHAR = namedType(preludeName('Char'));

const SORTS: readonly IntegerSort[] = [
  { kind: 'integers', name: INTEGER.name },
  { kind: 'integers', name: preludeName('Int'), range: { min: -(2n ** 63n), max: 2n ** 63n - 1n } },
  { kind: 'integers', name: CHAR.name, range: { min: 0n, max: BigInt(LAST_CHARACTER) } },
  { kind: 'integers', name: 'Numeric.Natural.Natural', range: { min: 0n } },
  ...SIZED_TYPES.map(({ module, label, min, max }): IntegerSort => ({
    kind: 'integers',
    name: `${module}.${label}`,
    range: { min, max },
  })),
];

const OWN_TYPES = new Map<string, Type>([
  [preludeName('Bool'), BOOL],
  [preludeName('Integer'), INTEGER],
]);

export function sortOf(type: Type): IntegerSort | undefined {
  return SORTS.find(({ name }) => type.kind === 'named' && name === type.name);
}

export function typeParams(params: readonly Rigid[]): TypeVariable[] {
  return params.map(({ name }) => typeVariable(name));
}

/** The types that a program has met so far. */
export class Types {
  readonly #copies = new Map<string, { readonly datatype: DataType; readonly copy: Copy }>();
  readonly #constructors = new Map<string, Constructor>();
  readonly #constants = new Map<Type, readonly Constant[]>([[BOOL, [FALSE, TRUE]]]);

  /** The type of the logic for a ground Haskell type. */
  logical(type: Monotype): Type {
    const { head, args } = spine(type);
    const parts = asFunction(type);
    if (parts) return arrow([this.logical(parts[0])], this.logical(parts[1]));
    if (head.kind === 'rigid' && args.length === 0) return typeVariable(head.name);
    const datatype = datatypeOf(type);
    if (!datatype) throw new Unsupported('what is polymorphic in a type constructor is not covered');
    if (isOpaque(type)) return this.#opaque(datatype);
    if (datatype.reduce) throw new Unsupported(`no equation is known for the type ${showTypes([type])[0]}`);
    if (args.length !== arityOf(type)) throw new Unsupported(`${showTypes([type])[0]} is no type of values`);
    if (datatype.isTransparent)
      return this.logical(ground(fieldsOf(datatype.constructors[0])[0], assignment(datatype.params, args)));
    const own = datatype.role ? BOOL : OWN_TYPES.get(datatype.name);
    if (own) return own;
    const indexed = isIndexed(datatype) ? applyType(datatype, datatype.params) : undefined;
    const copy = copyFor({ variables: datatype.params, context: [], type: indexed }, args);
    const name = datatype.name + copy.suffix;
    if (!this.#copies.has(name)) {
      this.#copies.set(name, { datatype, copy });
      for (const each of datatype.constructors) this.#constructors.set(constructorName(each, copy), each);
    }
    const typeArgs = copy.typeArgs.map((arg) => this.logical(arg));
    return namedType(name, typeArgs);
  }

  /** Its arguments are left out, as nothing can be taken from its values. */
  #opaque(datatype: DataType): Type {
    this.#copies.set(datatype.name, { datatype, copy: copyFor({ variables: [], context: [] }, []) });
    return namedType(datatype.name);
  }

  declaration(name: string): TypeDeclaration {
    const sort = sortOf(namedType(name));
    if (sort) return sort;
    const found = this.#copies.get(name);
    if (!found) throw new Unsupported(`the type ${name} is not declared`);
    const { datatype, copy } = found;
    if (isOpaque(datatype)) return { kind: 'integers', name };
    insistUsable(datatype);
    const types = assignment(datatype.params, copy.types);
    const constructors = datatype.constructors.map((constructor) => {
      if (schemeOf(constructor).variables.length > datatype.params.length) {
        throw new Unsupported(
          `the existential type ${datatype.label} has no meaning in the logic`,
          constructor.place,
          'an existential type',
        );
      }
      const fields = fieldsOf(constructor).map((field) => this.logical(ground(field, types)));
      return { name: constructorName(constructor, copy), fields, strict: constructor.strict };
    });
    const irrefutable = datatype.newtype;
    return { kind: 'datatype', name, typeParams: typeParams(copy.params), constructors, irrefutable };
  }

  constructorsOf(type: Type): readonly Constant[] {
    const known = this.#constants.get(type);
    if (known) return known;
    const { name, args } = type as NamedType;
    const declaration = this.declaration(name);
    if (declaration.kind !== 'datatype') return [];
    const types = typeSubstitution(declaration.typeParams, args);
    const constants = declaration.constructors.map((each) => {
      const fields = each.fields.map((field) => substituteType(field, types));
      return constant(each.name, args, arrow(fields, type));
    });
    this.#constants.set(type, constants);
    return constants;
  }

  copyNamed(name: string): { readonly datatype: DataType; readonly copy: Copy } | undefined {
    return this.#copies.get(name);
  }

  constructorNamed(name: string): Constructor | undefined {
    return this.#constructors.get(name);
  }
}

/** A constructor may have the same name as its type, and the `#` keeps the two apart. */
function constructorName({ name }: Constructor, { suffix }: Copy): string {
  return `${name}#${suffix}`;
}
