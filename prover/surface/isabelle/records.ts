/** How a record, or an update of one, is written. It serves any representation of terms. */
import type { Entity } from '../../languages/isabelle/entities.ts';
import { HIGHEST } from '../../languages/isabelle/syntax/mixfix.ts';
import { extensionOf, RECORD_UPDATE, updatedBy } from '../../languages/isabelle/syntax/records.ts';

export interface Reading<T> {
  /** The constant at the head of a term, and its arguments. */
  spineOf(term: T): readonly [Entity | undefined, readonly T[]];
  /** The result of a function that ignores its argument. */
  constantValue(fn: T): T | undefined;
}

/** Text and operands in turn. An operand comes with its least priority. */
export interface Layout<T> {
  readonly parts: readonly (string | readonly [T, number])[];
  readonly priority: number;
}

type Field<T> = readonly [label: string, value: T];

function listed<T>(fields: readonly Field<T>[], sign: string): Layout<T>['parts'] {
  return [
    '⦇',
    ...fields.flatMap(([label, value], i) => [`${i > 0 ? ', ' : ''}${label} ${sign} `, [value, 0] as const]),
    '⦈',
  ];
}

/** The fields of a record that is written out, and then its `more` unless that is `()`. */
function fieldsOf<T>(term: T, reading: Reading<T>): readonly Field<T>[] {
  const [head, args] = reading.spineOf(term);
  const extension = extensionOf(head);
  if (!extension || extension.constructor !== head || args.length !== extension.labels.length + 1)
    return head?.name === 'Main.Unity' ? [] : [['…', term]];
  const own = extension.labels.map((label, i): Field<T> => [label, args[i]]);
  return [...own, ...fieldsOf(args[own.length], reading)];
}

/** Undefined for any other term. */
export function recordLayout<T>(term: T, reading: Reading<T>): Layout<T> | undefined {
  const fields = fieldsOf(term, reading);
  if (fields.length > 0 && fields[0][0] !== '…') return { parts: listed(fields, '='), priority: HIGHEST };
  const changes: Field<T>[] = [];
  for (;;) {
    const [head, args] = reading.spineOf(term);
    const label = args.length === 2 ? updatedBy(head) : undefined;
    const value = label && reading.constantValue(args[0]);
    if (!label || !value) break;
    changes.unshift([label, value]);
    term = args[1];
  }
  if (changes.length === 0) return undefined;
  return { parts: [[term, HIGHEST], ...listed(changes, ':=')], priority: RECORD_UPDATE };
}
