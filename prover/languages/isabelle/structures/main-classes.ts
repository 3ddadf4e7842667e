/**
 * The common classes of `Main`. Each parent and each law here is one in Isabelle, where a class may have more of both. So a
 * proof may use these laws, and a counterexample needs a type that is known in another way to be in the class.
 */

export interface MainClass {
  readonly parents: readonly string[];
  /** The labels of its own operations. */
  readonly methods: readonly string[];
  /** About `a`, `b` and `c`, which have the type of the class. */
  readonly laws: readonly string[];
}

/** Each line is `class : parents / methods`, and then `;` before each law. */
const TABLE = `
  type :
  finite :
  size : / size
  ord : / less_eq less
  preorder : ord ; a ≤ a ; a ≤ b ⟹ b ≤ c ⟹ a ≤ c ; a < b ⟷ a ≤ b ∧ ¬ b ≤ a
  order : preorder ; a ≤ b ⟹ b ≤ a ⟹ a = b
  linorder : order ; a ≤ b ∨ b ≤ a
  wellorder : linorder
  dense_order : order ; a < b ⟹ ∃c. a < c ∧ c < b
  dense_linorder : linorder dense_order
  no_top : order ; ∃b. a < b
  no_bot : order ; ∃b. b < a
  unbounded_dense_linorder : dense_linorder no_top no_bot
  bot : / bot
  top : / top
  inf : / inf
  sup : / sup
  Inf : / Inf
  Sup : / Sup
  order_bot : order bot ; bot ≤ a
  order_top : order top ; a ≤ top
  semilattice_inf : order inf ; inf a b ≤ a ; inf a b ≤ b ; a ≤ b ⟹ a ≤ c ⟹ a ≤ inf b c
  semilattice_sup : order sup ; a ≤ sup a b ; b ≤ sup a b ; a ≤ c ⟹ b ≤ c ⟹ sup a b ≤ c
  lattice : semilattice_inf semilattice_sup
  distrib_lattice : lattice ; sup a (inf b c) = inf (sup a b) (sup a c)
  bounded_semilattice_inf_top : semilattice_inf order_top
  bounded_semilattice_sup_bot : semilattice_sup order_bot
  bounded_lattice_bot : lattice bounded_semilattice_sup_bot
  bounded_lattice_top : lattice bounded_semilattice_inf_top
  bounded_lattice : bounded_lattice_bot bounded_lattice_top
  boolean_algebra : distrib_lattice bounded_lattice minus uminus ; inf a (- a) = bot ; sup a (- a) = top ; a - b = inf a (- b)
  complete_lattice : bounded_lattice Inf Sup ; a ∈ A ⟹ Inf A ≤ a ; (∀b ∈ A. a ≤ b) ⟹ a ≤ Inf A ; a ∈ A ⟹ a ≤ Sup A ; (∀b ∈ A. b ≤ a) ⟹ Sup A ≤ a
  zero : / zero
  one : / one
  plus : / plus
  minus : / minus
  uminus : / uminus
  times : / times
  abs : / abs
  sgn : / sgn
  divide : / divide
  dvd : times
  modulo : divide dvd / modulo
  power : one times
  semigroup_add : plus ; a + b + c = a + (b + c)
  ab_semigroup_add : semigroup_add ; a + b = b + a
  monoid_add : semigroup_add zero ; 0 + a = a ; a + 0 = a
  comm_monoid_add : ab_semigroup_add monoid_add
  cancel_semigroup_add : semigroup_add ; a + b = a + c ⟹ b = c ; b + a = c + a ⟹ b = c
  cancel_ab_semigroup_add : ab_semigroup_add cancel_semigroup_add minus ; a + b - a = b ; a - b - c = a - (b + c)
  cancel_comm_monoid_add : cancel_ab_semigroup_add comm_monoid_add
  group_add : monoid_add cancel_semigroup_add minus uminus ; - a + a = 0 ; a + - a = 0 ; a - b = a + - b
  ab_group_add : group_add cancel_comm_monoid_add
  semigroup_mult : times ; a * b * c = a * (b * c)
  ab_semigroup_mult : semigroup_mult ; a * b = b * a
  monoid_mult : semigroup_mult power ; 1 * a = a ; a * 1 = a
  comm_monoid_mult : ab_semigroup_mult monoid_mult dvd
  numeral : semigroup_add one
  mult_zero : times zero ; 0 * a = 0 ; a * 0 = 0
  zero_neq_one : zero one ; 0 = a ⟹ 1 ≠ a
  semiring : ab_semigroup_add semigroup_mult ; (a + b) * c = a * c + b * c ; a * (b + c) = a * b + a * c
  comm_semiring : semiring ab_semigroup_mult
  semiring_0 : semiring comm_monoid_add mult_zero
  comm_semiring_0 : comm_semiring semiring_0
  semiring_1 : semiring_0 monoid_mult zero_neq_one numeral ; 2 * a = a + a
  comm_semiring_1 : comm_semiring_0 semiring_1 comm_monoid_mult
  ring : semiring_0 ab_group_add
  comm_ring : ring comm_semiring_0
  ring_1 : ring semiring_1
  comm_ring_1 : comm_ring ring_1 comm_semiring_1
  idom : comm_ring_1 ; a * b = 0 ⟹ a = 0 ∨ b = 0
  field : idom divide
  ordered_ab_semigroup_add : order ab_semigroup_add ; a ≤ b ⟹ c + a ≤ c + b
  ordered_comm_monoid_add : ordered_ab_semigroup_add comm_monoid_add
  ordered_ab_group_add : ordered_comm_monoid_add ab_group_add
  linordered_ab_semigroup_add : ordered_ab_semigroup_add linorder
  linordered_ab_group_add : ordered_ab_group_add linordered_ab_semigroup_add
  linordered_semidom : comm_semiring_1 cancel_comm_monoid_add ordered_comm_monoid_add linordered_ab_semigroup_add
  linordered_idom : linordered_semidom linordered_ab_group_add idom abs sgn ; ¦a¦ = (if a < 0 then - a else a)
  linordered_field : linordered_idom field unbounded_dense_linorder`;

