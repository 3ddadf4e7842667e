/**
 * What has been proved of a module, in this process or another: each property with the lemmas under it. These are only
 * derivations, of which nothing is believed until a kernel has checked them.
 */
import type { Property } from '../languages/translation.ts';
import { readCertificate } from '../library/certificate.ts';
import { Scope } from '../library/relevance.ts';
import type { Program } from '../program.ts';
import { formulationsOf } from '../search/formulations.ts';
import type { Proofs, Proven } from '../search/proven.ts';
import type { Bearing } from '../surface/surface.ts';
import { Dependencies } from '../trusted/dependencies.ts';
import type { Term } from '../trusted/logic/terms.ts';
import { closure, ifSupported, type Statement } from '../trusted/statement.ts';

/** So many of the nearest proofs lend all their lemmas as rewrite rules, whatever else those mention. */
const MOST_WIDER = 12;

/** What the use that the user's proof makes of a lemma adds to its rank, which is otherwise at most 1. */
const PRECEDENCE: Readonly<Record<Bearing, number>> = { cited: 2, automatic: 0.2, earlier: 0.1 };

export interface Precedents {
  readonly cited: readonly Proofs[];
  readonly further: readonly Proofs[];
}

/** What a proof of the property shows, if it is found at an instance that needs no assumption. */
function instanceFormulaOf(property: Property): Term | undefined {
  const instance = ifSupported(() => property.translate().instance?.());
  return instance?.assumptions.length === 0 ? closure(instance.statement) : undefined;
}

export class LemmaPool {
  /** By their statements, the lemmas that reductions have proved in this process. */
  readonly common = new Map<Term, Proofs>();
  readonly #program: Program;
  readonly #dependencies: Dependencies;
  readonly #proofs = new Map<Property, Proofs>();
  readonly #scopes = new Map<Property, Scope | undefined>();
  readonly #functions = new Map<Property, ReadonlySet<string>>();
  /** The file's properties, and the further statements that have come up as lemmas for them. */
  readonly #named: Map<string, Property>;

  constructor(program: Program) {
    this.#program = program;
    this.#dependencies = new Dependencies(program);
    this.#named = new Map(program.properties.toReversed().map((property) => [property.name, property]));
  }

