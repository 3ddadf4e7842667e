/** QuickCheck's `.||.` passes if either side does, also where the other crashes. The logic's `or` starts on the left. */
import { constantOf, type FunctionDefinition, signatureOf } from '../../../logic/declarations.ts';
import { operands, or } from '../../../logic/formulas.ts';
import { argsOf, type Constant, type Term, variable } from '../../../logic/terms.ts';
import { BOOL } from '../../../logic/types.ts';
import { Unsupported } from '../../program.ts';
import type { Binding } from '../core.ts';
import { reachesCrash, resolveMarks } from './crashing.ts';
import { reachedBy } from './reached.ts';
import { orUnsupported, type Theory } from './theory.ts';
import { isUnchecked } from './unchecked.ts';

export const ONE_OF = 'Test.QuickCheck.Logic.oneOf';

const CAUGHT_CRASH =
  'If this input crashes on the left of .||., QuickCheck goes on to the right side, and the test may pass.';

/** It stays a function of its own only inside definitions. */
export function oneOf(binding: Binding, theory: Theory): Constant {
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

/** Puts a side that cannot crash first, which is exact. Where there may be none, a crash is in doubt. */
export function orderDisjunctions(
  written: Term,
  theory: Theory,
): { formula: Term; crashDoubt: () => string | undefined } {
  let inexact = false;
  const formula = resolveMarks(written, ONE_OF, theory, (call, crashes) => {
    const ordered = (left: Term, right: Term): Term => {
      if (!crashes(left)) return or([left, right]);
      // What is unchecked may crash after the test, where nothing catches it.
      if (![...reachedNames(left, theory)].some(isUnchecked)) {
        if (!crashes(right)) return or([right, left]);
        const [first, rest] = operands('or', right) ?? [];
        if (first && !crashes(first)) return or([first, ordered(left, rest)]);
      }
      inexact = true;
      return or([left, right]);
    };
    return ordered(argsOf(call)[0], argsOf(call)[1]);
  });
  const inDefinitions = (): boolean =>
    reachedNames(formula, theory).has(ONE_OF) && !!reachesCrash(formula, theory);
  return { formula, crashDoubt: () => (inexact || inDefinitions() ? CAUGHT_CRASH : undefined) };
}

function reachedNames(term: Term, theory: Theory): ReadonlySet<string> {
  const reached = orUnsupported(() => reachedBy(term, theory));
  return reached instanceof Unsupported ? new Set() : reached.names;
}
