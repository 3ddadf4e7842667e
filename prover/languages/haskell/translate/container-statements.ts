/** Makes a statement speak of valid maps and sets only, and of keys with a lawful order. */
import type { Assumption } from '../../../trusted/assumptions.ts';
import { and, conjuncts, implies, TRUE } from '../../../trusted/logic/formulas.ts';
import { argsOf, type Term } from '../../../trusted/logic/terms.ts';
import { BOOL, substituteType } from '../../../trusted/logic/types.ts';
import { axiomsOf, type Specialised, type Statement, Unsupported } from '../../../trusted/statement.ts';
import { holdsKeys, validity } from './container-invariants.ts';
import { isLawfulOrder, registerModels } from './container-models.ts';
import { type ContainerUse, containerUse } from './container-uses.ts';
import {
  importsContainers,
  insistLawfulKeys,
  keyTypeOf,
  modelBinding,
  MODELS,
  ORDER,
  PRECEDES,
} from './containers.ts';
import { unspecifiedConstant } from './primitives.ts';
import type { HaskellTheory } from './theory.ts';

export const LAWFUL_KEYS = `${ORDER}.lawfulKeys`;

const LAWFUL: Assumption = {
  kind: 'lawful-instance',
  text: 'the Ord instance of each type variable in a key is lawful: == is equality and the order is total',
};
const DISORDERED = 'A map or a set in this input may not be a valid one.';

export function withContainers(statement: Statement, theory: HaskellTheory): Statement {
  if (!importsContainers(theory)) return statement;
  registerModels(theory);
  if (isAboutModels(theory)) return statement;
  const use = containerUse(statement, theory);
  if (use.constants.some(({ name, typeArgs }) => isQuantifier(name) && holdsKeys(typeArgs[0], theory)))
    throw new Unsupported('a quantifier over maps or sets is not covered in a premise or a negation');
  const { instance } = statement;
  const specialised = (): Specialised | undefined => {
    const special = instance?.();
    return (
      special && {
        ...special,
        statement: withContainers(special.statement, theory),
        assumptions: [...special.assumptions, ...(assumesOrders(use) ? [] : [LAWFUL])],
      }
    );
  };
  return {
    ...assumingLawfulKeys(onValidInputs(statement, use, theory), use, theory),
    ...(instance && { instance: specialised }),
    // The models evaluate less than the trees do.
    isRough: () => use.constants.some(({ name }) => isOfContainers(name)) || statement.isRough?.() === true,
  };
}

/** The laws of the models state their own premises. */
function isAboutModels({ root }: HaskellTheory): boolean {
  return root.tree.imports.some(({ module }) => module.text.startsWith(`${MODELS}.`));
}

function isQuantifier(name: string): boolean {
  return name === 'forall' || name === 'exists';
}

function isOfContainers(name: string): boolean {
  return /^(Zeno\.Containers|Data\.(Sequence|Tree))\./.test(name);
}

/** Whether the statement compares its keys of unknown types, so that reading those as `Integer` assumes a lawful order. */
function assumesOrders({ constants, keyTypes }: ContainerUse): boolean {
  const compared = constants.flatMap(({ name, type }) => (name.startsWith(PRECEDES) ? type.variables : []));
  return keyTypes.every(({ variables }) => variables.every((each) => compared.includes(each)));
}

/** Where the order of entries makes no difference, a proof is easier for all lists than for the valid ones. */
function onValidInputs(statement: Statement, use: ContainerUse, theory: HaskellTheory): Statement {
  const { variables, formula, doubt } = statement;
  if (use.needsOrder) {
    const premises = variables.flatMap((each) => conjuncts(validity(each, theory)));
    return {
      ...statement,
      formula: implies(
        premises.filter((each) => each !== TRUE),
        formula,
      ),
    };
  }
  // What only looks keys up cannot tell entries with different keys from the valid map that has them.
  const suits = (keys: readonly Term[]): boolean =>
    use.keyTypes.length > 0 ? new Set(keys).size === keys.length : keys.length <= 1;
  const isDoubtful = (value: Term): boolean =>
    (keyTypeOf(value.type) !== undefined && !suits(keysOf(value))) ||
    (value.kind === 'lambda' ? [value.body] : argsOf(value)).some(isDoubtful);
  return { ...statement, doubt: (values) => (values.some(isDoubtful) ? DISORDERED : doubt?.(values)) };
}

/** The keys of a map or a set that is given by its constructors. */
function keysOf(value: Term): readonly Term[] {
  const fields = argsOf(value);
  return fields.length > 0 ? [fields[0], ...keysOf(fields[fields.length - 1])] : [];
}

/** The models compare keys by equality, and so would prove too much of an unknown order. Only an axiom gives the new conjunct. */
function assumingLawfulKeys(
  statement: Statement,
  { keyTypes }: ContainerUse,
  theory: HaskellTheory,
): Statement {
  const { variables, formula, model } = statement;
  const open = keyTypes.filter((type) => type.variables.length > 0);
  if (open.length === 0) return statement;
  for (const type of open) insistLawfulKeys(theory.monotype(substituteType(type, model.types)), theory);
  const lawful = unspecifiedConstant(modelBinding(ORDER, 'lawfulKeys'), BOOL, theory);
  const orders = containerUse({ variables, formula }, theory).needsOrder
    ? open.map((type) => isLawfulOrder(type, theory))
    : [];
  return {
    ...statement,
    formula: and([lawful, formula]),
    axioms: [...axiomsOf(statement), ...[lawful, ...orders].map((each) => ({ ...LAWFUL, formula: each }))],
    model: { ...model, meaning: (name) => (name === LAWFUL_KEYS ? TRUE : model.meaning(name)) },
  };
}
