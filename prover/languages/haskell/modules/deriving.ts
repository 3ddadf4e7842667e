/** Derived instances. Their methods are written out as Haskell when first needed, with `C0`, `C1` … for constructors. */
import { applyType, leaves, type Monotype, spine } from '../../inference/types.ts';
import { Unsupported } from '../../program.ts';
import { datatypeOf, preludeName } from '../builtins.ts';
import type { Class, DataType, Instance } from '../core.ts';
import { SourceError } from '../errors.ts';
import { Scope } from '../scope/scope.ts';
import { resolveClass } from '../scope/types.ts';
import { parseModule } from '../syntax/parser.ts';
import type * as syntax from '../syntax/tree.ts';
import { typeSpine } from '../syntax/types.ts';
import { typeKey } from '../typing/display.ts';
import { addInstance, implement, instanceOf } from './classes.ts';
import { fieldsOf } from './datatypes.ts';
import type { Module } from './module.ts';

/** The equations of a method, from the number of fields of each constructor. */
type Writer = (arities: readonly number[]) => string[];

const fields = (letter: string, arity: number): string[] =>
  Array.from({ length: arity }, (_, i) => letter + (i + 1));
const built = (index: number, letter: string, arity: number): string =>
  `(C${index} ${fields(letter, arity).join(' ')})`;
const pair = (index: number, arity: number): string =>
  `${built(index, 'x', arity)} ${built(index, 'y', arity)}`;
const pairwise = (arity: number, fn: string): string[] => fields('', arity).map((i) => `${fn} x${i} y${i}`);

const WRITERS = new Map<string, Readonly<Record<string, Writer>>>([
  [
    preludeName('Eq'),
    {
      '==': (arities) => [
        ...arities.map(
          (arity, i) => `(==) ${pair(i, arity)} = ${pairwise(arity, '(==)').join(' && ') || 'True'}`,
        ),
        '(==) _ _ = False',
      ],
    },
  ],
  [
    preludeName('Ord'),
    {
      compare: (arities) =>
        arities.flatMap((arity, i) => {
          const [last = 'EQ', ...earlier] = pairwise(arity, 'compare').reverse();
          const chain = earlier.reduce(
            (rest, first) => `case ${first} of { LT -> LT; EQ -> ${rest}; GT -> GT }`,
            last,
          );
          return [`compare ${pair(i, arity)} = ${chain}`, `compare C${i}{} _ = LT`, `compare _ C${i}{} = GT`];
        }),
    },
  ],
  [
    preludeName('Enum'),
    {
      fromEnum: (arities) => arities.map((_, i) => `fromEnum C${i} = ${i}`),
      toEnum: (arities) => arities.map((_, i) => `toEnum ${i} = C${i}`),
      succ: (arities) => [
        ...arities.slice(1).map((_, i) => `succ C${i} = C${i + 1}`),
        'succ _ = error "no successor"',
      ],
      pred: (arities) => [
        ...arities.slice(1).map((_, i) => `pred C${i + 1} = C${i}`),
        'pred _ = error "no predecessor"',
      ],
      enumFrom: (arities) =>
        arities.map(
          (_, i) =>
            `enumFrom C${i} = [${arities
              .map((_, j) => `C${j}`)
              .slice(i)
              .join()}]`,
        ),
      enumFromThen: ({ length }) => [
        `enumFromThen x y = enumFromThenTo x y (if fromEnum x <= fromEnum y then C${length - 1} else C0)`,
      ],
    },
  ],
  [
    preludeName('Bounded'),
    {
      minBound: (arities) => [`minBound = C0${' minBound'.repeat(arities[0])}`],
      maxBound: (arities) => [`maxBound = C${arities.length - 1}${' maxBound'.repeat(arities[0])}`],
    },
  ],
]);

export function deriveClause(module: Module, datatype: DataType, derived: syntax.Derived): void {
  const { place } = derived.class;
  module.aside(place, () => {
    const parent = resolveClass(typeSpine(derived.class).head, module.top);
    const dropped = parameterCount(parent);
    if (datatype.params.length < dropped) {
      throw new SourceError(`${datatype.label} has too few parameters to derive ${parent.label}`, place);
    }
    const variables = datatype.params.slice(0, datatype.params.length - dropped);
    const types = datatype.failure || dropped > 0 ? [] : datatype.constructors.flatMap(fieldsOf);
    const context = [...new Set(types.flatMap(variableParts))].map((type) => ({ class: parent, type }));
    const head = { variables, context, type: applyType(datatype, variables) };
    addMethods(module, addInstance(module, parent, head, derived.stock, place), place);
  });
}

export function deriveStandalone(
  module: Module,
  { head, stock, place }: syntax.DeclarationOf<'deriving'>,
): void {
  module.aside(place, () => addMethods(module, instanceOf(module, head, stock), place));
}

/** The largest parts of a type that are headed by a variable. */
function variableParts(type: Monotype): Monotype[] {
  const { head, args } = spine(type);
  return head.kind === 'rigid' ? [type] : args.flatMap(variableParts);
}

/** How many arguments the class's variable takes. */
function parameterCount({ variable, methods, superclasses }: Class): number {
  const inside = (type: Monotype): number => {
    const { head, args } = spine(type);
    return Math.max(head === variable ? args.length : 0, ...args.map(inside));
  };
  const types = methods.flatMap(({ scheme }) =>
    scheme && leaves(scheme.type).includes(variable) ? [scheme.type] : [],
  );
  return Math.max(0, ...types.map(inside), ...superclasses.map(parameterCount));
}

function addMethods(module: Module, instance: Instance, place: syntax.Name['place']): void {
  const { class: parent, head } = instance;
  const datatype = datatypeOf(head.type);
  const writers = WRITERS.get(parent.name);
  // The library derives Eq for its types of numbers, which have no constructors, to say that it is equality itself.
  if (module.library && datatype?.constructors.length === 0) return;
  if (!datatype || !writers || !instance.derived || datatype.constructors.length === 0) {
    instance.failure ??= new Unsupported(
      `the derived instance ${instance.label} is not covered`,
      instance.place,
    );
    return;
  }
  const arities = datatype.constructors.map(({ selectors }) => selectors.length);
  const enumeration = arities.every((arity) => arity === 0);
  if (!enumeration && (parent.label === 'Enum' || (parent.label === 'Bounded' && arities.length > 1))) {
    if (arities.length > 1) throw new SourceError(`Only an enumeration can derive ${parent.label}`, place);
    instance.failure = new Unsupported(
      `the derived instance ${instance.label} is not covered`,
      instance.place,
    );
    return;
  }
  const scope = new Scope(module.library ? module.scope : module.scope.prelude());
  datatype.constructors.forEach((constructor, i) => scope.values.set(`C${i}`, constructor));
  for (const method of parent.methods) {
    if (!Object.hasOwn(writers, method.label)) continue;
    const source = {
      name: { text: method.label, place },
      place,
      derived: true,
      get clauses(): readonly syntax.Clause[] {
        const { declarations } = parseModule('', writers[method.label](arities).join('\n')).module;
        return (declarations[0] as syntax.DeclarationOf<'function'>).clauses;
      },
    };
    instance.methods.set(method, implement(module, method, head, typeKey(head.type), source, scope));
  }
}
