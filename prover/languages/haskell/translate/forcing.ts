/** The evaluation that bang patterns and `seq` add to a definition. */
import { caseOf, seq } from '../../../trusted/logic/formulas.ts';
import { apply, argsOf, headOf, lambda, type Term } from '../../../trusted/logic/terms.ts';
import { uncurry } from '../../../trusted/logic/types.ts';
import { Unsupported } from '../../../trusted/statement.ts';
import { assign, assignment, type Monotype, spine } from '../../inference/types.ts';
import type { Pattern } from '../../patterns/matcher.ts';
import { datatypeOf } from '../builtins.ts';
import { fieldsOf } from '../modules/datatypes.ts';
import { partsOf } from './calls.ts';
import type { Definition } from './definition.ts';

/** A newtype may hold itself, and so is unwrapped only this often. */
const MOST_NEWTYPES = 20;

/** Whether a value of the type is a property, perhaps inside newtypes. */
export function isPropertyType(type: Monotype, depth: number = 0): boolean {
  const datatype = datatypeOf(type);
  if (datatype?.role) return true;
  if (!datatype?.newtype || datatype.failure || depth > MOST_NEWTYPES) return false;
  const { args } = spine(type);
  const [field] = datatype.constructors.flatMap(fieldsOf);
  return (
    args.length === datatype.params.length &&
    isPropertyType(assign(field, assignment(datatype.params, args)), depth + 1)
  );
}

/**
 * Throws `Unsupported` if the literal reading would force a property. A property is translated as its formula, so
 * forcing it evaluates its test, which Haskell does not do. That only makes a proof harder, but it adds crashes, and
 * the literal reading must add none.
 */
export function insistForceable(type: Monotype, { family }: Definition): void {
  if (family.literal && isPropertyType(type)) throw new Unsupported('forcing a property is not covered');
}

/**
 * A term that evaluates `value` and then gives `rest`. The `seq` is pushed to the leaves of a decision tree, so that
 * the tree keeps its shape.
 */
export function forcing(value: Term, rest: Term, definition: Definition): Term {
  if (value.kind === 'literal' || value === rest || partsOf('seq', rest)[0] === value) return rest;
  const head = headOf(rest);
  if (head.kind !== 'constant' || !head.name.startsWith('case ')) return seq(value, rest);
  const { matcher, theory } = definition;
  const [subject, ...branches] = argsOf(rest);
  const constructors = subject ? theory.types.constructorsOf(subject.type) : [];
  if (!subject || branches.length !== constructors.length) return seq(value, rest);
  const newtype = constructors.some(({ name }) => theory.types.constructorNamed(name)?.datatype.newtype);
  if (subject === value && !newtype) return rest;
  const forced = branches.map((branch, i) =>
    matcher.withVariables(uncurry(constructors[i].type).from, namesOf(branch), (fields) =>
      lambda(fields, forcing(value, apply(branch, fields), definition)),
    ),
  );
  return caseOf(subject, forced, rest.type);
}

function namesOf(branch: Term): Pattern[][] {
  if (branch.kind !== 'lambda') return [];
  const named: Pattern = {
    kind: 'named',
    name: branch.hint,
    inner: { kind: 'wildcard' },
    bind: () => undefined,
  };
  return [[named], ...namesOf(branch.body)];
}
