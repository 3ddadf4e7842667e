/** How much the tableau may try. Depths are those of the E-graph's nodes, and efforts are in steps. */

/** What one attempt to close a goal may spend. */
export interface Bounds {
  readonly steps: number;
  /** The depth of the instances and inversions that are allowed is raised so many times. */
  readonly levels: number;
  /** For one search backwards, without the proofs of its conditions. */
  readonly chainSteps: number;
  /** For the proof of one condition or premise. */
  readonly sideSteps: number;
  /** Splits on one branch that no formula forces. */
  readonly choices: number;
}

export const TABLEAU = {
  /** The depth that each level adds. */
  level: 1.5,
  /** For unfolding, for forced splits, and for instances of the formulas that the SMT solver can match. */
  depth: 4.5,
  /** How deep the proofs of conditions may lie within one another. */
  nesting: 3,
  /** A formula with more clauses than this is not taken apart. */
  clauses: 8,
  /** The instances whose premises are proved at a time. */
  candidates: 8,
  /** The depth of the instances in a plan that only names witnesses. */
  staged: 0.5,
  /** The terms that are tried for a variable that nothing determines. */
  guesses: 6,
  /** The types at which one lemma is taken. */
  typeInstances: 3,
};

/** What an inversion that may not come to an end adds to the depth. */
export const INVERSION = {
  /** Where the atom's form says something of its last rule, and where it does not. */
  telling: 1.25,
  open: 3,
};

export const FORWARDS = {
  /** What an instance adds to the depth. */
  hypothesis: 0.5,
  lemma: 1,
  /** What it adds besides if it names a new value, or is of a lemma that chaining backwards would find too. */
  productive: 0.5,
  /** The depth of a value that no premise has given. */
  guess: 1,
  /** New instances of one formula at a time. */
  ofEach: 12,
};

export const BACKWARDS = {
  /** The greatest cost of a chain. */
  cost: 9,
  /** The goals that it takes up. Each takes room on the stack. */
  length: 50,
  costs: {
    /** A clause with an atom among its premises, and one without. */
    clause: 1,
    leaf: 0.25,
    /** A condition that is left to a proof of its own. */
    condition: 0.5,
    /** Likewise, an equation between a clause's argument and the goal's. */
    mismatch: 1.5,
    /** Likewise, a condition on a witness that has no name yet. */
    promise: 2,
    /** A term for a variable that nothing determines. */
    guess: 1,
  },
  /** A search gives up once one condition has failed for so many of the steps that it may take. */
  stepsPerFailure: 250,
};

/** So many inductions get the full effort of a round. */
export const LIKELY_INDUCTIONS = 2;

export const ROUNDS: readonly (Bounds & {
  /** Inductions that are tried on one goal. */
  readonly inductions: number;
})[] = [
  { steps: 5_000, levels: 2, chainSteps: 1_500, sideSteps: 1_200, choices: 2, inductions: 3 },
  { steps: 20_000, levels: 2, chainSteps: 6_000, sideSteps: 3_000, choices: 3, inductions: 4 },
  { steps: 90_000, levels: 3, chainSteps: 25_000, sideSteps: 8_000, choices: 4, inductions: 5 },
];
