/** What an invariant that compares neighbours says of all the elements of a tree. */
import { type Conjecture, conjecture } from '../../../trusted/logic/conjecture.ts';
import { and, caseOf, equals, not, TRUE } from '../../../trusted/logic/formulas.ts';
import { substitute, substitution } from '../../../trusted/logic/substitution.ts';
import { apply, argsOf, lambda, type Term, type Variable, variable } from '../../../trusted/logic/terms.ts';
import { BOOL, type Type, uncurry } from '../../../trusted/logic/types.ts';
import type { Context } from '../../context.ts';
import { Namer } from '../../naming.ts';
import { simplified } from '../../simplifier.ts';
import { compared } from '../contracts/atoms.ts';
import { predicateOf } from '../lists/predicates.ts';
import { firstSurviving, survivesNarrowing } from '../plausibility.ts';
import { type Elements, keysOf } from './tree-words.ts';

/** Each constructor, on variables. */
function nodesOf({ symbols, recursion }: Context, tree: Type, namer: Namer): readonly Term[] {
  return symbols.constructors(tree).map((constructor) =>
    apply(
      constructor,
      uncurry(constructor.type).from.map((type) =>
        namer.fresh(recursion.isRecursive(type) ? 't' : 'x', type),
      ),
    ),
  );
}

/**
 * In a heap, which compares each node with its children alone, the root bounds every element. The first law is the one
 * that an induction proves, and the second is the one that is used.
 */
export function rootBounds(context: Context, elements: Elements, invariant: Term): readonly Conjecture[] {
  const [tree] = uncurry(invariant.type).from;
  const namer = new Namer([]);
  const nodes = nodesOf(context, tree, namer);
  const [t, y] = [namer.fresh('t', tree), namer.fresh('y', elements.type)];
  const valid = (whole: Term): Term => apply(invariant, [whole]);
  const claims = keysOf(context, y).flatMap((key) => {
    const b = namer.fresh('b', key.type);
    const roots = (node: Term): readonly Term[] =>
      argsOf(node).flatMap((field) =>
        field.type === y.type ? substitute(key, new Map([[y, field]])) : field.type === key.type ? field : [],
      );
    return [false, true].flatMap((isMax) =>
      nodes.flatMap((node) =>
        roots(node).flatMap((root) =>
          (['less', 'atMost'] as const).map((name) => {
            const beyond = (bound: Term, number: Term): Term =>
              isMax ? compared(name, number, bound) : compared(name, bound, number);
            const all = (bound: Term, whole: Term): Term =>
              elements.all(lambda([y], beyond(bound, key)), whole);
            const branches = nodes.map((each) =>
              lambda(each.variables, each === node ? beyond(b, root) : TRUE),
            );
            const children = node.variables.filter(({ type }) => type === tree);
            return {
              general: conjecture([valid(t), caseOf(t, branches, BOOL)], all(b, t)),
              used: conjecture([valid(node)], and(children.map((each) => all(root, each)))),
              hasChildren: children.length > 0,
            };
          }),
        ),
      ),
    );
  });
  const found = claims.find(({ used, hasChildren }) => hasChildren && survivesNarrowing(context, used));
  return found && survivesNarrowing(context, found.general) ? [found.general, found.used] : [];
}

/** Where a tree keeps its least or its greatest key for `measure` to read, that this bounds the elements and is one of them. */
export function cachedBounds(
  context: Context,
  elements: Elements,
  invariant: Term,
  measure: Term,
): readonly Conjecture[] {
  const [t, y] = [variable('t', uncurry(invariant.type).from[0]), variable('y', elements.type)];
  const [valid, bound] = [apply(invariant, [t]), apply(measure, [t])];
  const all = (formula: Term): Term => elements.all(lambda([y], formula), t);
  return keysOf(context, y)
    .filter(({ type }) => type === bound.type)
    .flatMap((key) => {
      const sides = [compared('atMost', bound, key), compared('atMost', key, bound)];
      const laws = firstSurviving(
        context,
        sides.map((side) => conjecture([valid], all(side))),
      );
      const isAttained = conjecture([valid], not(all(not(equals(key, bound)))));
      return laws.length > 0 ? [...laws, ...firstSurviving(context, [isAttained])] : [];
    });
}

/** What a predicate of a tree asks of one element, read off the tree that has no other. It is put in terms of the element, or of a key. */
function checksOf(context: Context, elements: Elements, call: Term, t: Variable): readonly Term[] {
  const namer = new Namer([call]);
  const nodes = nodesOf(context, t.type, namer);
  const leaf = nodes.find(({ variables }) => variables.length === 0);
  const node = nodes.find(({ variables }) => variables.some(({ type }) => type === t.type));
  if (!leaf || !node) return [];
  const empty = new Map(node.variables.flatMap((v) => (v.type === t.type ? [[v, leaf] as const] : [])));
  const check = simplified(context, substitute(call, new Map([[t, substitute(node, empty)]])));
  const [x, other] = check.variables.filter((v) => !call.variables.includes(v));
  const y = namer.fresh('y', elements.type);
  return [y, ...keysOf(context, y)]
    .filter(({ type }) => !other && type === x?.type)
    .map((key) => lambda([y], substitute(check, new Map([[x, key]]))));
}

/**
 * A predicate that passes bounds down, as `within lo hi t` does, says that they hold of each element. And it holds for
 * any other bounds that each element meets. `call` is on variables, of which `t` is the tree.
 */
export function passedBounds(
  context: Context,
  elements: Elements,
  call: Term,
  t: Variable,
): readonly Conjecture[] {
  const namer = new Namer([call]);
  const bounds = call.variables.filter((v) => v !== t);
  const renaming = substitution(
    bounds,
    bounds.map(({ name, type }) => namer.fresh(name, type)),
  );
  for (const check of checksOf(context, elements, call, t)) {
    const each = elements.all(check, t);
    const laws = [
      conjecture([call], each),
      conjecture([call, substitute(each, renaming)], substitute(call, renaming)),
    ];
    if (laws.every((law) => survivesNarrowing(context, law))) return laws;
  }
  return [];
}

/**
 * A predicate such as `allBelow k t` asks something of each element, and a search such as `member k t` of some element.
 * A search may rely on one of the invariants.
 */
export function quantification(
  context: Context,
  elements: Elements,
  call: Term,
  t: Variable,
  invariants: readonly Term[],
): readonly Conjecture[] {
  const y = new Namer([call]).fresh('y', elements.type);
  const claims = checksOf(context, elements, call, t).flatMap((check) => [
    equals(call, elements.all(predicateOf(context, y, apply(check, [y])), t)),
    equals(call, not(elements.all(predicateOf(context, y, not(apply(check, [y]))), t))),
  ]);
  const premises = [[], ...invariants.map((each) => [apply(each, [t])])];
  return firstSurviving(
    context,
    premises.flatMap((given) => claims.map((claim) => conjecture(given, claim))),
  );
}
