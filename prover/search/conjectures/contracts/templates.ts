/** The forms that a contract may have, by the type of its target. */
import { and, equals } from '../../../trusted/logic/formulas.ts';
import {
  apply,
  argsOf,
  headOf,
  literal,
  subterms,
  type Term,
  type Variable,
} from '../../../trusted/logic/terms.ts';
import { arrow, BOOL, isArrow, type Type, uncurry } from '../../../trusted/logic/types.ts';
import { negation } from '../../conjecture.ts';
import type { Context } from '../../context.ts';
import { CONTRACTS } from '../../tuning.ts';
import { inlined } from '../../unfolding.ts';
import {
  areDifferent,
  areEqual,
  areOrdered,
  areRelated,
  type Atom,
  isCombined,
  isExtreme,
  isTrue,
  type Sum,
} from './atoms.ts';
import type { Surroundings } from './surroundings.ts';
import type { Target } from './targets.ts';

/** Claims of which the first that holds is taken, with at most so many of these premises. */
export interface Choice {
  readonly claims: readonly Atom[];
  readonly premises: readonly Atom[];
  readonly most: number;
  /** Its claims say all about the target, so that no later choice is needed. */
  readonly isComplete?: boolean;
}

/** The stronger come first. */
export function choicesFor(context: Context, around: Surroundings): readonly Choice[] {
  const { type } = around.target.term;
  return (type === BOOL ? ofTruth : context.symbols.sort(type) ? ofNumber : ofValue)(context, around);
}

/** `member y (insert x t) = (member y t || y = x)`, or else `valid t ⟹ valid (insert x t)`. */
function ofTruth(context: Context, around: Surroundings): readonly Choice[] {
  const { target, facts, invariants } = around;
  const { term, call, node, counterparts } = target;
  const tests = elementTests(target);
  const own = counterparts.map((each) => isTrue(each));
  const literals = tests.flatMap((each) => [isTrue(each), isTrue(each, false)]);
  const groups = [
    own,
    ...literals.map((each) => [...own, each]),
    [...own, ...tests.map((each) => isTrue(each))],
  ];
  const combinations = groups
    .filter(({ length }) => own.length > 0 && length > 1)
    .flatMap((group) => isCombined(term, group));
  // An observation with no parameter of its own is as a rule only kept, which is easier to prove than an equation.
  const given = and([equals(call, call), ...target.premises]).variables;
  const isInvariant = (each: Term): boolean =>
    each !== call && each.variables.every((v) => given.includes(v));
  const isAlike = (each: Term): boolean =>
    counterparts.includes(each) ||
    (context.symbols.headEntry(each)?.kind === 'function' && each.variables.length === term.variables.length);
  const others = alternatives(context, around).filter((each) => isAlike(each) && !isInvariant(each));
  const equations = isInvariant(term)
    ? own.length > 1
      ? combinations
      : []
    : [...others.map((each) => areEqual(term, each)), ...combinations];
  const plain = invariants.filter(
    ({ formula }) => formula.variables.length === 1 && ![...counterparts, ...tests].includes(formula),
  );
  const isPossible = ({ formula }: Atom): boolean =>
    !facts.some((fact) => fact.formula === negation(formula));
  return [
    { claims: equations, premises: plain, most: 1, isComplete: true },
    ...(node.truth === undefined ? [true, false] : [!node.truth]).map((truth) => ({
      claims: [isTrue(term, truth)],
      premises: [...counterparts.map((each) => isTrue(each, truth)), ...facts, ...literals].filter(
        isPossible,
      ),
      most: CONTRACTS.premises,
    })),
  ];
}

/** `size (insert x t) = size t + 1`, or else bounds such as `height (insert x t) ≤ height t + 1`. */
function ofNumber(context: Context, around: Surroundings): readonly Choice[] {
  const { target, facts, invariants } = around;
  const { term, counterparts } = target;
  const sum = (added: readonly Term[], offset = 0n, taken: readonly Term[] = []): Sum => ({
    type: term.type,
    added,
    taken,
    offset,
  });
  const [own, next] = [sum([term]), sum([term], 1n)];
  const others = alternatives(context, around).filter(
    (each) => each.variables.length > 0 && context.symbols.headEntry(each)?.kind !== 'primitive',
  );
  const sums = counterparts.flatMap((a) =>
    others.flatMap((b) => (a === b ? [] : [sum([a, b]), sum([a, b], 1n), sum([a], 0n, [b])])),
  );
  const numbers = target.call.variables.filter(({ type }) => type === term.type);
  const equations = [
    ...others.flatMap((each) => [
      areRelated('=', own, sum([each])),
      areRelated('=', own, sum([each], 1n)),
      areRelated('=', next, sum([each])),
    ]),
    ...sums.map((each) => areRelated('=', own, each)),
    ...counterparts.flatMap((a, i) =>
      [...counterparts.slice(i + 1), ...numbers].flatMap((b) => isExtreme(term, a, b)),
    ),
  ];

  const natural = numbers.map((each) => areOrdered('atMost', literal(0n, term.type), each));
  const singles = counterparts.length > 0 ? [...counterparts, ...numbers] : others.slice(0, CONTRACTS.bounds);
  const atMost = (a: Sum, b: Sum): Atom => areRelated('atMost', a, b);
  // In each list the tightest bound comes first.
  const bounds = [
    ...singles.map((each) => [each]),
    ...(counterparts.length > 1 ? [counterparts] : []),
  ].flatMap((base) => [
    [atMost(sum(base, 1n), own), atMost(sum(base), own), atMost(sum(base), next)],
    [atMost(next, sum(base)), atMost(own, sum(base)), atMost(own, sum(base, 1n))],
  ]);
  const signs = [1n, 0n].map((least) => atMost(sum([], least), own));
  const premises = [...new Set([...invariants, ...natural, ...facts])];
  return [
    { claims: equations, premises: invariants, most: 2, isComplete: true },
    { claims: equations, premises: [...natural, ...facts], most: 2 },
    ...[...bounds, signs].map((claims) => ({ claims, premises, most: 1 })),
  ];
}

