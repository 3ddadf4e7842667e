/** Names that Isabelle's own `Main` gives a meaning and this one does not. Taken for variables, they would change a claim. */
const words = (text: string): readonly string[] => text.trim().split(/\s+/);

export const FOREIGN_CONSTANTS = words(`
  finite infinite card sum prod setsum setprod Max Min Sup Inf sup inf top bot Least Greatest The Eps inv inv_into the_inv
  the_elem Pow Sigma Pi pairwise disjnt is_singleton vimage Image Domain Range Field Id_on refl refl_on irrefl sym asym
  antisym trans total total_on single_valued converse conversep relcomp relcompp reflp symp transp antisymp acyclic wf wfP
  wfrec accp lfp gfp mono antimono strict_mono monotone tranclp relpow relpowp funpow compow equiv quotient
  gcd lcm Gcd Lcm coprime sgn fact choose inverse of_int of_bool max_ext lex lenlex lexn lexord listrel listset
  bij_betw override_on apfst apsnd map_prod map_sum projl projr isl rel_fun rel_option rel_prod rel_sum
  ran map_le map_upds restrict_map map_comp sort_key insort_key insort_insert sorted_list_of_set
  nths sublist subseqs sublists shuffles transpose product_lists remdups_adj removeAll enumerate
  find extract those arg_min arg_max min_list successively distinct_adj map2
  pred_nat pred_numeral Nats Ints integer_of_nat nat_of_integer of_char char_of arbitrary
  numeral map_fun Fpow ListMem Uniq antimono_on antisym_on antisymp_on asym_on asymp asymp_on arg_max_on arg_min_on
  binomial combine_options congruent congruent2 divmod equivclp equivp euclidean_size fcomp scomp fold_graph irrefl_on
  irreflp irreflp_on is_measure lexordp lexordp_eq list_ex1 listrel1 listrel1p min_ext mono_on monotone_on normalize
  part_equivp reflcl reflclp reflp_on same_fst set_Cons single_valuedp strict_antimono_on strict_mono_on sym_diff sym_on
  symclp symp_on the_inv_into totalp totalp_on trans_on transp_on unit_factor wf_on wfp wfp_on power_int
  pochhammer gchoose respects respects2 default case_nat rec_nat nat_case list_case prod_case sum_case option_map fsts snds
  setl setr rel_set take_bit drop_bit push_bit set_bit unset_bit flip_bit is_unit horner_sum nat_of_num bdd_above bdd_below
  Inf_fin Sup_fin Powp Domainp Rangep acyclicP inv_imagep finite_psubset eventually frequently sequentially Restr Refl
  Trueprop empty split compower coset minus_list_mset minus_list_set inter_list_set indexed_from arg_min_list
  insort_insert_key stable_sort_key strict_sorted sorted_key_list_of_set listsp listrelp listprod upto_aux map_tailrec
  Sum Prod SUPREMUM INFIMUM Gcd_fin Lcm_fin bezw is_arg_min is_arg_max iszero num_of_nat bit mask signed_take_bit concat_bit
  Char char_of_nat nat_of_char pred_fun pred_prod pred_sum eq_onp left_total right_total bi_total left_unique right_unique
  bi_unique Quotient type_definition ntrancl preorder_on partial_order_on linear_order_on strict_linear_order_on
  well_order_on linear_order strict_linear_order well_order Preorder Partial_order Linear_order Well_order Total
  under underS above aboveS chains chain_subset cut adm_wf card_of natLeq pair_less pair_leq flat_ord fun_ord
  principal at_top at_bot cofinite filtermap filtercomap filterlim NO_MATCH ASSUMPTION
  semigroup abel_semigroup monoid comm_monoid group semilattice ordering comp_fun_commute comp_fun_idem
  Above AboveS Under UnderS Chains Left Right Nat Numeral1 Func Func_map Card_order Cfinite Cinfinite Cnotzero card_order
  card_order_on card_suc cardSuc isCardSuc regularCard cofinal stable toCard fromCard card_UNIV natLeq_on natLess
  compat embed embedS iso ofilter ordIso ordLeq ordLess dir_image curr bsqr relChain relation_of init_seg_of
  not and or xor possible_bit bijection gbinomial gcd_list lcm_list semiring_char division_segment contained univ
  fun_lub flat_lub img_lub img_ord option_ord tailrec_ord mono_option mono_tailrec partial_function_definitions
  folding folding_on folding_idem folding_idem_on comp_fun_commute_on comp_fun_idem_on monoid_list comm_monoid_list
  preordering partial_preordering ordering_top semilattice_neutr semilattice_order Quotient3 Respects rel_conj
  int_of_integer integer_of_int nat_of_natural natural_of_nat integer_of_natural natural_of_integer intrel
  Abs_Nat Rep_Nat Zero_Rep Suc_Rep Pair_Rep Inl_Rep Inr_Rep Abs_unit Rep_unit Abs_list Rep_list Abs_Integ Rep_Integ
  THE_default Bleast Inf_many Alm_all trivial_limit prod_filter finite_subsets_at_top reduction_pair
  max_strict max_weak min_strict min_weak int_ge_less_than fold_atLeastAtMost_nat size_nat size_char sum' prod'
  real real_of_int real_of_nat sqrt exp ln log sin cos floor ceiling Rats Reals`);

/** Words that bind a variable there. */
export const FOREIGN_BINDERS = words(
  'SUP INF MAX MIN SUM PROD GCD LCM SIGMA INFM MOST LIM ARG_MIN ARG_MAX CSUM',
);

/** Those that `Complex_Main` adds. */
export const FOREIGN_ANALYSIS = words(`
  pi tan cot arcsin arccos arctan sinh cosh tanh root powr norm dist round frac of_rat of_real Fract Complex Re Im cnj cis
  \\<i> cmod lim suminf summable sums convergent Cauchy isCont open closed compact connected at nhds`);

export const FOREIGN_TYPES = words(
  'real rat complex num integer natural literal String.literal itself prop filter',
);
