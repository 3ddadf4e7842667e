/** What the prover tells its hosts. All of it is plain JSON. Lines and columns count from 1. */
import type { Assumption, AssumptionKind } from './trusted/assumptions.ts';
import type { Place, Position } from './trusted/places.ts';

export type { Assumption, AssumptionKind, Place, Position };

export interface Diagnostic extends Place {
  /** `info` is no complaint, but the answer to something that the file asks. */
  readonly severity: 'error' | 'warning' | 'info';
  readonly message: string;
  /** The file lies outside the project, and its lines are not to be shown. */
  readonly isOutside?: true;
}

export interface PropertySummary {
  readonly name: string;
  /** With its module's name in front. */
  readonly qualifiedName: string;
  /** The whole binding, without its type signature. */
  readonly place: Place;
  readonly statement: string;
}

export type Status = 'proved' | 'conditional' | 'refuted' | 'unknown' | 'unsupported';

export interface Binding {
  readonly name: string;
  /** Complete, so that it can be pasted back. */
  readonly value: string;
  /** The same with `_` for each part that evaluation never looks at, if there is one. */
  readonly pattern?: string;
}

export interface Counterexample {
  readonly bindings: readonly Binding[];
  /** Why and where the program crashes on this input, if it does. */
  readonly crash: string | null;
  /** The two sides of a false equation, each with its value. Empty for other statements. */
  readonly sides: readonly { readonly expression: string; readonly value: string }[];
}

/** An input on which the statement is false, but which is not known to be one that the property is about. */
export interface Candidate extends Counterexample {
  /** Why it refutes nothing, such as that the file's own generators may never produce it. */
  readonly why: string;
}

/** A term in the user's syntax. Each mark is a range of `text`, its end excluded. */
export interface Formula {
  readonly text: string;
  readonly marks: readonly (readonly [start: number, end: number])[];
}

/** Why one line of a calculation equals the next. */
export interface Reason {
  readonly kind: 'definition' | 'hypothesis' | 'lemma' | 'logic';
  readonly text: string;
  /** For a definition, where it stands. */
  readonly place?: Place;
  /** For a hypothesis, its name. */
  readonly hypothesis?: string;
  /** For a lemma, its index in `Proof.lemmas`. */
  readonly lemma?: number;
}

/** A chain of equal formulas. On each line the part that changes next is marked; the last has no reason. */
export interface Calculation {
  /** What is being simplified: "goal", or a hypothesis's name. */
  readonly subject: string;
  readonly lines: readonly { readonly formula: Formula; readonly reason: Reason | null }[];
}

/** A goal, its simplification, and the step that a person would then write. */
export interface ProofNode {
  /** Which case of its parent this is, such as `[]` or `x <= y`. */
  readonly label: string | null;
  /** The hypotheses that enter here. Those of the ancestors hold too, up to the nearest induction. */
  readonly hypotheses: readonly { readonly name: string; readonly text: string }[];
  readonly goal: string;
  readonly calculations: readonly Calculation[];
  readonly step: 'induction' | 'cases' | 'lemma' | 'simplification' | 'stuck';
  /** The step in words, such as `induction on xs`. */
  readonly title: string;
  /** The lemmas used here, as indices in `Proof.lemmas`. */
  readonly lemmas: readonly number[];
  readonly children: readonly ProofNode[];
  /** For a `stuck` step: the hypotheses as they were simplified, and the goal with the call marked that blocks it. */
  readonly stuck?: { readonly hypotheses: readonly string[]; readonly goal: Formula };
}

export interface Proof {
  readonly root: ProofNode;
  /** Every lemma that the proof rests on, directly or not. Each uses only those before it. */
  readonly lemmas: readonly { readonly statement: string; readonly root: ProofNode }[];
  /** For an attempt: where it sticks and what else stands in its way, in one line. */
  readonly summary?: string;
  /** For an attempt: unproved lemmas that have survived testing, and that together would close its stuck goals. */
  readonly suggestions?: readonly string[];
  /** Each suggestion in the form that an `Insertable` takes. */
  readonly insertables?: readonly string[];
}

export interface Verdict {
  readonly status: Status;
  readonly assumptions: readonly Assumption[];
  /** The statements of the lemmas that the prover found. */
  readonly lemmas: readonly string[];
  readonly counterexample: Counterexample | null;
  /** Never with `refuted`. */
  readonly candidate?: Candidate;
  /** With `proved` or `conditional`: the kernel accepted a proof that no input meets the premises. */
  readonly vacuous?: true;
  /** What was proved, if the proof needs the generators as premises. */
  readonly statement?: string;
  /** Why the status is `unknown` or `unsupported`. */
  readonly reason: string | null;
  /** With `unsupported`: the parts of the reason, and its kind, which it shares with others that the same remedy mends. */
  readonly cause?: { readonly kind: string; readonly message: string; readonly place: Place | null };
  /** The kernel rejected what the search found: a fault of the product. The status is then `unknown`. */
  readonly fault: boolean;
  /** The proof came from the library, and the kernel has checked it again. */
  readonly cached: boolean;
  /** The proof; for `unknown`, the attempt, some of whose leaves are `stuck`. */
  readonly proof: Proof | null;
  /** The effort of the search. A file's properties, decided in order, take the same steps unless the clock cuts one short. */
  readonly steps: number;
}