const words = (text = ''): readonly string[] => text.match(/\w+/g) ?? [];

let classes: ReadonlyMap<string, MainClass> | undefined;

export function mainClasses(): ReadonlyMap<string, MainClass> {
  return (classes ??= new Map(
    TABLE.trim()
      .split('\n')
      .map((line) => {
        const [heading, ...laws] = line.split(';');
        const [name, parents, methods] = heading.split(/[:/]/);
        return [name.trim(), { parents: words(parents), methods: words(methods), laws }];
      }),
  ));
}

/** The classes of the overloaded constants to which our `Main` gives no sort, where their names differ. */
const CLASSES_OF_METHODS: ReadonlyMap<string, string> = new Map([
  ['less', 'ord'],
  ['less_eq', 'ord'],
  ['of_nat', 'semiring_1'],
]);

/** The class that one of `Main`'s overloaded constants needs, if it is in the table. */
export function classOfMethod(label: string): string | undefined {
  return CLASSES_OF_METHODS.get(label) ?? (mainClasses().has(label) ? label : undefined);
}

/** The classes that a type with two values is in, with the operations that `bool` has. */
export const CLASSES_OF_BOOL: ReadonlySet<string> = new Set(
  words(`type finite equal enum ord preorder order linorder wellorder bot top inf sup Inf Sup minus uminus order_bot order_top
    semilattice_inf semilattice_sup lattice distrib_lattice bounded_semilattice_inf_top bounded_semilattice_sup_bot
    bounded_lattice_bot bounded_lattice_top bounded_lattice boolean_algebra complete_lattice complete_distrib_lattice
    complete_linorder complete_boolean_algebra`),
);
