/**
 * Every limit and weight of the search. A step is one unit of `Effort`: about one rewrite. None of these bears on
 * soundness, only on what is found and how soon.
 */

export const STAGES = {
  /** Steps for one induction with the lemmas at hand. */
  induction: 12_000,
  /** Steps for one attempt at backward chaining with the given lemmas. */
  chaining: 1_500,
  /** Steps for one induction with chaining. */
  chainedInduction: 30_000,
  /** Steps for lemma calculation with chaining. */
  chainedCalculation: 120_000,
  /** Steps for lemma calculation alone. */
  calculation: 8_000,
  /** How deep inductions nest in each of the last stages, which use every generator. */
  depths: [2, 3, 4, 5, 6, 7],
};

export const SIMPLIFIER = {
  /** Rewrites under one set of hypotheses, beyond which rewriting is taken not to end. */
  rewrites: 20_000,
  /** Likewise for the nesting of its calls. */
  nesting: 1_000,
  /** Likewise for the size of a term. */
  termSize: 20_000,
  /** How deep conditional rules may be used to prove the premises of conditional rules. */
  backchaining: 2,
  /** How often the bounds of a number may bring in further numbers and their bounds. */
  boundRounds: 4,
};

export const SPLITTING = {
  /** Forced splits of recursive values on one branch. Each can invite another. */
  unrolled: 4,
  /** Optional splits that are tried on one goal. */
  alternatives: 3,
  /** Optional splits on one branch. */
  nested: 2,
  /** Steps for each branch of a long chain of conditions that count against no limit, so that any length fits. */
  branchSteps: 400,
};

export const INSTANCES = {
  /** Instances of hypotheses on one branch. An instance can call for another without end. */
  onBranch: 12,
  /** Instances of one hypothesis that are added together. */
  atOnce: 4,
  /** Partial matches that are extended for one hypothesis. */
  matches: 400,
};

/** The solver measures how far a term is from the goal as a depth. An instance or an unfolding adds 1 to it, as a rule. */
export const SMT = {
  /** What the unfolding of a structural recursion adds, which comes to an end by itself. */
  structuralUnfolding: 1 / 16,
  /**
   * What an instance adds: of a lemma, of one that leads towards a normal form, of a hypothesis, and of one whose
   * premises say where. One whose terms will trigger it again adds more, above all where it has another trigger.
   */
  instances: { lemma: 3 / 4, rewriting: 1 / 4, hypothesis: 1 / 2, given: 1 / 8, looping: 1, needlessLoop: 2 },
  /** Instances on one branch. */
  mostInstances: 250,
  /** The size of an instance that is taken at a function. */
  largestInstance: 1_000,
  /** What naming a witness takes off, as the instances that were added for its sake can then be used. */
  witness: 1 / 2,
  /** What taking a recursive value apart adds to the depth of its fields. */
  fields: 1 / 2,
  /** A split costs the depth of what waits for it, and 1 more, or else as much as this. */
  splits: {
    /** On a type with one constructor. */
    record: 0.5,
    /** On a recursive type, for a case analysis or a plain function that builds a value. */
    helper: 1.5,
    /** For a plain function whose result holds no list or tree. */
    measure: 2.5,
    /** For a recursive function that has some of its arguments, or whose result is known. */
    begunRecursion: 3,
    /** For any other. */
    recursion: 4,
  },
  /** A split within the subject of a case analysis goes before that on the subject, unless it costs so much more. */
  innerFirst: 1,
  /** Sets of terms that may trigger a formula, where no single term holds all its variables. */
  multiTriggers: 3,
};

