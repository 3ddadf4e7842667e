/** What the printers of Haskell's special forms share. */
import { preludeName } from '../../../languages/haskell/builtins.ts';
import type { HaskellTheory } from '../../../languages/haskell/translate/theory.ts';
import { argsOf, type Constant, headOf, type Term, type Variable } from '../../../trusted/logic/terms.ts';
import { entityOf } from './names.ts';
import type { Text } from './text.ts';

/** What the printers of special forms need from the main printer of terms. */
export interface Printing {
  readonly theory: HaskellTheory;
  /** It is marked, and so must be shown as a piece of its own. */
  readonly focus: Term | undefined;
  /** How to write a name of the standard library. */
  readonly standard: (label: string) => string;
  readonly show: (term: Term) => Text;
  /** Applies a function to new variables, which keep their names while `show` runs. */
  readonly opened: (
    fn: Term,
    count: number,
    show: (variables: readonly Variable[], body: Term) => Text,
  ) => Text;
}

/** Whether the term is a call of this function of the Prelude. */
export function calls(term: Term, label: string, theory: HaskellTheory): boolean {
  const head = headOf(term);
  return head.kind === 'constant' && entityOf(head.name, theory)?.name === preludeName(label);
}

/**
 * The branches of a `case`, each with its constructor. Empty unless the term is a `case` that is applied to exactly its
 * branches.
 */
export function branchesOf(term: Term, theory: HaskellTheory): { constructor: Constant; branch: Term }[] {
  const head = headOf(term);
  const [subject, ...branches] = argsOf(term);
  if (head.kind !== 'constant' || !head.name.startsWith('case ') || !subject) return [];
  const constructors = theory.types.constructorsOf(subject.type);
  if (constructors.length !== branches.length) return [];
  return constructors.map((constructor, i) => ({ constructor, branch: branches[i] }));
}
