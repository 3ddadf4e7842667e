/** The conditions that Isabelle would check before it accepted a theory's definitions, as goals for the prover. */
import { equals } from '../../../trusted/logic/formulas.ts';
import { type Term, variable } from '../../../trusted/logic/terms.ts';
import type { Statement } from '../../../trusted/statement.ts';
import type { Check } from '../../translation.ts';
import type { Entity, TypeEntity } from '../entities.ts';
import { placeOf } from '../syntax/source.ts';
import { typeOf } from '../typing.ts';
import type { Constants, Instance } from './constants.ts';
import { isEvident } from './decisions.ts';
import { changedRuleOf } from './domains.ts';
import { FunctionTranslator, type Obligation } from './functions.ts';
import { modelOf } from './models.ts';
import { logicType, NAT } from './types.ts';

export function checksOf(
  constants: Constants,
  types: readonly TypeEntity[],
  entities: readonly Entity[],
): readonly Check[] {
  const stated = (obligation: Obligation): Statement => ({
    ...obligation,
    model: modelOf(constants, obligation, NAT, []),
  });
  const about = (term: Term): Statement => stated({ variables: term.variables, formula: equals(term, term) });
  const ofTypes = types
    .filter(({ constructors, unsupported }) => constructors.length > 0 && !unsupported)
    .map((type): Check => ({
      kind: 'admissible',
      name: type.name,
      place: placeOf(type.span),
      concerns: (name) => name === type.name,
      statement: () => about(variable('x', logicType(typeOf(type, type.params)))),
    }));
  const ofConstants = entities.flatMap((entity): readonly Check[] => {
    const { meaning, label } = entity;
    if (meaning.kind !== 'function' && meaning.kind !== 'predicate') return [];
    const head = constants.at(entity, logicType(entity.type));
    const place = placeOf(entity.span);
    // By a congruence rule, Isabelle may know that a call which never returns is not needed.
    const mustTerminate =
      meaning.kind === 'function' &&
      meaning.sequential &&
      !changedRuleOf(meaning) &&
      !meaning.isUnderAssumptions;
    const concerns = (name: string): boolean =>
      meaning.group.some((member) => member === constants.instances.get(name)?.entity);
    const admissible: Check = {
      kind: 'admissible',
      name: head.name,
      mustTerminate,
      place,
      concerns,
      statement: () => about(head),
    };
    if (meaning.kind === 'predicate') return [admissible];
    const translator = new FunctionTranslator(constants, constants.instances.get(head.name) as Instance);
    const holds = (
      claim: string,
      obligation: () => Obligation,
      at = place,
    ): Check & { readonly kind: 'holds' } => ({
      kind: 'holds',
      claim,
      place: at,
      concerns,
      statement(): Statement | undefined {
        const found = obligation();
        return isEvident(found.formula) ? undefined : stated(found);
      },
    });
    const { equations, relation } = meaning;
    if (relation) {
      const descent = holds(`each call of ${label} descends in its relation`, () =>
        translator.descent(relation),
      );
      return [
        { ...admissible, mustTerminate: false },
        { ...descent, isRequired: true },
      ];
    }
    if (meaning.sequential) return [admissible];
    const pairs = equations.flatMap((second, j) =>
      equations
        .slice(0, j)
        .map((first, i) =>
          holds(
            `equations ${i + 1} and ${j + 1} of ${label} agree where both apply`,
            () => translator.compatibility(first, second),
            placeOf(second.span),
          ),
        ),
    );
    return [
      admissible,
      holds(`the equations of ${label} cover every call`, () => translator.completeness()),
      ...pairs,
    ];
  });
  return [...ofTypes, ...ofConstants];
}