export const FIRST_ORDER = {
  /** Steps for a goal that has had little else tried on it, for a closer look, and for the last ones. */
  steps: { brief: 6_000, inCase: 8_000, thorough: 50_000, long: [300_000, 2_000_000] },
  /** The searches that share those steps. Those with further functions are made only where a quantifier ranges over some. */
  rounds: [
    { selection: 'eager', lemmas: 12, functions: 'own' },
    { selection: 'maximal', lemmas: 40, functions: 'own' },
    { selection: 'eager', lemmas: 4, functions: 'simple' },
    { selection: 'maximal', lemmas: 12, functions: 'built' },
  ],
  /** One given clause in so many is the oldest, and the others are the lightest. */
  ageRatio: 6,
  /** What each of its variables adds to the weight of a clause, which is otherwise its number of symbols. */
  variableWeight: 3,
  /** A clause that owes nothing to the goal counts as so many times heavier. */
  backgroundWeight: 2,
  /** Heavier clauses are all alike. */
  lastPriority: 200,
  /** Attempts to match or to unify that count as one step. */
  comparisonsPerStep: 24,
  /** The clauses that a disjunction may be multiplied out to. */
  product: 8,
  /** How far definitions are followed to those that they mention, and the size of one that is used. */
  definitions: 3,
  definitionSize: 150,
  /** Lemmas that are tried for a stuck goal about functions that only its hypotheses describe. */
  cuts: 3,
  /** Types at which one lemma is taken. */
  typings: 4,
  /** Pairs of the goal's functions that may be shown equal, and functions that are read off its formulas. */
  comparedFunctions: 10,
  comprehensions: 6,
  /** The variables of a clause about numbers for which values are guessed. */
  numbers: 2,
  /** The limits of the SMT solver on the ground clauses, and its depth on the goal with the instances of a refutation. */
  ground: { steps: 2_000, depth: 3 },
  solverDepth: 6,
  /** The steps for a plainer proof of what has been proved: so many, and so many times those of the search. `ground` of them go on a subgoal without its quantified hypotheses. */
  retelling: { steps: 5_000, share: 3, ground: 300 },
} as const;

export const VERIFIER = {
  /** Each round allows lemmas to nest so deep, and the solver so much depth and so many steps for one goal. */
  rounds: [
    { nesting: 4, depth: 4.5, steps: 200_000, optionalSteps: 1_500 },
    { nesting: 5, depth: 5.5, steps: 500_000, optionalSteps: 6_000 },
    { nesting: 6, depth: 7, steps: 1_500_000, optionalSteps: 25_000 },
  ],
  /** The steps for a lemma with all under it, as a multiple of those. */
  lemmaShare: 1.5,
  /** Likewise for what is less likely to succeed: an untested lemma, or a case with any number of optional splits. */
  unlikelyShare: 0.2,
  /** Likewise for a first try at each of several inductions. */
  glanceShare: 0.1,
  /** Likewise for a try at a goal as it stands, where it has a reduction too. */
  briefShare: 0.15,
  /** How often one case is tried again with new conjectures. */
  refinements: 6,
  /** In each stage of one case, the optional splits whose own cases may be given conjectures. */
  freeSplits: [0, 1, Infinity],
  /** Inductions that are tried on one conjecture. */
  inductions: 3,
  /** Conjectures that may be proved by one induction together. */
  members: 6,
};

export const CONTRACTS = {
  /** Terms of one open branch about which laws are looked for. */
  targets: 14,
  /** The greatest depth in the solver of a call that a law may be about. */
  depth: 1.5,
  /** Functions that may be applied to a result in one of them. */
  observers: 3,
  /** Calls on one value that are considered for that, the oldest first. */
  observersOfValue: 10,
  /** Variables in a law. */
  variables: 8,
  /** Terms that a law may compare its target with, or have in its premises. */
  features: 36,
  /** Other numbers that may bound one that is no observation of a result. */
  bounds: 3,
  /** Terms of one type that are built for a result to equal. */
  constructed: 8,
  /** Premises of a law. */
  premises: 4,
  /** Inputs on which the terms are observed. */
  trials: 300,
  /** So many of them have to meet a law's premises. */
  support: 4,
  /** How often a law that a closer test refutes is mended. */
  repairs: 3,
  /** The size of a predicate that says which elements a function passes over. */
  predicateSize: 24,
  /** Forms of a result that a summary describes. */
  outcomes: 4,
  /** A plain function with so many branches is first left folded. */
  branches: 2,
};

