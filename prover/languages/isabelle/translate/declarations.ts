/** Gives the logic each type and constant of a theory that it asks for. */
import type { ConstantDeclaration, TypeDeclaration } from '../../../trusted/logic/declarations.ts';
import { forall, implies } from '../../../trusted/logic/formulas.ts';
import { typeVariablesOf } from '../../../trusted/logic/substitution.ts';
import type { Term } from '../../../trusted/logic/terms.ts';
import { typeVariable, type TypeVariable } from '../../../trusted/logic/types.ts';
import { type Origin, Unsupported } from '../../../trusted/statement.ts';
import { splitArrows } from '../../inference/types.ts';
import type { Entity, TypeEntity } from '../entities.ts';
import { isBuiltIn } from '../library/built-in.ts';
import { placeOf } from '../syntax/source.ts';
import type { Constants, Instance } from './constants.ts';
import { FunctionTranslator, MISSING } from './functions.ts';
import { relativisedRule, VALID, validityNamed } from './invariants.ts';
import { predicateOf } from './predicates.ts';
import { Translator } from './terms.ts';
import { CHAR, isOpaqueType, logicType, NAT, opaqueParamsOf } from './types.ts';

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
      typeParams: [...entity.params.map((param) => typeVariable(param.name)), ...opaqueParamsOf(entity)],
      constructors,
    };
  }

  readonly constant = (name: string): ConstantDeclaration => {
    const declaration = this.#declared.get(name) ?? this.#declare(name);
    this.#declared.set(name, declaration);
    return declaration;
  };

  /** What a built-in theory declares has no place. */
  origin(name: string): Origin {
    const { instances, entities, types } = this.#constants;
    const plain = name.replace(/^domain /, '').replace(MISSING, '');
    const entity = instances.get(plain)?.entity ?? entities.get(plain) ?? types.get(plain);
    if (!entity) return { label: name.endsWith(VALID) ? 'valid' : name, place: undefined };
    const label = name.endsWith(MISSING)
      ? `undefined_${entity.label}`
      : name === plain
        ? labelOf(entity)
        : `${entity.label}_dom`;
    const hasPlace = !entity.name.startsWith('Main.') && !isBuiltIn(entity.span);
    return { label, place: hasPlace ? placeOf(entity.span) : undefined };
  }

  #declare(name: string): ConstantDeclaration {
    const terms = new Translator(this.#constants, new Map());
    const instance = this.#constants.instances.get(name.replace(MISSING, ''));
    if (!instance) return validityNamed(terms, name) ?? refuse(undeclared(name));
    const { entity, general } = instance;
    if (entity.meaning.kind === 'predicate') {
      const predicate = predicateOf(this.#constants, instance, this.constant);
      const rules = predicate.rules.map((rule) => relativisedRule(terms, rule));
      for (const { variables, premises, conclusion } of rules)
        insistOnOwnTypes(instance, forall(variables, implies(premises, conclusion)));
      return { ...predicate, rules };
    }
    if (entity.meaning.kind !== 'function')
      return {
        kind: 'unspecified',
        name,
        typeParams: general.typeArgs as readonly TypeVariable[],
        type: general.type,
        crashes: false,
        ...(entity.name === 'Main.Eps' && { isChoice: true }),
      };
    const translator = new FunctionTranslator(this.#constants, instance);
    if (name.endsWith(MISSING)) return translator.missing;
    const definition = translator.definition();
    insistOnOwnTypes(instance, definition.body);
    return definition;
  }
}

/** The constructor of a `typedef` is printed as `Abs_t`, which is a name that an exported datatype `t` cannot have. */
function labelOf(entity: Entity | TypeEntity): string {
  const owner =
    'meaning' in entity && entity.meaning.kind === 'constructor' ? entity.meaning.datatype : undefined;
  return owner?.invariant ? `Make_${owner.label}` : entity.label;
}

/** The logic would need the type of a `typedecl` as a parameter of the constant, and has only those in its type. */
function insistOnOwnTypes({ entity, general }: Instance, body: Term): void {
  const stray = typeVariablesOf(body).find((each) => isOpaqueType(each) && !general.typeArgs.includes(each));
  if (stray)
    throw new Unsupported(
      `the definition of ${entity.label} depends on the type ${stray.name}, and its type does not; make it an abbreviation`,
      placeOf(entity.span),
    );
}

function refuse(why: Unsupported): never {
  throw why;
}

function undeclared(name: string): Unsupported {
  return new Unsupported(`${name} is not declared`);
}
