/** Programs with one true property, which can be written with any number of clauses or constructors. */

export interface Family {
  readonly name: string;
  readonly file: string;
  text(size: number): string;
}

function each(size: number, item: (i: number) => string, separator = '\n'): string {
  return Array.from({ length: size }, (_, i) => item(i)).join(separator);
}

function haskell(name: string, text: (size: number) => string): Family {
  return { name, file: 'Large.hs', text: (size) => `module Large where\n${text(size)}\n` };
}

function isabelle(name: string, text: (size: number) => string): Family {
  return {
    name: `Isabelle ${name}`,
    file: 'Large.thy',
    text: (size) => `theory Large imports Main begin\n${text(size)}\nend\n`,
  };
}

function smtlib(name: string, text: (size: number) => string): Family {
  return { name: `SMT-LIB ${name}`, file: 'large.smt2', text: (size) => `${text(size)}\n(check-sat)\n` };
}

function enumeration(size: number, classes = ''): string {
  return `data T = ${each(size, (i) => `C${i}`, ' | ')} deriving (${classes})`;
}

function derived(name: string, classes: string, property: string): Family {
  return haskell(
    `derived ${name}`,
    (size) => `${enumeration(size, classes)}\nprop :: T -> Bool\n${property}`,
  );
}

/** `if x == 0 then … else if x == 1 then …`, in SMT-LIB. */
function conditionals(size: number, branch: (i: number) => string, last: string): string {
  return `${each(size, (i) => `(ite (= x ${i}) ${branch(i)}`)} ${last}${')'.repeat(size)}`;
}

/** Functions with many literal patterns, guards or conditionals. */
export const CLAUSES: readonly Family[] = [
  haskell('literals', (size) => `
f :: Integer -> Integer
${each(size, (i) => `f ${i} = ${i + 1}`)}
f _ = 1
prop x = f x > 0`),
  haskell('guards', (size) => `
f :: Integer -> Integer
f x
${each(size, (i) => `  | x < ${10 * i} = ${i + 1}`)}
  | otherwise = 1
prop x = f x > 0`),
  haskell('recursive literals', (size) => `
f :: [Integer] -> Integer
f [] = 0
${each(size, (i) => `f (${i} : xs) = ${i + 1} + f xs`)}
f (_ : xs) = f xs
prop xs = f xs >= 0`),
  haskell('recursive guards', (size) => `
f :: [Integer] -> Integer
f [] = 0
f (x : xs)
${each(size, (i) => `  | x < ${10 * i} = ${i + 1} + f xs`)}
  | otherwise = f xs
prop xs = f xs >= 0`),
  haskell('recursion by two', (size) => `
f :: [Integer] -> Integer
${each(size, (i) => `f (${i} : _ : xs) = ${i + 1} + f xs`)}
f (_ : _ : xs) = f xs
f _ = 0
prop xs = f xs >= 0`),
  haskell('countdown', (size) => `
f :: Integer -> Integer
${each(size, (i) => `f ${i + 1} = ${i + 1} + f ${i}`)}
f n = if n <= 0 then 0 else f (n - 1)
prop n = f n >= 0`),
  haskell('guarded countdown', (size) => `
f :: Integer -> Integer
f n
  | n <= 0 = 0
${each(size, (i) => `  | n == ${i + 1} = ${i + 1} + f (n - 1)`)}
  | otherwise = f (n - 1)
prop n = f n >= 0`),
  isabelle('conditionals', (size) => `
fun f :: "int list => int" where
"f [] = 0" |
"f (x # xs) = (${each(size, (i) => `if x = ${i} then ${i + 1} + f xs else`)} f xs)"
lemma large: "f xs >= 0" sorry`),
  smtlib('conditionals', (size) => `
(define-fun f ((x Int)) Int ${conditionals(size, (i) => `${i + 1}`, '1')})
(assert (not (forall ((x Int)) (> (f x) 0))))`),
]; // prettier-ignore

/** Types with many constructors. */
export const CONSTRUCTORS: readonly Family[] = [
  haskell('constructors', (size) => `
${enumeration(size)}
f :: T -> Integer
${each(size, (i) => `f C${i} = ${i + 1}`)}
prop x = f x > 0`),
  haskell('recursive constructors', (size) => `
data T = Leaf | ${each(size, (i) => `C${i} T`, ' | ')}
f :: T -> Integer
f Leaf = 0
${each(size, (i) => `f (C${i} t) = ${i + 1} + f t`)}
prop t = f t >= 0`),
  haskell('list of constructors', (size) => `
${enumeration(size)}
f :: [T] -> Integer
f [] = 0
${each(size, (i) => `f (C${i} : xs) = ${i + 1} + f xs`)}
prop xs = f xs >= 0`),
  haskell('wildcard', (size) => `
${enumeration(size)}
f :: T -> T -> Bool
f C0 _ = True
f _ C1 = True
f _ _ = False
prop x = f x C1`),
  haskell('diagonal', (size) => `
${enumeration(size)}
same :: T -> T -> Bool
${each(size, (i) => `same C${i} C${i} = True`)}
same _ _ = False
prop x = same x x`),
  derived('Eq', 'Eq', 'prop x = x == C0 || x /= C0'),
  haskell('derived Eq with fields', (size) => `
data T a = ${each(size, (i) => `C${i} a`, ' | ')} deriving Eq
prop :: Eq a => T a -> a -> Bool
prop x y = (x == C0 y) == (case x of { C0 z -> z == y; _ -> False })`),
  derived('Ord', 'Eq, Ord', 'prop x = x <= x'),
  haskell('derived Ord with fields', (size) => `
data T = Leaf | ${each(size, (i) => `C${i} ${['Int', 'T', 'T Bool'][i % 3]}`, ' | ')} deriving (Eq, Ord)
prop :: T -> Bool
prop x = x <= x`),
  derived('Ord and Bounded', 'Eq, Ord, Bounded', 'prop x = minBound <= x'),
  derived('Enum', 'Eq, Enum', 'prop x = toEnum (fromEnum x) == x'),
  derived('Show', 'Show', 'prop x = not (null (show x))'),
  isabelle('constructors', (size) => `
datatype t = Leaf | ${each(size, (i) => `C${i} t`, ' | ')}
fun f :: "t => int" where
"f Leaf = 0" |
${each(size, (i) => `"f (C${i} t) = ${i + 1} + f t"`, ' |\n')}
lemma large: "f t >= 0" sorry`),
  smtlib('constructors', (size) => `
(declare-datatype T ((leaf) ${each(size, (i) => `(c${i} (s${i} T))`, ' ')}))
(define-fun-rec f ((t T)) Int (match t ((leaf 0) ${each(size, (i) => `((c${i} u) (+ ${i + 1} (f u)))`)})))
(assert (not (forall ((t T)) (>= (f t) 0))))`),
]; // prettier-ignore
