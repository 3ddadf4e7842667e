/** The rules of an inductive predicate or set, in the form in which the kernel can see that they are monotone. */
import type { ConstantDeclaration, PredicateDefinition, Rule } from '../../../trusted/logic/declarations.ts';
import { and, caseName, implies, not, operands } from '../../../trusted/logic/formulas.ts';
import { Names, substituteTypes } from '../../../trusted/logic/substitution.ts';
import {
  apply,
  argsOf,
  headName,
  headOf,
  lambda,
  subterms,
  type Term,
  type Variable,
} from '../../../trusted/logic/terms.ts';
import { BOOL, typeSubstitution, type TypeVariable } from '../../../trusted/logic/types.ts';
import { partsOf } from '../typing.ts';
import type { Local, Meaning, Typed } from '../entities.ts';
import type { Constants, Instance } from './constants.ts';
import { Translator } from './terms.ts';

/** The free variables of a term, in order of appearance. */
export function freeIn(term: Typed, bound: readonly Local[] = []): readonly Local[] {
  if (term.kind === 'variable') return bound.includes(term.local) ? [] : [term.local];
  const inner =
    term.kind === 'lambda'
      ? [...bound, term.local]
      : term.kind === 'case'
        ? [...bound, ...term.branches.flatMap(({ pattern }) => freeIn(pattern))]
        : bound;
  return [...new Set(partsOf(term).flatMap((part) => freeIn(part, inner)))];
}

export function predicateOf(
  constants: Constants,
  { entity, types, general }: Instance,
  declaration: (name: string) => ConstantDeclaration,
): PredicateDefinition {
  const { rules, group } = entity.meaning as Meaning & { readonly kind: 'predicate' };
  const isOwn = (term: Term): boolean =>
    group.some((member) => constants.instances.get(headName(term) as string)?.entity === member);
  const translated = rules.map((rule): Rule => {
    const translator = new Translator(constants, types);

    /**
     * Unfolds the definitions that stand between a premise and the predicate being defined. A negative occurrence is
     * left for the kernel to refuse.
     */
    function exposed(formula: Term): Term {
      const [head, args] = [headOf(formula), argsOf(formula)];
      if (![...subterms(formula)].some(isOwn) || isOwn(formula)) return formula;
      if (formula.kind === 'lambda') {
        const x = new Names([formula]).fresh(formula.hint, formula.domain);
        return lambda([x], exposed(apply(formula, [x])));
      }
      const name = headName(formula) ?? '';
      if (['and', 'or', 'implies', 'not', 'forall', 'exists'].includes(name))
        return apply(head, args.map(exposed));
      if (name === caseName(BOOL.name) && args.length === 3)
        return exposed(and([implies([args[0]], args[2]), implies([not(args[0])], args[1])]));
      const definition = constants.instances.has(name) ? declaration(name) : undefined;
      if (
        head.kind !== 'constant' ||
        definition?.kind !== 'function' ||
        [...subterms(definition.body)].some((part) => headName(part) === name)
      )
        return translator.unsupported(
          `${entity.label} occurs in a premise in a way that is not known to be monotone`,
          rule.span,
        );
      const at = typeSubstitution(definition.typeParams, head.typeArgs);
      return exposed(apply(substituteTypes(lambda(definition.params, definition.body), at), args));
    }

    return translator.binding(freeIn(rule), (free) => {
      const { variables, premises, conclusion } = opened(free, translator.term(rule));
      return { variables, premises: premises.map(exposed), conclusion };
    });
  });
  return {
    kind: 'predicate',
    name: general.name,
    typeParams: general.typeArgs as readonly TypeVariable[],
    type: general.type,
    rules: translated,
  };
}

/** Takes the quantifiers and premises off a formula, wherever they stand on the way to its conclusion. */
export function opened(free: readonly Variable[], formula: Term): Rule {
  const [variables, premises]: [Variable[], Term[]] = [[...free], []];
  for (;;) {
    const [[range], [premise, rest]] = [
      operands('forall', formula) ?? [],
      operands('implies', formula) ?? [],
    ];
    if (range?.kind === 'lambda') {
      variables.push(new Names(variables).fresh(range.hint, range.domain));
      formula = apply(range, variables.slice(-1));
    } else if (premise) {
      premises.push(premise);
      formula = rest;
    } else return { variables, premises, conclusion: formula };
  }
}
