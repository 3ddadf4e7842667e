/** What a `conditional` verdict rests on. */

export type AssumptionKind =
  'termination' | 'no-crash' | 'no-overflow' | 'lawful-instance' | 'type-instance' | 'axiom';

export interface Assumption {
  readonly kind: AssumptionKind;
  readonly text: string;
  /** Why it could not be proved, as lines to be shown in a fixed-width font. */
  readonly details?: readonly string[];
}

export function isAmong(assumption: Assumption, others: readonly Assumption[]): boolean {
  return others.some(({ kind, text }) => kind === assumption.kind && text === assumption.text);
}

export function distinct(assumptions: readonly Assumption[]): readonly Assumption[] {
  return assumptions.filter((each, i) => !isAmong(each, assumptions.slice(0, i)));
}
