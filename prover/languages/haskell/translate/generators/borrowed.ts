/** QuickCheck's modules import nothing large, as that would slow the start of every file that uses them. */
import type { Binding } from '../../core.ts';
import { libraryModule } from '../../modules/loader.ts';

/** For each of their stand-ins, the module and the name of the function of `base`. Both have the same type. */
const BORROWED = new Map([
  ['Test.QuickCheck.Logic.borrowedSort', ['Data.List', 'sort']],
  ['Test.QuickCheck.Logic.borrowedIsPrint', ['Data.Char', 'isPrint']],
]);

/** The function that a binding stands in for, and otherwise the binding. */
export function borrowed(binding: Binding): Binding {
  const [module, label] = (!binding.place && BORROWED.get(binding.name)) || [];
  return module ? (libraryModule(module)?.ownValue(label) as Binding) : binding;
}
