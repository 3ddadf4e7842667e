/** The techniques that can be left out, so as to measure what each is worth. */
export const TECHNIQUES = [
  'recursion',
  'cutting',
  'transport',
  'synthesis',
  'accumulators',
  'witnesses',
  'logic',
  'numbers',
  'contents',
  'sharing',
  'verifier',
  'structures',
  'invariants',
  'round-trips',
  'environments',
  'reductions',
] as const;

export type Technique = (typeof TECHNIQUES)[number];