export const INVARIANTS = {
  /** The steps for a proof by an invariant, as a multiple of a round's: for a typical machine, and for any other loop. */
  share: 4,
  lateShare: 0.5,
  /** Inputs among which the values of a machine's parameters are chosen. */
  settings: 60,
  /** Random commands that show whether a goal holds from the states on the way, and those that invariants are fitted to. */
  firstWalk: 100,
  walk: 6_000,
  /** Commands in one run, and different states in all of them. */
  runLength: 30,
  states: 1_200,
  /** How many more numbers than three the commands of one run may have. */
  spread: 8,
  /** A run ends at a state that takes more characters to write. */
  stateSize: 800,
  /** Changed states that are tried on one claim, how many of them in a row, and the commands for each. */
  mutations: 800,
  chain: 8,
  commands: 4,
  /** What a change counts for that breaks a premise. */
  rejected: 0.2,
  /** How many times more are tried on a claim that the solver has failed on. */
  doubt: 6,
  /** The counterexamples to induction by which one premise is chosen. They are counted in the bits of a number. */
  counterexamples: 24,
  /** Facts that the solver is offered for a claim that it has failed on, and the states by which they are told apart. */
  suggestions: 20,
  samples: 200,
  /** Subterms of the step and the goal that are looked at, and the size of one that an invariant may use. */
  visited: 1_500,
  featureSize: 24,
  /** Lists, numbers of one sort, and constants of that sort, that it may speak of. */
  lists: 10,
  numbers: 12,
  constants: 5,
  /** The program's tests and their negations, of which a clause may have two. */
  tests: 40,
  /** Those under which linear equations are looked for, and the states that have to pass such a test. */
  phases: 16,
  support: 30,
  /** The greatest coefficient of a linear equation. */
  coefficient: 1_000n,
  /** The least number that a sort has to hold for lengths, sums and equations to be stated in it. */
  countable: 1n << 30n,
  /** Steps that trying a formula counts for, besides its evaluations. */
  stepsPerFormula: 10,
  /**
   * What a formula costs, by its kind, for a measure of the prover's own, and for each of its symbols. A clause
   * costs as much as its two literals.
   */
  costs: {
    equation: 1,
    test: 1,
    comparison: 1.3,
    payload: 1.3,
    sum: 2,
    elementwise: 1.5,
    pairwise: 1.5,
    conditional: 3,
    precondition: 4,
    own: 0.6,
    size: 0.02,
  },
  /** A conjunct of the invariant so far is taken before a new one, unless that rules out so many times more. */
  reuse: 3,
  /** Conjuncts of an invariant, those that one claim may assume, and those that may be dropped. */
  conjuncts: 20,
  premises: 11,
  drops: 12,
  /** Inputs on which a law of elements is tested. */
  lawTrials: 250,
  /**
   * The solver's limits on one case of a step, with no lemmas, with the laws of elements and more facts, and with
   * the laws alone.
   */
  withoutLaws: { steps: 8_000, depth: 4.5, optionalSteps: 200 },
  withSuggestions: { steps: 40_000, depth: 5, optionalSteps: 500 },
  withLaws: { steps: 150_000, depth: 6, optionalSteps: 4_000 },
};

export const ROUND_TRIPS = {
  /** Calls of one open branch whose laws are looked for. */
  sites: 40,
  /** The size of a function that a reader or a writer in one of them is given. */
  functionSize: 50,
  /** Nested calls between a value and its text. */
  layers: 4,
  /** Tokens after the text that a law may name. */
  lookahead: 2,
  /** How deep the constructors in a result nest: `Just (x, rest)` has two. */
  wrappers: 3,
  /** Lists of arguments for one function or constructor in a right side. */
  combinations: 150,
  /** Inputs on which all the right sides are tried. */
  probes: 24,
  /** So many different results among them have to agree with a right side. */
  results: 3,
  /** Right sides for which premises are then looked for. */
  outcomes: 4,
  /** Inputs for that. */
  rows: 240,
  /** A claim that fails on a smaller share of them is first mended by bounds on its states. */
  rareShare: 0.06,
  /** Facts of the branch that may become premises. */
  facts: 4,
  /** Functions of a parser's result, and of its input, that laws are looked for about. */
  observers: 2,
  /** Premises of a law. */
  premises: 6,
  /** How often a law that the tester refutes is mended. */
  repairs: 2,
  /** How much deeper the solver goes for a law, as a parser passes through all its levels before it takes a token. */
  depth: 4,
  /** What a split on one of its lists costs there: more than any other that is not optional. */
  listSplit: 2.25,
};

export const ENVIRONMENTS = {
  /** Results in a claim that are taken apart. */
  splits: 6,
  /** Unfoldings and splits of a claim at a leaf. */
  leafSteps: 24,
  /** Small programs on which a claim is tested, to see what it needs of its environments. */
  programs: 12,
  /** States that compiled code is tested to lead to, in one case of the evaluator's result. */
  outcomes: 24,
};

export const WITNESSES = {
  /** Terms that are tried for one variable. */
  terms: 12,
  /** Combinations of them that are tried for one claim. */
  tuples: 40,
  /** Steps for each attempt with witnesses that tests find, and how deep its lemmas may nest. */
  steps: 60_000,
  depth: 2,
  /** The claims of one goal that are tried, and the witnesses that one may ask for. */
  claims: 2,
  unknowns: 3,
  /** Random inputs, about how many of them the terms are run on, and how many of the smallest are among those. */
  trials: 200,
  inputs: 16,
  leastInputs: 4,
  /** Terms that the enumeration starts from, the size that it goes to, and the terms that it may evaluate. */
  leaves: 24,
  size: 7,
  evaluated: 6_000,
  /** The fuel for one evaluation, and the characters that a value may take to write. */
  fuel: 2_000,
  valueSize: 200,
};

