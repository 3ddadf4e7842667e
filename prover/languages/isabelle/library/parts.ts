/** The theories of Isabelle's session `HOL`, other than `Main`: those that it is made of, and those that build on it. */
import { Unsupported } from '../../../trusted/statement.ts';
import { leaves } from '../../inference/types.ts';
import { addPlaceholder } from '../commands/skipping.ts';
import { COERCIONS_OF_REAL } from '../coercions/declarations.ts';
import { Scope } from '../scope.ts';
import { delimitersOf, infix } from '../syntax/mixfix.ts';
import type { Span } from '../syntax/source.ts';
import { FOREIGN_ANALYSIS, TYPES_OF_ANALYSIS } from './foreign.ts';

const words = (text: string): readonly string[] => text.trim().split(/\s+/);

/** Each level has the constants of those before it. Which of `Main`'s others one of its theories has is not known. */
const LEVELS = [
  {
    theories: `HOL Argo Boolean_Algebras Complete_Lattices Complete_Partial_Order Ctr_Sugar Fun Groups Inductive Lattices
      Orderings Product_Type Rings SAT Set Sum_Type Typedef`,
    constants: 'True False Not conj disj implies iff not_equal All Ex Ex1 If Let undefined ALL EX',
  },
  {
    theories: `Nat ATP BNF_Cardinal_Arithmetic BNF_Cardinal_Order_Relation BNF_Composition BNF_Def BNF_Fixpoint_Base
      BNF_Least_Fixpoint BNF_Wellorder_Constructions BNF_Wellorder_Embedding BNF_Wellorder_Relation Basic_BNF_LFPs Basic_BNFs
      Conditionally_Complete_Lattices Equiv_Relations Euclidean_Rings Extraction Fields Filter Finite_Set Fun_Def Fun_Def_Base
      Groebner_Basis Groups_Big Hilbert_Choice Int Lattices_Big Lifting Lifting_Set Meson Metis Num Numeral_Simprocs Option
      Order_Relation Parity Partial_Function Power Presburger Quotient Relation SMT Semiring_Normalization Set_Interval
      Sledgehammer Transfer Transitive_Closure Wellfounded Wfrec Zorn Datatype FunDef Plain PreList Recdef`,
    constants: 'Suc min max id comp insert UNIV image range inj inj_on surj bij o Un Int',
  },
  {
    theories: `List BNF_Greatest_Fixpoint Binomial Bit_Operations Code_Evaluation Code_Numeral Enum Factorial GCD Groups_List
      Lazy_Sequence Limited_Sequence Map Mirabelle Nitpick Nunchaku Predicate Predicate_Compile Quickcheck_Exhaustive
      Quickcheck_Narrowing Quickcheck_Random Random Random_Pred Random_Sequence Record String Typerep`,
    constants: `div mod dvd size even odd int nat abs Pair fst snd Inl Inr None Some the map_option Nil Cons hd tl last butlast
      append length rev map filter concat set fold foldr foldl take drop nth takeWhile dropWhile zip replicate distinct
      remdups remove1 sorted sorted_wrt sort insort list_all`,
  },
].map(({ theories, constants }) => ({ theories: words(theories), constants: words(constants) }));

/** Names that are in scope in some part of `Main`, and that `Main` itself hides. */
const HIDDEN_BY_MAIN =
  words(`czero cinfinite cfinite csum cone ctwo Csum cprod cexp image2 image2p vimage2p Gr Grp collect
  fsts snds setl setr convol pick_middlep fstOp sndOp csquare relImage relInvImage Succ Shift shift proj id_bnf`);

/** Likewise for operators, as far as a text with them has another reading. */
const REMOVED_BY_MAIN = ['+c', '*c', '^c'];

const BEYOND_MAIN =
  words(`Complex_Main Archimedean_Field Binomial_Plus Complex Deriv Hull Inequalities Limits MacLaurin
  Modules NthRoot Rat Real Real_Vector_Spaces Series Topological_Spaces Transcendental Vector_Spaces`);

/**
 * Ranks the theories that make up `Main`: a higher one includes more of it. It is -1 for a theory that is no part of
 * `Main`.
 */
export function levelOf(theory: string): number {
  return LEVELS.findIndex(({ theories }) => theories.includes(theory));
}

/**
 * The scope that importing a theory of the session `HOL` gives, or undefined if there is no such theory. `span` is the
 * import.
 */
export function scopeOfLibrary(theory: string, main: Scope, span: Span): Scope | undefined {
  if (BEYOND_MAIN.includes(theory)) return beyondMain(theory, main);
  return levelOf(theory) < 0 ? undefined : partOfMain(theory, main, span);
}

function beyondMain(theory: string, main: Scope): Scope {
  const scope = new Scope([main]);
  const lacking = (name: string): Unsupported => new Unsupported(`${name} is not part of this Main`);
  for (const name of FOREIGN_ANALYSIS) scope.obscure('constants', name, lacking(name));
  for (const name of TYPES_OF_ANALYSIS) scope.types.set(name, lacking(name));
  scope.gap = scope.coercions = new Unsupported(`the notation and coercions of ${theory} are not known`);
  if (theory === 'Complex_Main') for (const each of COERCIONS_OF_REAL) scope.directives.add(each);
  return scope;
}

function partOfMain(theory: string, main: Scope, span: Span): Scope {
  const scope = new Scope([main]);
  const level = levelOf(theory);
  const sure = new Set(LEVELS.slice(0, level + 1).flatMap(({ constants }) => constants));
  const unsure = (name: string): Unsupported =>
    new Unsupported(`it is not known whether ${theory}, a part of Main, has ${name}; import Main`);
  for (const name of [...main.constants.names, ...HIDDEN_BY_MAIN])
    if (!sure.has(name) && !name.includes('.')) scope.obscure('constants', name, unsure(name));
  if (level < LEVELS.length - 1)
    scope.removeNotations(({ entity }) =>
      leaves(entity.type).some((leaf) => leaf.kind === 'constant' && leaf.name === 'Main.list'),
    );
  // Where a part lacks a sign, a text with it is an error. Where it lacks a word, that is a variable.
  for (const word of new Set(scope.notations.flatMap(({ mixfix }) => delimitersOf(mixfix))))
    if (/^\w+$/.test(word) && !sure.has(word)) scope.suspects.add({ delimiters: [word], why: unsure(word) });
  for (const sign of REMOVED_BY_MAIN)
    addPlaceholder(scope, '', infix(sign, 'infixr', 65), unsure(sign), span);
  scope.gap = new Unsupported(`the notation of ${theory}, a part of Main, is not known`);
  scope.part = scope;
  return scope;
}