/** `k ≠ j ⟹ lookup k (delete j xs) = lookup k xs`, or `fields s ≠ []`. */
function ofValue(context: Context, around: Surroundings): readonly Choice[] {
  const { symbols } = context;
  const { target, facts, invariants } = around;
  const { term, node } = target;
  const { root } = node;
  const built = constructed(context, around, term.type, 2).filter(
    (each) => each !== root.value?.term && inlined(symbols, each) !== inlined(symbols, term),
  );
  const claims = [...new Set([...alternatives(context, around), ...built])].map((each) =>
    areEqual(term, each),
  );
  // That it has another constructor than in the branch, or than a call that waits for it would need.
  const isAwaited = root.parents.some(({ blocker }) => blocker?.root === root);
  const denials = (symbols.datatype(term.type) ? symbols.constructors(term.type) : [])
    .filter((each) => !isArrow(each.type) && (root.value ? each === root.value.term : isAwaited))
    .map((each) => areDifferent(term, each));
  const most = CONTRACTS.premises - 1;
  return [
    { claims, premises: invariants, most: 1, isComplete: true },
    { claims, premises: [...facts, ...elementTests(target).map((each) => isTrue(each, false))], most },
    { claims: denials, premises: facts, most: root.value ? most : 0 },
  ];
}

/** The other terms of the target's type that it might equal, and that it is not known to equal. */
function alternatives({ symbols }: Context, { target, features, variables }: Surroundings): readonly Term[] {
  const { term, node, call, counterparts } = target;
  const others = [...features, ...variables].filter(
    (each) => each.term.type === term.type && each.node.root !== node.root,
  );
  // A loop may leave its own number where the observer starts from a constant: `foldl f 0 (go acc n) = foldl f n acc`.
  const restarted = counterparts.flatMap((each) =>
    argsOf(each).flatMap((arg, i) =>
      call.variables.flatMap((v) =>
        arg.kind === 'literal' && v.type === arg.type ? apply(headOf(each), argsOf(each).with(i, v)) : [],
      ),
    ),
  );
  const plain = inlined(symbols, term);
  return [...new Set([...counterparts, ...others.map((each) => each.term), ...restarted])].filter(
    (each) => inlined(symbols, each) !== plain,
  );
}

/** What might be asked of a single element: a predicate that the target is given, or whether it is the one looked for. */
function elementTests({ term, call, counterparts }: Target): readonly Term[] {
  const containers = subterms(term).has(call) ? [] : counterparts.flatMap(({ variables }) => variables);
  const isElement = (v: Variable): boolean =>
    !isArrow(v.type) && v.type !== call.type && !containers.includes(v);
  const inner = call.variables.filter(isElement);
  const outer = term.variables.filter((v) => isElement(v) && !call.variables.includes(v));
  const applied = (whole: Term, elements: readonly Term[]): Term[] =>
    argsOf(whole).flatMap((arg) =>
      elements.flatMap((x) => (arg.type === arrow([x.type], BOOL) ? apply(arg, [x]) : [])),
    );
  const predicates = term === call ? [] : [...applied(term, inner), ...applied(call, outer)];
  return predicates.length > 0
    ? predicates
    : outer.flatMap((x) => inner.flatMap((y) => (x.type === y.type ? equals(x, y) : [])));
}

/** Terms of a type made of variables, calls and constructors, which do not recur and are nested at most so deep. */
function constructed(context: Context, around: Surroundings, type: Type, depth: number): readonly Term[] {
  const { symbols, recursion } = context;
  const calls = around.features.filter(({ term }) => symbols.headEntry(term)?.kind === 'function');
  const leaves = [...around.variables, ...calls]
    .map(({ term }) => term)
    .filter((term) => term.type === type && term !== around.target.term);
  if (depth === 0 || !symbols.datatype(type)) return leaves;
  const all = symbols.constructors(type).flatMap((constructor) => {
    const { from } = uncurry(constructor.type);
    if (from.length > 0 && recursion.isRecursive(type)) return [];
    const withField = (heads: readonly Term[], field: Type): Term[] =>
      heads.flatMap((head) =>
        constructed(context, around, field, depth - 1).map((each) => apply(head, [each])),
      );
    return from.reduce<Term[]>(withField, [constructor]);
  });
  return [...leaves, ...all].slice(0, CONTRACTS.constructed);
}
