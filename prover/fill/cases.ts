/** The cases of Isabelle's induction rules: their names, their variables, and the sketch for each. */
import type { Entity, Recursion } from '../languages/isabelle/entities.ts';
import { NAT } from '../languages/isabelle/translate/types.ts';
import { constructionOf, withoutOverlaps } from '../surface/isabelle/answers/overlaps.ts';
import { builtin, made, type Phrase } from '../surface/isabelle/answers/phrases.ts';
import type { Symbols } from '../trusted/kernel/index.ts';
import { FALSE, TRUE } from '../trusted/logic/formulas.ts';
import { substitute } from '../trusted/logic/substitution.ts';
import { apply, argsOf, type Constant, headOf, type Term, type Variable } from '../trusted/logic/terms.ts';
import { BOOL, type Type, uncurry } from '../trusted/logic/types.ts';
import { ifSupported } from '../trusted/statement.ts';
import type { Definitions } from './definitions.ts';
import { hintOf, type InductionCase, mapped, merged, type Sketch, uniqueVariable } from './sketch.ts';
import { folded, successorOf, ZERO } from './terms.ts';

export interface Case {
  readonly name: string;
  /** Those of the rule, which the `arbitrary` ones follow. */
  readonly variables: readonly Variable[];
  readonly sketch: Sketch;
  /** What Isabelle calls its induction hypotheses. Undefined if an instance of them cannot be written. */
  readonly hypotheses: 'IH' | 'hyps' | undefined;
  /** It has premises of the rule beside them. */
  readonly hasPremises?: boolean;
}

type Shape = Omit<Case, 'sketch'>;

export function labelOf(constructor: Term, definitions: Definitions): string {
  return definitions.entityOf(constructor)?.label ?? (constructor as Constant).name;
}

export function constructorCases(
  subject: Variable,
  symbols: Symbols,
  definitions: Definitions,
): readonly (Shape & { readonly pattern: Term })[] {
  if (subject.type === NAT) {
    const n = uniqueVariable(subject.name, NAT);
    return [
      { name: '0', variables: [], pattern: ZERO, hypotheses: 'IH' },
      { name: 'Suc', variables: [n], pattern: successorOf(n), hypotheses: 'IH' },
    ];
  }
  return symbols.constructors(subject.type).map((constructor) => {
    const { from } = uncurry(constructor.type);
    const own = from.filter((type) => type === subject.type).length;
    let count = 0;
    const variables = from.map((type) =>
      uniqueVariable(type !== subject.type ? 'v0' : `${hintOf(subject.name)}${own > 1 ? ++count : ''}`, type),
    );
    const isDirect = from.every((type) => type === subject.type || uncurry(type).to !== subject.type);
    const name = labelOf(constructor, definitions);
    return {
      name,
      variables,
      pattern: apply(constructor, variables),
      hypotheses: isDirect ? 'IH' : undefined,
    };
  });
}

/** The cases of `f.induct`. Undefined if a pattern is not made of constructors, or an equation has a condition. */
export function equationCases(
  entity: Entity,
  params: readonly Variable[],
  symbols: Symbols,
  definitions: Definitions,
): readonly (Shape & { readonly patterns: readonly Term[] })[] | undefined {
  const { equations, sequential } = entity.meaning as Recursion;
  const isBuilt = (pattern: Phrase): boolean =>
    pattern.kind === 'variable' ||
    ((pattern.kind !== 'number' || pattern.value === 0n) &&
      (constructionOf(pattern)?.fields.every(isBuilt) ?? false));
  const termOf = (pattern: Phrase, type: Type): Term => {
    const { name = '', fields = [] } = constructionOf(pattern) ?? {};
    if (pattern.kind === 'variable') return uniqueVariable(pattern.local.name, type);
    if (type === NAT) return name === '0' ? ZERO : successorOf(termOf(fields[0], NAT));
    if (type === BOOL) return name === 'Main.True' ? TRUE : FALSE;
    const constructor = symbols.constructors(type).find((each) => each.name === name) as Constant;
    return apply(
      constructor,
      uncurry(constructor.type).from.map((field, i) => termOf(fields[i], field)),
    );
  };
  if (!equations.every(({ conditions, patterns }) => conditions.length === 0 && patterns.every(isBuilt)))
    return undefined;
  const rest = { patterns: equations[0].patterns.map(() => made('v0')), value: builtin('undefined', []) };
  const groups = sequential
    ? ifSupported(() => withoutOverlaps([...equations, rest]))
    : equations.map((each) => [each]);
  return groups?.flatMap((rows, i) =>
    rows.map((row, j) => {
      const equation = equations.at(i);
      const stem = (equation && definitions.labelAt(entity, equation.span)) ?? `${i + 1}`;
      const patterns = row.patterns.map((pattern, k) => termOf(pattern, params[k].type));
      // A `case` or a `let` above a recursive call puts variables of its own into the hypothesis.
      const text = equation?.span.source.text.slice(equation.span.start, equation.span.end) ?? '';
      return {
        name: rows.length > 1 ? `${stem}_${j + 1}` : stem,
        variables: patterns.flatMap(({ variables }) => variables),
        patterns,
        hypotheses: /\b(?:case|let)\b|[λ%]/.test(text) ? undefined : 'IH',
      } as const;
    }),
  );
}

/**
 * The sketch for a goal at some patterns. Where the kernel's cases take a variable of those apart, it begins with a
 * split on that, which `isAnalysed` if a `case` of the source is its cause.
 */
export function covering(
  cases: readonly InductionCase[],
  patterns: readonly Term[],
  symbols: Symbols,
  isAnalysed: boolean,
): Sketch {
  const fitting = cases.flatMap(({ patterns: own, sketch }) => {
    const [values, open]: [Map<Variable, Term>, Variable[]] = [new Map(), []];
    const fits = (pattern: Term, term: Term): boolean => {
      if (pattern.kind === 'variable') return values.set(pattern, term).size > 0;
      if (term.kind === 'variable') return open.push(term) > 0;
      return (
        headOf(pattern) === headOf(term) && argsOf(pattern).every((arg, i) => fits(arg, argsOf(term)[i]))
      );
    };
    return own.length > 0 && own.every((pattern, i) => fits(pattern, patterns[i]))
      ? [{ sketch, values, open }]
      : [];
  });
  const [subject] = fitting.flatMap(({ open }) => open);
  if (!subject)
    return merged(
      fitting.map(({ sketch, values }) =>
        decided(mapped(sketch, (term) => folded(substitute(term, values)))),
      ),
    );
  const branches = symbols.constructors(subject.type).map((constructor) => {
    const fields = uncurry(constructor.type).from.map((type) => uniqueVariable('v0', type));
    const value = new Map([[subject, apply(constructor, fields)]]);
    const refined = patterns.map((pattern) => substitute(pattern, value));
    return { fields, sketch: covering(cases, refined, symbols, isAnalysed) };
  });
  return { uses: [], splits: [{ term: subject, isAnalysed, waiting: [], branches }] };
}

/** Without the splits whose outcome is known. */
function decided({ uses, splits }: Sketch): Sketch {
  const parts = splits.map((split): Sketch => {
    if (split.term === TRUE || split.term === FALSE)
      return decided(split.branches[Number(split.term === TRUE)].sketch);
    const branches = split.branches.map(({ fields, sketch }) => ({ fields, sketch: decided(sketch) }));
    return { uses: [], splits: [{ ...split, branches }] };
  });
  return merged([{ uses, splits: [] }, ...parts]);
}
