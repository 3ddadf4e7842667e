/** QuickCheck's `.||.` passes if either side does, also where the other crashes. The logic's `or` starts on the left. */
import { constantOf, type FunctionDefinition, signatureOf } from '../../../trusted/logic/declarations.ts';
import { operands, or } from '../../../trusted/logic/formulas.ts';
import { argsOf, type Constant, type Term, variable } from '../../../trusted/logic/terms.ts';
import { BOOL } from '../../../trusted/logic/types.ts';
import { ifSupported } from '../../../trusted/statement.ts';
import type { Binding } from '../core.ts';
import { TESTABLE } from '../modules/propositions.ts';
import { reachesCrash, resolveMarks } from './crashing.ts';
import { methodNamed, reachedBy } from './reached.ts';
import type { HaskellTheory } from './theory.ts';
import { isUnchecked } from './unchecked.ts';
import { JOINING } from './unwrapping.ts';

export const ONE_OF = 'Test.QuickCheck.Logic.oneOf';

const CAUGHT_CRASH =
  'If this input crashes on the left of .||., QuickCheck goes on to the right side, and the test may pass.';

/**
 * The constant for `.||.`. In a statement `orderDisjunctions` replaces it by `or`, so it remains only inside
 * definitions.
 */
export function oneOf(binding: Binding, theory: HaskellTheory): Constant {
  const params = [variable('p', BOOL), variable('q', BOOL)];
  const definition: FunctionDefinition = {
    kind: 'function',
    name: ONE_OF,
    typeParams: [],
    params,
    body: or(params),
  };
  theory.register(ONE_OF, {
    entity: binding,
    label: binding.label,
    place: undefined,
    draft: () => definition,
  });
  return constantOf(signatureOf(definition));
}

/**
 * Replaces each `.||.` by `or`, with a side that cannot crash on the left, which preserves its meaning. If both sides
 * may crash, `crashDoubt` says why a crash of the formula may not fail the test.
 */
export function orderDisjunctions(
  written: Term,
  theory: HaskellTheory,
): { formula: Term; crashDoubt: () => string | undefined } {
  let inexact = false;
  const formula = resolveMarks(written, ONE_OF, theory, (call, origins) => {
    const crashes = (side: Term): boolean => origins(side).some((each) => reachesCrash(each, theory));
    // The parameter of a lambda may be given something that crashes.
    inexact ||= origins(call).some((each) => each.kind === 'variable' && !written.variables.includes(each));
    const ordered = (left: Term, right: Term): Term => {
      if (!crashes(left)) return or([left, right]);
      if (!origins(left).some((each) => mayEscape(each, theory))) {
        if (!crashes(right)) return or([right, left]);
        const [first, rest] = operands('or', right) ?? [];
        if (first && !crashes(first)) return or([first, ordered(left, rest)]);
      }
      inexact = true;
      return or([left, right]);
    };
    return ordered(argsOf(call)[0], argsOf(call)[1]);
  });
  const isInexact = (): boolean => {
    const names = reachedNames(written, theory);
    if (inexact || !names.has(ONE_OF)) return inexact;
    // A method at a type variable may crash in the instance at which the property is tested.
    if ([...names].some((name) => methodNamed(name, theory))) return true;
    return reachedNames(formula, theory).has(ONE_OF) && !!reachesCrash(formula, theory);
  };
  return { formula, crashDoubt: () => (isInexact() ? CAUGHT_CRASH : undefined) };
}

/**
 * Whether a crash of the left side may be one that QuickCheck does not catch: in a label that is evaluated after the test,
 * in the spine of a list of properties, or in the user's own `property`.
 */
function mayEscape(left: Term, theory: HaskellTheory): boolean {
  const escapes = (name: string): boolean =>
    isUnchecked(name) || JOINING.includes(theory.entry(name)?.entity?.name ?? '');
  return (
    [...reachedNames(left, theory)].some(escapes) ||
    theory.root.instances.all().some((each) => each.place && each.class.name === TESTABLE)
  );
}

function reachedNames(term: Term, theory: HaskellTheory): ReadonlySet<string> {
  return ifSupported(() => reachedBy(term, theory).names) ?? new Set();
}
