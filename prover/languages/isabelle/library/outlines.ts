/**
 * The two theories of `HOL-Library` that courses import most, as far as is needed to read what does not use them. Each adds
 * these names to `Main`, and notation that has no other reading. Neither changes anything of `Main`'s.
 */
import { Unsupported } from '../../../trusted/statement.ts';
import { Scope } from '../scope.ts';

interface Outline {
  readonly constants: string;
  readonly types: string;
  /** Its ML code would cost every lemma, so its file is of no use. */
  readonly hasCode: boolean;
}

export const OUTLINES: ReadonlyMap<string, Outline> = new Map([
  [
    'HOL-Library.Tree',
    {
      constants: `Abs_tree Abs_tree_pre_tree Leaf Node Rep_tree Rep_tree_pre_tree acomplete bst bst_wrt bst_wrt_dom bst_wrt_graph
        bst_wrt_rel bst_wrt_sumC case_tree complete complete_dom complete_graph complete_rel complete_sumC
        ctor_fold_tree ctor_rec_tree ctor_tree dtor_tree heap heap_dom heap_graph heap_rel heap_sumC height height_class
        height_tree_dom height_tree_graph height_tree_rel height_tree_sumC inorder inorder2 inorder2_dom inorder2_graph
        inorder2_rel inorder2_sumC inorder_dom inorder_graph inorder_rel inorder_sumC ipl ipl_dom ipl_graph ipl_rel
        ipl_sumC left map_pre_tree map_tree min_height min_height_dom min_height_graph min_height_rel min_height_sumC
        mirror mirror_dom mirror_graph mirror_rel mirror_sumC postorder postorder_dom postorder_graph postorder_rel
        postorder_sumC pred_pre_tree pred_tree preorder preorder_dom preorder_graph preorder_rel preorder_sumC
        random_aux_tree rec_tree rel_pre_tree rel_tree right set1_pre_tree set2_pre_tree set_tree size1 size1_dom
        size1_graph size1_rel size1_sumC size_tree subtrees subtrees_dom subtrees_graph subtrees_rel subtrees_sumC
        un_Node1 un_Node3 value wbalanced wbalanced_dom wbalanced_graph wbalanced_rel wbalanced_sumC wit_pre_tree
        wit_tree`,
      types: 'tree tree_pre_tree',
      hasCode: false,
    },
  ],
  [
    'HOL-Library.Multiset',
    {
      constants: `Abs_multiset Max_mset Min_mset add_mset comm_monoid_mset count cr_multiset empty_mset filter_mset fold_mset
        image_mset inter_mset iterate_add member_mset ms_strict ms_weak mset mset_set mult mult1 multeqp_code multp
        multp_code not_member_mset pcr_multiset pred_mset prod_mset pw_leq rel_mset rel_mset' repeat_mset replicate_mset
        set_mset size_multiset sorted_list_of_multiset subset_eq_mset_impl subset_eq_mset_impl_dom
        subset_eq_mset_impl_graph subset_eq_mset_impl_rel subset_eq_mset_impl_sumC subset_mset subseteq_mset sum_mset
        supset_mset supseteq_mset union_mset`,
      types: 'multiset multiset_args',
      hasCode: true,
    },
  ],
]);

export function outlined(theory: string, main: Scope): Scope | undefined {
  const outline = OUTLINES.get(theory);
  if (!outline) return undefined;
  const scope = new Scope([main]);
  for (const space of ['constants', 'types'] as const)
    for (const name of outline[space].split(/\s+/))
      scope.obscure(space, name, new Unsupported(`${name} belongs to ${theory}, which is not read`));
  scope.gap = new Unsupported(`the notation of ${theory} is not known`);
  return scope;
}