export const INDUCTION = {
  /** Inductions that are tried on one goal. */
  schemes: 3,
  /** What a variable scores for a call in a hypothesis that waits for it. One in the conclusion scores 1. */
  hypothesisScore: 0.75,
  /** What it scores for an occurrence that no call waits for, where a constructor would be left in the way. */
  flawScore: -0.6,
  /** Following a structural recursion ranks just below structural induction on its best argument. */
  structuralRecursionScore: -0.1,
  /** Following any other ranks above all, as nothing else unfolds such a function. */
  generalRecursionScore: 10,
  /** A claim for the children of a tree is unfolded no further at this size. */
  companionSize: 200,
};

export const TESTING = {
  /** Steps that one test of a conjecture counts for. */
  steps: 40,
  /** Of the steps that a test really takes beyond so many, a share counts against limits too. */
  usual: 200,
  excessShare: 0.3,
  /** Calls that one evaluation may make, where a law is fitted to observations. */
  fuel: 5_000,
};

export const LEMMAS = {
  /** Steps for a lemma of depth 1. */
  steps: 15_000,
  /** How many times more for each further level. */
  growth: 5,
  /** The greatest depth in the stages that only calculate lemmas. */
  calculationDepth: 5,
  /** Lemmas that are calculated from one goal. */
  cuts: 3,
  /** Up to this size, a goal is tried as a lemma before any equation is synthesised for it. */
  smallGoal: 50,
  /** No lemma is calculated from a larger goal. */
  largestGoal: 400,
  /** Lemmas that may be proved jointly with the one that needs them. */
  partners: 2,
};

export const SYNTHESIS = {
  /** Equations that are tried for one goal. */
  equations: 6,
  /** Left sides that are considered for one goal. */
  patterns: 30,
  /** Left sides from one call. */
  patternsOfCall: 24,
  /** Function symbols in a left side. */
  patternSymbols: 4,
  /** Variables in a left side. */
  patternVariables: 4,
  /** Functions and constructors that right sides are built of. */
  operators: 22,
  /** A type with more constructors gives none of them. */
  constructors: 4,
  /** The size of a right side. */
  termSize: 7,
  /** Right sides with different behaviours that one enumeration keeps. */
  terms: 1_500,
  /** Right sides that it evaluates. */
  evaluated: 6_000,
  /** The size up to which terms are enumerated before sums of two are tried. */
  sumsAfter: 5,
  /** Sums that are offered for one left side. */
  sums: 24,
  /** Calls that one evaluation may make. */
  fuel: 400,
  /** A larger value counts as no result. */
  valueSize: 300,
};

export const CHAINING = {
  /** Rules that may be stacked in one backward chain. */
  depth: 16,
  /** Likewise, to show that a call is in its domain. */
  domainDepth: 3,
  /** Steps allowed for each clause that is tried: far more than one takes as a rule, to leave room for arithmetic. */
  stepsPerTry: 25,
  /** Hypotheses of a telling form that are inverted in turn. */
  inversions: 3,
  /** Conditions that are split on in turn. */
  splits: 3,
};

export const FORWARD = {
  /** Consequences on one branch. A consequence can lead to another without end. */
  onBranch: 14,
  /** Consequences of one hypothesis or lemma that are added together. */
  ofEach: 3,
  /** Clauses that are tried to show its premises. */
  tries: 60,
  /** Steps for that. */
  steps: 1_000,
  /** Likewise for a lemma that is taken at the goal's terms, whose premises may need case splits. */
  triggeredSteps: 4_000,
  /** Rules that may be stacked to show a premise that has no unknowns. */
  depth: 2,
};

/** What one stage of the search about inductive predicates may spend. */
export interface Round {
  /** How deep lemmas about predicates nest. */
  readonly lemmas: number;
  /** Inversions, unfoldings and splits on one branch. */
  readonly choices: number;
  /** Steps for one attempt at chaining. Each share below is a multiple of it. */
  readonly steps: number;
  /** The share of an induction on a value, where there is a derivation to induct on instead. */
  readonly valueShare: number;
}

export const PREDICATES = {
  rounds: [
    { lemmas: 0, choices: 2, steps: 2_000, valueShare: 1.5 },
    { lemmas: 1, choices: 2, steps: 4_000, valueShare: 0.5 },
    { lemmas: 1, choices: 3, steps: 8_000, valueShare: 16 },
    { lemmas: 2, choices: 4, steps: 25_000, valueShare: 16 },
  ] satisfies readonly Round[],
  /** The share of an induction. It grows with the square of the depth. */
  inductionShare: 16,
  /** That of closing a case by chaining. */
  closingShare: 4,
  /** That of closing it by what it says of functions alone. */
  functionShare: 0.5,
  /** Likewise, with lemmas. */
  functionLemmaShare: 8,
  /** The depth for that. */
  functionDepth: 3,
  /** The depth for the laws of operations. */
  lawDepth: 2,
};