  /** A property of the file, or a statement that `related` has named in any process. */
  named(name: string): Property | undefined {
    for (const property of this.#program.properties) {
      if (this.#named.has(name)) break;
      this.#further(property);
    }
    return this.#named.get(name);
  }

  /** All that the property reaches, in any formulation. Undefined if it is unsupported. */
  scopeOf(property: Property): Scope | undefined {
    if (!this.#scopes.has(property))
      this.#scopes.set(
        property,
        ifSupported(() => this.#reachedBy(property.translate())),
      );
    return this.#scopes.get(property);
  }

  /** How many proofs it has. They are never taken out. */
  get size(): number {
    return this.#proofs.size;
  }

  /** Whether any proof after the first so many is related to the property. */
  bearsOn(property: Property, count: number): boolean {
    const all = [...this.#proofs.keys()];
    const later = new Set(all.slice(count));
    return this.#ranked(property, all).some((each) => later.has(each));
  }

  add(property: Property, proofs: Proofs): void {
    if (!this.#proofs.has(property)) this.#proofs.set(property, proofs);
  }

  /** Takes in another process's `Outcome.lemma`. */
  receive(name: string, certificate: string): void {
    const property = this.named(name);
    const proofs = property && !this.#proofs.has(property) && readCertificate(certificate)?.claim.proofs;
    if (proofs) this.add(property, proofs);
  }

  /**
   * The statements that may serve a property as lemmas, proved or not, the nearest first. Once `isOverdue`, those that
   * have not been translated are left out.
   */
  related(property: Property, isOverdue: () => boolean = (): boolean => false): readonly Property[] {
    const known = [...this.#program.properties, ...this.#further(property)].filter(
      (each) => (this.#functions.has(each) || !isOverdue()) && this.#functionsOf(each).size > 0,
    );
    // A lemma about every linear order is proved at the integers, and need not be stated there again.
    const instances = new Set(this.hasCitations ? known.map(instanceFormulaOf) : []);
    return this.#ranked(
      property,
      known.filter((each) => instances.size === 0 || !instances.has(closure(each.translate()))),
    );
  }

  /** The proofs of those that are proved, in that order. */
  proofsFor(property: Property): readonly Proofs[] {
    return this.#ranked(property, [...this.#proofs.keys()]).map((each) => this.#proofs.get(each) as Proofs);
  }

  get hasCitations(): boolean {
    return this.#program.bearing !== undefined;
  }

  get listWords(): readonly Term[] {
    return this.#program.listWords?.() ?? [];
  }

  /**
   * Of `proofsFor` a property, those that the user's own proof draws on, and up to so many others. A lemma that is not
   * cited by name may reach no function of the user's that the property and the cited ones do not.
   */
  precedentsFor(property: Property, most: number): Precedents {
    const ranked = this.#ranked(property, [...this.#proofs.keys()]);
    const bearing = (each: Property): Bearing | undefined => this.#program.bearing?.(each, property);
    const cited = ranked.filter((each) => bearing(each) === 'cited');
    const reached = new Set([property, ...cited].flatMap((each) => [...this.#functionsOf(each)]));
    const isAtHand = (name: string): boolean => reached.has(name) || !this.#program.origin(name).place;
    const others = ranked.filter(
      (each) => !cited.includes(each) && [...this.#functionsOf(each)].every(isAtHand),
    );
    const automatic = others.filter((each) => bearing(each) === 'automatic');
    const proofsOf = (some: readonly Property[]): Proofs[] =>
      some.map((each) => this.#proofs.get(each) as Proofs);
    return {
      cited: proofsOf([...cited, ...automatic]),
      further: proofsOf(others.filter((each) => !automatic.includes(each)).slice(0, most)),
    };
  }

  /** Of `proofsFor` a property, those that are worth having as rewrite rules. */
  rulesAmong(property: Property, proofs: readonly Proofs[]): Proofs {
    const scope = this.scopeOf(property);
    const isCovered = ({ statement }: Proven): boolean => scope?.covers(statement) === true;
    const wider = proofs.filter((each) => !each.every(isCovered)).slice(0, MOST_WIDER);
    const covered = proofs.map((each) => each.filter(isCovered));
    const telling = covered.filter((each) => each.some(({ statement }) => scope?.concerns(statement)));
    return [...new Set([...telling.flat(), ...wider.flat()])];
  }

  #reachedBy(whole: Statement): Scope {
    return new Scope(
      formulationsOf(this.#program, whole).flatMap(
        ({ statement }) => ifSupported(() => this.#dependencies.under(closure(statement)).flat()) ?? [],
      ),
    );
  }

  /** Those that it reaches without its generators, which would take too long to read for every property of a suite. */
  #functionsOf(property: Property): ReadonlySet<string> {
    const reached = (): Scope => this.#reachedBy({ ...property.translate(), generated: undefined });
    const functions = this.#functions.get(property) ?? ifSupported(reached)?.functions ?? new Set();
    this.#functions.set(property, functions);
    return functions;
  }

  #further(property: Property): readonly Property[] {
    const further = ifSupported(() => this.#program.lemmasFor(property)) ?? [];
    for (const each of further) if (!this.#named.has(each.name)) this.#named.set(each.name, each);
    return further;
  }

  /**
   * First come those that the user's own proof cites, then those that share the most of their functions with the
   * property, and last those that only share one with such another. The rest cannot bear on it.
   */
  #ranked(property: Property, candidates: readonly Property[]): readonly Property[] {
    const own = this.#functionsOf(property);
    const others = candidates.flatMap((each) => {
      const functions = each === property ? [] : [...this.#functionsOf(each)];
      const share = functions.filter((name) => own.has(name)).length / functions.length;
      const bearing = this.#program.bearing?.(each, property);
      const precedence = bearing && (share > 0 || bearing === 'cited') ? PRECEDENCE[bearing] : 0;
      return functions.length > 0 ? { each, functions, rank: share + precedence } : [];
    });
    const near = new Set(others.flatMap(({ functions, rank }) => (rank > 0 ? functions : [])));
    return others
      .filter(({ functions }) => functions.some((name) => near.has(name)))
      .sort((a, b) => b.rank - a.rank)
      .map(({ each }) => each);
  }
}
