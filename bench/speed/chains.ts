/** Chains of files in which each imports the one before, and calls a function of it. */

export interface Chain {
  readonly name: string;
  readonly extension: string;
  /** The file at a position, which has one property. */
  text(position: number): string;
}

export const CHAINS: readonly Chain[] = [
  {
    name: 'modules',
    extension: 'hs',
    text: (n) => `module Link${n} where
${n > 0 ? `import Link${n - 1}` : ''}

data T${n} = A${n} | B${n} deriving (Eq, Ord, Show)

instance Semigroup T${n} where
  x <> _ = x

walk${n} :: [a] -> [a]
walk${n} [] = []
walk${n} (x : xs) = x : ${n > 0 ? `walk${n - 1}` : 'id'} (walk${n} xs)

within${n} x y = x == y || [x] < [y]

prop_left${n} x = x <> A${n} == x
`,
  },
  {
    name: 'theories',
    extension: 'thy',
    text: (n) => `theory Link${n} imports ${n > 0 ? `Link${n - 1}` : 'Main'} begin

datatype t${n} = A${n} | B${n}

fun walk${n} :: "'a list => 'a list" where
  "walk${n} [] = []"
| "walk${n} (x # xs) = x # ${n > 0 ? `walk${n - 1}` : 'id'} (walk${n} xs)"

lemma cases${n}: "x = A${n} | x = B${n}" sorry

end
`,
  },
];

/** The texts by file name, the end of the chain last. */
export function filesOf({ extension, text }: Chain, length: number): Map<string, string> {
  return new Map(Array.from({ length }, (_, n) => [`Link${n}.${extension}`, text(n)]));
}
