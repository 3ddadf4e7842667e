/** The proof methods that close a goal, given its tools. */

/** What a method may draw on. */
export interface Kit {
  readonly simp: readonly string[];
  readonly del: readonly string[];
  readonly split: readonly string[];
  readonly intro: readonly string[];
  readonly elim: readonly string[];
  /** Equations that would make the simplifier loop. */
  readonly metis: readonly string[];
  readonly traits: ReadonlySet<string>;
}

/** A method, or one with a method for the goals that it leaves. `conclusion` simplifies without the premises. */
export type Closer =
  | 'conclusion'
  | 'simp'
  | 'auto'
  | 'blast'
  | 'fastforce'
  | 'force'
  | 'metis'
  | 'presburger'
  | `${'auto' | 'unfold'};${string}`;

export interface Method {
  readonly text: string;
  /** It works on all goals at once. */
  readonly isGlobal: boolean;
}

function listed(keyword: string, names: readonly string[]): readonly string[] {
  return names.length > 0 ? [`${keyword}:`, ...names] : [];
}

function single(name: string, { simp, del, split, intro, elim, metis, traits }: Kit): string {
  const rules = [...simp, ...(traits.has('products') ? ['algebra_simps'] : [])];
  const classical = [...listed('intro', intro), ...listed('elim', elim)];
  if (name === 'simp' || name === 'simp_all')
    return [name, ...listed('add', rules), ...listed('del', del), ...listed('split', split)].join(' ');
  if (name === 'conclusion') return ['simp (no_asm)', ...listed('add', rules)].join(' ');
  if (name === 'unfold') return [name, ...simp].join(' ');
  if (name === 'blast') return [name, ...classical].join(' ');
  if (name === 'metis') return [name, ...metis, ...simp, ...intro, ...elim].join(' ');
  if (name === 'presburger' || name === 'linarith') return name;
  return [
    name,
    ...listed('simp', rules),
    ...listed('simp del', del),
    ...listed('split', split),
    ...classical,
  ].join(' ');
}

export function methodOf(closer: Closer, kit: Kit, isSeveral: boolean): Method {
  const [first, rest] = closer.split(';');
  const name = first === 'simp' && isSeveral ? 'simp_all' : first;
  const others = rest?.split('|').map((each) => single(each, kit));
  const text = [
    single(name, kit),
    ...(others ? [others.length > 1 ? `(${others.join(' | ')})` : others[0]] : []),
  ].join('; ');
  return { text, isGlobal: !rest && (name === 'auto' || name === 'simp_all') };
}

export function enclosed(text: string): string {
  return /^\w+$/.test(text) ? text : `(${text})`;
}

/** As the last method of `by` or `qed`, where it has to close several goals. */
export function onAllGoals({ text, isGlobal }: Method): string {
  return `${enclosed(text)}${isGlobal ? '' : '+'}`;
}

/** The closer that is likeliest to succeed. */
export function closerFor({ simp, split, metis, elim, traits }: Kit): Closer {
  if (traits.has('laws')) return traits.has('logic') ? 'metis' : 'auto;metis';
  if (traits.has('equality') && traits.has('quantifiers') && !traits.has('induction')) return 'metis';
  if (traits.has('loops')) return traits.has('quantifiers') ? 'fastforce' : 'conclusion';
  if (metis.length > 0) return 'auto;metis';
  if (traits.has('division'))
    return traits.has('quantifiers') ? 'auto;presburger|fastforce' : 'auto;presburger';
  const isSearched = !traits.has('induction') && !traits.has('instances') && split.length === 0;
  if (isSearched && traits.has('logic') && simp.length === 0) return 'blast';
  if (isSearched && traits.has('definitions') && traits.has('quantifiers') && simp.length > 0)
    return 'unfold;blast';
  return traits.has('quantifiers') || elim.length > 0 ? 'auto;fastforce' : 'auto';
}

/** Those that Isabelle tries besides. */
export const CLOSERS: readonly Closer[] = [
  'simp',
  'auto',
  'blast',
  'fastforce',
  'force',
  'metis',
  'auto;metis',
  'auto;blast',
  'auto;presburger',
  'presburger',
];
