/** The theories of Isabelle's library that Zeno has in its own words. They are used even where Isabelle is installed. */
import { Unsupported } from '../../../trusted/statement.ts';
import type { Scope } from '../scope.ts';
import type { Span } from '../syntax/source.ts';
import multisetText from './Multiset.thy?raw';
import treeText from './Tree.thy?raw';
import treeMultisetText from './Tree_Multiset.thy?raw';

/** The text of each, by a name such as `HOL-Library.Tree`. */
export const BUILT_IN: ReadonlyMap<string, string> = new Map([
  ['HOL-Library.Tree', treeText],
  ['HOL-Library.Multiset', multisetText],
  ['HOL-Library.Tree_Multiset', treeMultisetText],
]);

/** The constants that Isabelle's theories of the same names have besides, and those that would show a representation. */
const LACKING: ReadonlyMap<string, string> = new Map([
  [
    'HOL-Library.Multiset',
    `Abs_multiset comm_monoid_mset cr_multiset fold_mset iterate_add ms_strict ms_weak mset_set mult mult1 multeqp_code
      multp multp_code pcr_multiset pred_mset pw_leq rel_mset rel_mset' size_multiset subset_eq_mset_impl
      subset_eq_mset_impl_dom subset_eq_mset_impl_graph subset_eq_mset_impl_rel subset_eq_mset_impl_sumC
      case_multiset map_multiset pred_multiset rec_multiset rel_multiset set_multiset`,
  ],
]);

/** Keeps the constants that a built-in theory lacks from being taken for variables, once it has been read into `scope`. */
export function withLacking(scope: Scope, theory: string): Scope {
  for (const name of LACKING.get(theory)?.split(/\s+/) ?? [])
    if (!scope.doubtful.get(name)?.message.endsWith(theory))
      scope.obscure('constants', name, new Unsupported(`${name} is not part of this ${theory}`));
  return scope;
}

/** Whether something stands in a built-in theory, and so in no file that the user could open. */
export function isBuiltIn({ source }: Span): boolean {
  return [...BUILT_IN.values()].includes(source.text);
}

/** Whether something stands in the built-in `Multiset`, and not in a user's theory of that name. */
export function isOfMultisets({ source }: Span): boolean {
  return source.text === multisetText;
}
