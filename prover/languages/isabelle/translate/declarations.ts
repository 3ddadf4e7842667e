/** Gives the logic each type and constant of a theory that it asks for. */
import type { ConstantDeclaration, TypeDeclaration } from '../../../trusted/logic/declarations.ts';
import { typeVariable, type TypeVariable } from '../../../trusted/logic/types.ts';
import { type Origin, Unsupported } from '../../../trusted/statement.ts';
import { splitArrows } from '../../inference/types.ts';
import { placeOf } from '../syntax/source.ts';
import type { Constants } from './constants.ts';
import { FunctionTranslator, MISSING } from './functions.ts';
import { predicateOf } from './predicates.ts';
import { CHAR, logicType, NAT } from './types.ts';

export class Declarations {
  readonly #constants: Constants;
  readonly #declared = new Map<string, ConstantDeclaration>();

  constructor(constants: Constants) {
    this.#constants = constants;
  }

  type(name: string): TypeDeclaration {
    if (name === NAT.name) return { kind: 'integers', name, range: { min: 0n } };
    if (name === CHAR.name) return { kind: 'integers', name, range: { min: 0n, max: 255n } };
    const entity = this.#constants.types.get(name);
    if (!entity || entity.unsupported) throw entity?.unsupported ?? undeclared(name);
    const constructors = entity.constructors.map(({ name, type }) => ({
      name,
      fields: splitArrows(type).from.map((field) => logicType(field)),
    }));
    return {
      kind: 'datatype',
      name,
      typeParams: entity.params.map((param) => typeVariable(param.name)),
      constructors,
    };
  }

  readonly constant = (name: string): ConstantDeclaration => {
    const declaration = this.#declared.get(name) ?? this.#declare(name);
    this.#declared.set(name, declaration);
    return declaration;
  };

  /** What `Main` declares has no place. */
  origin(name: string): Origin {
    const { instances, entities, types } = this.#constants;
    const plain = name.replace(/^domain /, '').replace(MISSING, '');
    const entity = instances.get(plain)?.entity ?? entities.get(plain) ?? types.get(plain);
    if (!entity) return { label: name, place: undefined };
    const label = name.endsWith(MISSING)
      ? `undefined_${entity.label}`
      : name === plain
        ? entity.label
        : `${entity.label}_dom`;
    return { label, place: entity.name.startsWith('Main.') ? undefined : placeOf(entity.span) };
  }

  #declare(name: string): ConstantDeclaration {
    const instance = this.#constants.instances.get(name.replace(MISSING, ''));
    if (!instance) throw undeclared(name);
    const { entity, general } = instance;
    if (entity.meaning.kind === 'predicate') return predicateOf(this.#constants, instance, this.constant);
    if (entity.meaning.kind !== 'function')
      return {
        kind: 'unspecified',
        name,
        typeParams: general.typeArgs as readonly TypeVariable[],
        type: general.type,
        crashes: false,
      };
    const translator = new FunctionTranslator(this.#constants, instance);
    return name.endsWith(MISSING) ? translator.missing : translator.definition();
  }
}

function undeclared(name: string): Unsupported {
  return new Unsupported(`${name} is not declared`);
}
