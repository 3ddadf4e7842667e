/** Record syntax, in terms of constructors and their positions. */
import type { Place } from '../../../report.ts';
import { Unsupported } from '../../../trusted/statement.ts';
import {
  applied,
  type Binding,
  type Clause,
  type Constructor,
  type Expression,
  newParameter,
  type Pattern,
  plainClause,
  reference,
  variablePattern,
} from '../core.ts';
import { SourceError } from '../errors.ts';
import { insistUsable } from '../failures.ts';
import type * as syntax from '../syntax/tree.ts';
import type { Scope } from './scope.ts';
import { suggestion } from './spelling.ts';

type RecordSyntax = syntax.ExpressionOf<'record'>;

/**
 * The expression that record syntax gives for each field of a constructor, in order, or undefined for one that is left
 * out. `..` stands for `field = field` for each field that `punned` accepts.
 */
export function positional(
  constructor: Constructor,
  { fields, rest, place }: RecordSyntax,
  punned: (label: string) => boolean,
): (syntax.Expression | undefined)[] {
  const labels = constructor.selectors.map((selector) => selector?.label);
  fields.forEach(({ name }, i) => {
    if (!labels.includes(name.text)) {
      const advice = suggestion(
        name.text,
        labels.filter((label) => label !== undefined),
      );
      throw new SourceError(
        `The constructor ${constructor.label} has no field ${name.text}${advice}`,
        name.place,
      );
    }
    if (fields.findIndex((field) => field.name.text === name.text) < i) {
      throw new SourceError(`The field ${name.text} is given twice`, name.place);
    }
  });
  return labels.map((text) => {
    const given = fields.find((field) => field.name.text === text)?.value;
    return (
      given ?? (rest && text && punned(text) ? { kind: 'name', name: { text, place }, place } : undefined)
    );
  });
}

export function update(
  record: RecordSyntax,
  scope: Scope,
  resolve: (expression: syntax.Expression) => Expression,
): Expression {
  const { fields, place } = record;
  const { values: names } = scope.module;
  const selectors = fields.map(({ name }) => {
    // A function of the same name, such as `id`, makes a field no less clear.
    const found = names.candidates(name).filter((each) => each.kind === 'binding' && each.record);
    return found.length === 1 ? found[0] : names.find(name);
  });
  for (const selector of selectors) insistUsable(selector);
  const owner = selectors[0]?.kind === 'binding' ? selectors[0].record : undefined;
  const constructors = (owner?.constructors ?? []).filter((constructor) =>
    selectors.every((selector) => constructor.selectors.includes(selector as Binding)),
  );
  if (constructors.length === 0) throw new SourceError('No constructor has all these fields', place);
  const clauses = constructors.map((constructor): Clause => {
    const kept = constructor.selectors.map((selector) => newParameter(selector?.label ?? 'x', place));
    const given = positional(constructor, record, () => false);
    const values = given.map((value, i) => (value ? resolve(value) : reference(kept[i], place)));
    const patterns = kept.map((parameter) => variablePattern(parameter, place));
    const pattern: Pattern = { kind: 'constructor', constructor, fields: patterns, place };
    return plainClause([pattern], applied(reference(constructor, place), values, place));
  });
  const updater: Expression = { kind: 'match', what: 'a record update', arity: 1, clauses, place };
  return applied(updater, [resolve(record.subject)], place);
}

/** The function that `.field` stands for, where only one record in scope has such a field. */
export function selection({ field, place }: syntax.ExpressionOf<'selection'>, scope: Scope): Expression {
  const [selector, ...others] = scope.module.values
    .all()
    .filter((each) => each.kind === 'binding' && each.record && each.label === field);
  if (selector?.kind !== 'binding' || !selector.record || others.length > 0)
    throw new Unsupported(
      `.${field} is covered only where exactly one record in scope has that field`,
      place,
    );
  // Under NoFieldSelectors, the field is no function.
  return selector.failure
    ? selectorBody(selector, selector.record.constructors, place)
    : reference(selector, place);
}

export function selectorBody(
  selector: Binding,
  constructors: readonly Constructor[],
  place: Place,
): Expression {
  const clauses = constructors
    .filter((constructor) => constructor.selectors.includes(selector))
    .map((constructor) => {
      const field = newParameter('x', place);
      const fields = constructor.selectors.map((each): Pattern =>
        each === selector ? variablePattern(field, place) : { kind: 'wildcard', place },
      );
      return plainClause([{ kind: 'constructor', constructor, fields, place }], reference(field, place));
    });
  return { kind: 'match', what: selector.label, arity: 1, clauses, place };
}
