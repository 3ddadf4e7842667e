/** The library's data as the window and the command get it. All of it is plain JSON. */
import type { Assumption, Proof } from '../../prover/report.ts';

/**
 * One lemma or property. Its statement and assumptions are printed from what the kernel has accepted; its name and
 * origin are unchecked labels.
 */
export interface LibraryEntry {
  readonly id: number;
  /** In hex. It is the same in every library. */
  readonly key: string;
  readonly kind: 'property' | 'lemma';
  readonly name: string | null;
  readonly starred: boolean;
  /** An entry from format 1 is `unchecked`: it has no definitions to be checked in, and is given as it was stored. */
  readonly status: 'proved' | 'conditional' | 'rejected' | 'unchecked';
  /** Why it is `rejected` or `unchecked`. */
  readonly reason: string | null;
  /** Empty if it is `rejected`. */
  readonly statement: string;
  /** The file and the property in whose proof it was found. */
  readonly origin: { readonly file: string; readonly property: string };
  readonly assumptions: readonly Assumption[];
  /** ISO 8601. */
  readonly provedAt: string;
  /** How often a proof has come from this entry, or has cited it. */
  readonly uses: number;
}

export interface LibraryQuery {
  readonly by: 'text' | 'function' | 'pattern';
  /** A blank text matches every entry. */
  readonly text: string;
  /** Whether only starred entries are wanted. */
  readonly starred: boolean;
  readonly order: 'newest' | 'used' | 'statement';
  readonly offset: number;
  readonly limit: number;
}

export interface LibraryPage {
  readonly entries: readonly LibraryEntry[];
  /** The matches, on all pages. */
  readonly total: number;
  /** The search stopped early, so older entries may match too. */
  readonly isCapped: boolean;
  /** The entries in the whole library. */
  readonly size: number;
}

/** An entry, which is the first node, with what it uses and what uses it, directly or not. */
export interface LibraryGraph {
  readonly nodes: readonly LibraryEntry[];
  readonly edges: readonly (readonly [user: number, used: number])[];
  /** The farthest nodes were left out. */
  readonly isCapped: boolean;
}

export interface EntryDetails {
  readonly entry: LibraryEntry;
  /** The statement's variables, each with its type. */
  readonly variables: readonly string[];
  readonly proof: Proof;
  /** The definitions that it rests on. Empty for an entry from format 1. */
  readonly definitions: readonly string[];
  readonly graph: LibraryGraph;
}

/**
 * A change to an entry's name or star. A field that is left out stays as it is, and a null or blank name removes the
 * name.
 */
export interface Annotation {
  readonly name?: string | null;
  readonly starred?: boolean;
}
