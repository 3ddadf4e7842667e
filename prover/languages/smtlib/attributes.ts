/** The attributes of `(! TERM :ATTRIBUTE ...)`. */
import { Unsupported } from '../../trusted/statement.ts';
import { type Expression, form, IllFormed, itemsOf } from './syntax.ts';

/** Attributes that do not change the meaning of the term. */
const HARMLESS = new Set([
  // `namedTerms` finds the name, which is then defined as by `define-fun`.
  ':named',
  // Advice on when to instantiate a quantifier.
  ...[':pattern', ':no-pattern', ':weight'],
  // Labels for a solver's own reports.
  ...[':qid', ':skolemid', ':lblpos', ':lblneg'],
]);

/** The term of an annotation. Throws `Unsupported` for an attribute whose effect is not known. */
export function annotated(annotation: Expression): Expression {
  const expected = '(! TERM :ATTRIBUTE ...)';
  const [, term, ...attributes] = itemsOf(annotation, expected, 3);
  if (attributes[0].kind !== 'keyword') throw new IllFormed(`expected ${expected}`, annotation);
  for (const each of attributes) {
    if (each.kind === 'keyword' && !HARMLESS.has(each.text))
      throw new Unsupported(
        `the attribute ${each.text} is not known, and may change what the term means; remove it`,
        each.place,
      );
  }
  return term;
}

export interface NamedTerm {
  readonly symbol: Expression;
  readonly term: Expression;
  /** It stands where variables are bound, and so may not be closed. */
  readonly isUnderBinder: boolean;
}

const BINDERS = ['forall', 'exists', 'lambda', 'let', 'match', 'par'];

/** The terms with a `:named` attribute, each after those inside it. */
export function namedTerms(
  expression: Expression,
  isUnderBinder: boolean,
  found: NamedTerm[] = [],
): readonly NamedTerm[] {
  if (expression.kind !== 'list') return found;
  const { items } = expression;
  const [head] = items;
  const binds = isUnderBinder || (head?.kind === 'symbol' && BINDERS.includes(head.text));
  for (let i = 0; i < items.length; i++) namedTerms(items[i], binds, found);
  const [term, ...attributes] = form('!', expression) ?? [];
  attributes.forEach((each, i) => {
    if (each.kind === 'keyword' && each.text === ':named')
      found.push({ symbol: attributes[i + 1] ?? each, term, isUnderBinder });
  });
  return found;
}