export const PREDICATE_LEMMAS = {
  /** The latest hypotheses, among which a lemma's premises are chosen. */
  hypotheses: 7,
  /** Premises of a lemma. */
  premises: 3,
  /** Lemmas that are tested for one goal. */
  tests: 16,
  /** Lemmas that are offered. */
  cuts: 5,
  /** Atoms that chaining lacked which are tried as lemmas. */
  lacking: 6,
};

export const TERMINATION = {
  /** Steps for one lemma that a proof of termination needs. */
  steps: 40_000,
  /** Steps for the laws of a group of functions whose results the recursion goes on with. */
  lawSteps: 150_000,
  /** The solver's limits. A parser passes through many conditions on the way to a recursive call. */
  solver: { depth: 7, optionalSteps: 6_000 },
  /** Steps for rewriting one case of such a law, where the solver has failed. */
  rewritingSteps: 4_000,
  /** The depth at which equations are synthesised for it. */
  depth: 2,
};

export const SIZE_LAWS = {
  /** Inputs on which a function is observed. */
  trials: 160,
  /** No law is fitted to fewer results. */
  observations: 20,
};

export const NUMBERS = {
  /** Steps for the user's statement, once the laws are proved. */
  goalSteps: 30_000,
  /** Steps for a lemma, likewise. */
  lemmaSteps: 2_000,
  /** Steps for one law. */
  lawSteps: 30_000,
  /** The degree of the polynomial in a law. */
  degree: 3,
  /** The greatest base of numerals. */
  digits: 3,
  /** Inputs on which a function is observed, to choose how numerals are read. */
  trials: 80,
};

export const CONTAINERS = {
  /** Steps for a statement and all the laws under it. */
  steps: 500_000,
  /** Steps for one law. */
  lawSteps: 60_000,
  /** Types of element that are considered for one statement. */
  elementTypes: 2,
  /** Calls under a statement whose laws are looked for. */
  calls: 120,
  /** The size of a function that such a call may be given. */
  argumentSize: 60,
  /** Ever weaker laws that are tried to one end. */
  attempts: 3,
  /** Instances of laws on one branch. */
  instances: 60,
  /** Optional splits on one branch. */
  splits: 3,
};

export const COUNTS = {
  /** Inputs on which the count of an element in a result is observed. */
  trials: 320,
  /** No law is fitted to fewer results. */
  observations: 24,
  /** Nested tests of the element in a law. */
  depth: 3,
  /** Arguments whose counts it may add up. */
  containers: 3,
};

export const ARRANGEMENTS = {
  /** Expressions and predicates that are observed for how they arrange elements. */
  sources: 40,
  /** Inputs on which one is observed. */
  trials: 500,
  /** Calls that one evaluation may make. */
  fuel: 3_000,
  /** Steps that one observation counts for. */
  steps: 150,
  /** A larger value is passed over. */
  valueSize: 200,
  /** Arrangements that are kept for one type. */
  ofType: 3,
  /** Combinations of them, for a type with others inside it. */
  combined: 4,
};

export const SKETCH = {
  /** Steps for the attempt that is shown where no proof was found. It may run past the budget, so it must be brief. */
  steps: 12_000,
  /** Steps for one of its cases. */
  caseSteps: 3_000,
  /** The same two for a briefer one, which is shown where that takes more, or where the search has only paused. */
  briefSteps: 3_000,
  briefCaseSteps: 500,
  /** Steps for one attempt at chaining in it. */
  chainingSteps: 1_000,
  /** Steps for finding the lemmas that it lacks. */
  suggestionSteps: 16_000,
  /** What the tests for the attempt, or for its lemmas, may take besides, in steps. */
  testingSteps: 20_000,
  /** The same in calls, as those that search for a value take far longer than they count for in steps. */
  calls: 1_200_000,
  /** Inputs on which such a lemma is tested again before it is shown. */
  trials: 1_000,
  /** Calls that one of those evaluations may make. */
  fuel: 500,
  /** So many of the inputs have to meet its premises. */
  passes: 10,
  /** The most lemmas that are suggested. */
  suggestions: 4,
  /** Turns of the search for a counterexample, for all of them together, and the steps that its evaluations may take. */
  refutingTurns: 20,
  refutingSteps: 10_000,
};
