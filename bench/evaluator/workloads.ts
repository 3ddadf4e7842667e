/** Small programs, each in Haskell and in the JavaScript that one would write for it, with one input. */
import { seeded } from '../../prover/evaluate/inputs.ts';
import type { Value } from '../../prover/evaluate/values.ts';

export interface Workload {
  readonly name: string;
  /** Defines `run`, a function of one argument. */
  readonly haskell: string;
  readonly input: Value;
  /** Calls the JavaScript on its own form of the input. */
  readonly direct: () => unknown;
  /** What `direct` gives, as the evaluator would hold it. */
  readonly expected: () => Value;
}

type List<Item> = { readonly head: Item; readonly tail: List<Item> } | null;
type Nat = { readonly previous: Nat } | null;
type Tree = { readonly left: Tree; readonly key: number; readonly right: Tree } | null;
type Expression =
  | { readonly kind: 'number'; readonly value: bigint }
  | { readonly kind: 'variable' }
  | { readonly kind: 'sum' | 'difference' | 'let'; readonly left: Expression; readonly right: Expression };

function randomList<Item>(length: number, bound: number, item: (n: number) => Item): List<Item> {
  const random = seeded(length);
  let list: List<Item> = null;
  for (let i = 0; i < length; i++) list = { head: item(random(bound)), tail: list };
  return list;
}

function listValue<Item>(list: List<Item>, item: (each: Item) => Value): Value {
  return list ? [1, item(list.head), listValue(list.tail, item)] : [0];
}

function insertionSort(): Workload {
  const unary = (n: number): Nat => (n === 0 ? null : { previous: unary(n - 1) });
  const natValue = (n: Nat): Value => (n ? [1, natValue(n.previous)] : [0]);
  const atMost = (n: Nat, m: Nat): boolean => n === null || (m !== null && atMost(n.previous, m.previous));
  const insert = (n: Nat, xs: List<Nat>): List<Nat> =>
    xs === null || atMost(n, xs.head) ? { head: n, tail: xs } : { head: xs.head, tail: insert(n, xs.tail) };
  const sort = (xs: List<Nat>): List<Nat> => (xs === null ? null : insert(xs.head, sort(xs.tail)));
  const input = randomList(60, 30, unary);
  return {
    name: 'insertion sort, unary numbers',
    haskell: `
data Nat = Z | S Nat
atMost Z _ = True
atMost (S _) Z = False
atMost (S n) (S m) = atMost n m
insert n [] = [n]
insert n (x : xs) = if atMost n x then n : x : xs else x : insert n xs
run [] = []
run (x : xs) = insert x (run xs)`,
    input: listValue(input, natValue),
    direct: () => sort(input),
    expected: () => listValue(sort(input), natValue),
  };
}

function searchTree(): Workload {
  const insert = (n: number, tree: Tree): Tree => {
    if (tree === null) return { left: null, key: n, right: null };
    const { left, key, right } = tree;
    if (n < key) return { left: insert(n, left), key, right };
    return key < n ? { left, key, right: insert(n, right) } : tree;
  };
  const build = (xs: List<number>): Tree => (xs === null ? null : insert(xs.head, build(xs.tail)));
  const onto = (tree: Tree, rest: List<number>): List<number> =>
    tree === null ? rest : onto(tree.left, { head: tree.key, tail: onto(tree.right, rest) });
  const input = randomList(300, 1000, Number);
  return {
    name: 'search tree, integers',
    haskell: `
data Tree = Tip | Fork Tree Integer Tree
insert n Tip = Fork Tip n Tip
insert n t@(Fork l k r)
  | n < k = Fork (insert n l) k r
  | k < n = Fork l k (insert n r)
  | otherwise = t
build [] = Tip
build (x : xs) = insert x (build xs)
onto Tip rest = rest
onto (Fork l k r) rest = onto l (k : onto r rest)
run xs = onto (build xs) []`,
    input: listValue(input, BigInt),
    direct: () => onto(build(input), null),
    expected: () => listValue(onto(build(input), null), BigInt),
  };
}

function interpreter(): Workload {
  const kinds = ['sum', 'difference', 'let'] as const;
  const random = seeded(1);
  const grow = (depth: number): Expression => {
    if (depth > 0) return { kind: kinds[random(3)], left: grow(depth - 1), right: grow(depth - 1) };
    return random(2) === 0 ? { kind: 'variable' } : { kind: 'number', value: BigInt(random(100)) };
  };
  const valueOf = (e: Expression): Value => {
    if (e.kind === 'number') return [0, e.value];
    return e.kind === 'variable' ? [1] : [2 + kinds.indexOf(e.kind), valueOf(e.left), valueOf(e.right)];
  };
  const evaluate = (x: bigint, e: Expression): bigint => {
    switch (e.kind) {
      case 'number':
        return e.value;
      case 'variable':
        return x;
      case 'sum':
        return evaluate(x, e.left) + evaluate(x, e.right);
      case 'difference':
        return evaluate(x, e.left) - evaluate(x, e.right);
      case 'let':
        return evaluate(evaluate(x, e.left), e.right);
    }
  };
  const input = grow(10);
  return {
    name: 'expression interpreter',
    haskell: `
data E = Number Integer | Variable | Sum E E | Difference E E | Let E E
evaluate _ (Number n) = n
evaluate x Variable = x
evaluate x (Sum a b) = evaluate x a + evaluate x b
evaluate x (Difference a b) = evaluate x a - evaluate x b
evaluate x (Let a b) = evaluate (evaluate x a) b
run e = evaluate 1 e`,
    input: valueOf(input),
    direct: () => evaluate(1n, input),
    expected: () => evaluate(1n, input),
  };
}

function mergeSort(): Workload {
  type Numbers = List<number>;
  const merge = (xs: Numbers, ys: Numbers): Numbers => {
    if (xs === null || ys === null) return xs ?? ys;
    return xs.head <= ys.head
      ? { head: xs.head, tail: merge(xs.tail, ys) }
      : { head: ys.head, tail: merge(xs, ys.tail) };
  };
  const alternate = (xs: Numbers): Numbers =>
    xs && { head: xs.head, tail: xs.tail && alternate(xs.tail.tail) };
  const sort = (xs: Numbers): Numbers =>
    xs?.tail ? merge(sort(alternate(xs)), sort(alternate(xs.tail))) : xs;
  const input = randomList(300, 1000, Number);
  return {
    name: 'merge sort, integers',
    haskell: `
merge :: [Integer] -> [Integer] -> [Integer]
merge [] ys = ys
merge xs [] = xs
merge (x : xs) (y : ys) = if x <= y then x : merge xs (y : ys) else y : merge (x : xs) ys
alternate (x : _ : xs) = x : alternate xs
alternate xs = xs
run (x : y : xs) = merge (run (alternate (x : y : xs))) (run (alternate (y : xs)))
run xs = xs`,
    input: listValue(input, BigInt),
    direct: () => sort(input),
    expected: () => listValue(sort(input), BigInt),
  };
}

export function workloads(): readonly Workload[] {
  return [insertionSort(), searchTree(), interpreter(), mergeSort()];
}