/** A proved property or lemma, to be kept in the library. */
export interface Finding {
  readonly kind: 'property' | 'lemma';
  /** A digest, in hex, of the statement and of all the definitions under it, with no regard to their names. */
  readonly key: string;
  /** For searching. What is shown is printed anew from the certificate. */
  readonly statement: string;
  /** For choosing between two proofs. Those that are shown are worked out anew. */
  readonly assumptions: readonly Assumption[];
  /** The derivation, which is all that the prover needs back. */
  readonly certificate: string;
  /** The shapes of the declarations that the derivation mentions, sorted. None if it could help no other proof. */
  readonly needs: readonly string[];
  /** The keys of the lemmas that it cites itself. */
  readonly cites: readonly string[];
  /** The declarations under it, so that it can be checked without its project. Many findings have the same. */
  readonly basis: string;
}

/** A finding for the kernel to check. */
export interface StoredFinding extends Pick<Finding, 'key' | 'certificate' | 'basis' | 'needs'> {
  /** It is printed in the language of this file. */
  readonly file: string;
  /** It was kept with a `no-crash` assumption, which one run in the logic then does not lift. */
  readonly mayCrash: boolean;
  /** Whether its proof and definitions are wanted. */
  readonly isOpened: boolean;
}

/** A finding as it is printed from the theorem that the kernel has accepted. */
export interface CheckedFinding extends Pick<Finding, 'statement' | 'assumptions' | 'cites'> {
  /** Those of the statement, each with its type. */
  readonly variables: readonly string[];
  readonly proof?: Proof;
  readonly definitions?: readonly string[];
}

export type FindingCheck = CheckedFinding | { readonly reason: string };

/** A lemma to write into a file: one of the library, or one that was suggested for a property of that file. */
export type Insertable =
  | { readonly certificate: string; readonly name?: string }
  | { readonly suggestion: string; readonly above: string };

/** Text to be inserted at a position. */
export interface Edit extends Position {
  readonly text: string;
  /** It takes the place of what stands up to here. */
  readonly end?: Position;
}

/** The edits that put lemmas into a file, or why there are none. Each is an edit of the text that those before it leave. */
export type Restated = { readonly edits: readonly Edit[] } | { readonly reason: string };

/** Developments as a theory that Isabelle can check. */
export interface IsabelleTheory {
  /** Of `Zeno.thy`, and of its `ROOT`. Both begin with the same line, which says that Zeno wrote them. */
  readonly text: string;
  readonly root: string;
  /** One for each development, in order. */
  readonly entries: readonly {
    /** The name of the property's theorem. Null for definitions alone, and for what was refused. */
    readonly theorem: string | null;
    /** Why it could not be exported. */
    readonly refusal: string | null;
    /** The first and last line of each part of the theory that it rests on. */
    readonly lines: readonly (readonly [number, number])[];
  }[];
}

/** What the kernel makes of a certificate. */
export type CertificateCheck =
  /** The text is no certificate, is damaged, or is of a later format. */
  | { readonly status: 'unreadable'; readonly reason: string }
  | { readonly status: 'rejected'; readonly reason: string }
  | {
      readonly status: 'accepted';
      /** What the certificate says of itself, which nothing has checked. */
      readonly says: {
        readonly property: string;
        readonly statement: string;
        readonly assumptions: readonly Assumption[];
      };
      /** What the kernel has proved: the property, and then any goals that exclude its crashes. */
      readonly theorems: readonly string[];
      /** The formulas that those rest on without proof, each at all types. */
      readonly premises: readonly string[];
      /** What else the property rests on: functions not shown to terminate, and crashes not shown to be avoided. */
      readonly assumptions: readonly Assumption[];
      /** The definition of each type and constant in those. The certificate chooses the names, so they tell nothing. */
      readonly meanings: readonly string[];
      /** How many declarations the kernel admitted, and how many derivations it checked. */
      readonly definitions: number;
      readonly derivations: number;
    };

/** A question about a file. */
export type Inquiry =
  /** What is the name at this position? */
  | { readonly kind: 'name'; readonly position: Position }
  /** Which functions and predicates does the file define? */
  | { readonly kind: 'definitions' }
  /** Why does one of those terminate, and what induction does it give? */
  | { readonly kind: 'definition'; readonly name: string }
  | { readonly kind: 'evaluate'; readonly expression: string };

/** What the user does to an open goal. A term is named by its text, as `OpenGoal` offers it. */
export type GuidingMove =
  /** The prover's own first attempt: its most natural induction, and the routine steps after it. */
  | { readonly kind: 'attempt' }
  | { readonly kind: 'induct' | 'split' | 'generalise' | 'lemma'; readonly choice: string }
  /** `found` is what a search has found, so that it need not be made again. */
  | { readonly kind: 'search'; readonly found?: string };

export type GuidingStep = GuidingMove & {
  /** An `OpenGoal.id`. That of the property itself is the empty text. */
  readonly goal: string;
};

export interface OpenGoal {
  readonly id: string;
  readonly hypotheses: readonly string[];
  /** The terms that keep it from being simplified are marked. */
  readonly goal: Formula;
  /** A test has shown it to be false, and so a step on the way to it has to be undone. */
  readonly isFalse: boolean;
  /** For each kind of step, what can be chosen, the most promising first. A lemma that is not yet proved becomes a goal. */
  readonly choices: Readonly<Record<'induct' | 'split' | 'generalise' | 'lemma', readonly string[]>>;
}

/** A proof in the making. */
export interface Guided {
  /** All that were sent, each search with what it found. To go on, send them again with one more. */
  readonly steps: readonly GuidingStep[];
  /** Those of them that do not apply to this text. The rest is just as it would be without them. */
  readonly skipped: readonly { readonly index: number; readonly reason: string }[];
  /** Its `stuck` leaves are the open goals, in the same order. */
  readonly proof: Proof;
  readonly goals: readonly OpenGoal[];
  /** With no goal left, or an earlier proof that holds, the derivation. It becomes a verdict as `Options.certificate`, through the kernel. */
  readonly certificate: string | null;
}
