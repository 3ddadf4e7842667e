/** What stays the same throughout one reading of a generator. */
import { type Term } from '../../../../trusted/logic/terms.ts';
import type { HaskellTheory } from '../theory.ts';
import type { Reducer } from './forms.ts';
import type { DefaultGenerators } from './instances.ts';

export interface Setting {
  readonly theory: HaskellTheory;
  readonly reducer: Reducer;
  readonly instances: DefaultGenerators;
  /** For a proof the draws give at least every real value, and for a counterexample only real ones. */
  readonly aim: 'proof' | 'counterexample';
  /** Whether the user's instances are read. Otherwise they stand for all values of their types. */
  readonly readsInstances: boolean;
  readonly literal: boolean;
  /** What is known of a value from one of QuickCheck's own instances. */
  invariants(value: Term): readonly Term[];
}
