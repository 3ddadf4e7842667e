/** Warns of a counterexample that the user's own generators may never produce. */
import { subterms, type Term } from '../../../logic/terms.ts';
import { datatypeOf } from '../builtins.ts';
import type { Theory } from './theory.ts';
import { constructorOf } from './unwrapping.ts';

/** `values` are those of the variables that a test takes from `arbitrary`, by name. */
export function generatorCaveat(values: ReadonlyMap<string, Term>, theory: Theory): string | undefined {
  const written = theory.root.instances
    .all()
    .filter((instance) => instance.place && instance.class.name === 'Test.QuickCheck.Logic.Arbitrary');
  for (const [name, value] of values) {
    for (const part of subterms(value)) {
      const datatype = constructorOf(part, theory)?.datatype;
      const instance = datatype && written.find(({ head }) => datatypeOf(head.type) === datatype);
      if (!instance) continue;
      return (
        `The property was read for all values of ${datatype.label}, but the instance ${instance.label} may never ` +
        `produce this one. If it keeps an invariant, state that as a premise, as in \`valid ${name} ==> …\`.`
      );
    }
  }
  return undefined;
}
