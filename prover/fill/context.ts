/** The facts in sight as a theory is gone through, with the new lemmas that its proofs call for. */
import type { Goal } from '../filling.ts';
import { isBuiltIn } from '../languages/isabelle/library/built-in.ts';
import type { Command } from '../languages/isabelle/syntax/commands.ts';
import type { Read } from '../languages/isabelle/theories.ts';
import { ownLaws } from '../languages/isabelle/translate/laws.ts';
import { freeIn } from '../languages/isabelle/translate/predicates.ts';
import type { Sources } from '../languages/sources.ts';
import type { Conjecture } from '../trusted/logic/conjecture.ts';
import { equals, FALSE, implies, not, operands } from '../trusted/logic/formulas.ts';
import { substitute } from '../trusted/logic/substitution.ts';
import type { Term } from '../trusted/logic/terms.ts';
import { closure } from '../trusted/statement.ts';
import type { Definitions } from './definitions.ts';
import { type Fact, instanceOf, isSimplified, mainFacts, setsIn, simpChangesIn } from './facts.ts';
import { hasIntegers, Helpers } from './helpers.ts';
import { quoted } from './layout.ts';
import { Orientation } from './orientation.ts';
import { Phrasing } from './phrasing.ts';
import { proofsOf, type Writing } from './proofs.ts';
import { countsOf, type Entry, formOf, type Reading } from './reading.ts';
import { orRefusal, Refusal } from './refusal.ts';
import { schemeOf } from './schemes.ts';
import type { Argument, Lemma, Values } from './sketch.ts';
import { deniedBy, opened } from './terms.ts';

export interface Helper extends Goal {
  /** Why its proof cannot be relied on. */
  readonly reason: string | null;
}

interface Citation {
  readonly fact: Fact;
  readonly values: Values;
}

/** A fact, in sight within some blocks. */
interface Held {
  readonly fact: Fact;
  readonly blocks: readonly Command[];
}

export class Context implements Writing {
  readonly definitions: Definitions;
  readonly orientation: Orientation;
  readonly phrasing: Phrasing;
  readonly isChecked: boolean;
  /** By name, each after those that it cites. */
  readonly helpers = new Map<string, Helper>();
  readonly #stating: Helpers;
  readonly #simp = new Map<string, boolean>();
  #held: Held[] = [];
  #place: Entry;
  #cited = new Map<Lemma, Citation | Refusal>();
  /** The present lemma is about every linear order, and was proved at `int`. */
  #isOrdered = false;

  constructor(reading: Reading, path: string, sources: Sources, isChecked: boolean) {
    const { definitions, file, entries } = reading;
    this.definitions = definitions;
    this.orientation = new Orientation(definitions);
    this.phrasing = new Phrasing(definitions, (file.read as Read).theory.scope, file.translation.origin);
    this.isChecked = isChecked;
    this.#stating = new Helpers(reading, this.phrasing, path, sources);
    this.#place = entries[0];
  }

  /** Goes on to the place before a command. */
  arrive(entry: Entry): void {
    this.#place = entry;
    this.#cited = new Map();
    this.#held = this.#held.filter(({ blocks }) => blocks.every((each) => entry.blocks.includes(each)));
  }

  /** Says how the kernel has the lemma that it has arrived at. */
  proveAt({ variables }: Lemma): void {
    const stated = this.#place.lemma?.statement.variables ?? [];
    this.#isOrdered = stated.some(({ type }, i) => type !== variables[i]?.type);
  }

  /** Takes in what the command that it has arrived at adds. */
  pass(): void {
    const { command, name, lemma, blocks } = this.#place;
    this.definitions.pass(command);
    if (command.proof.at(-1)?.keyword.text === 'oops') return;
    const changes = simpChangesIn(command);
    const isStatement = lemma !== undefined || name !== undefined;
    for (const [fact, isAdded] of isStatement ? changes.filter(([each]) => each === name) : changes)
      this.#simp.set(fact, isAdded);
    this.#held = this.#held.filter(({ fact }) => name === undefined || fact.name !== quoted(name));
    const isSimp = name === undefined && changes.some(([each, isAdded]) => each === '' && isAdded);
    const counts = countsOf(command);
    const isOdd =
      counts.has('obtains') ||
      counts.has('defines') ||
      command.tokens[1]?.text === 'in' ||
      isBuiltIn(command.keyword);
    if (!lemma || isOdd || (name === undefined && !isSimp)) return;
    const stated = this.#plain(opened(closure(lemma.statement)));
    const sets = setsIn(stated, lemma.statement, this.definitions.constants);
    const { formula, scope, sorts } = lemma.written;
    const { isPlain, bound, premises } = formOf(formula);
    const form = counts.get('shows') !== 1 ? 'several' : isPlain ? 'plain' : 'object';
    const hidden = stated.variables.slice(freeIn(formula).length + bound);
    const isLocal =
      premises.some(({ span }) => span.start < command.keyword.start) || ownLaws(scope, sorts()).length > 0;
    this.#held.push({
      fact: { ...stated, name: name && quoted(name), isSimp, origin: 'user', form, sets, hidden, isLocal },
      blocks,
    });
  }

  readonly isSimp = (name: string): boolean | undefined => this.#simp.get(name);

  readonly doubtOf = (name: string): string | null => this.helpers.get(name)?.reason ?? null;

  isCitable(lemma: Lemma): boolean {
    return this.#find(this.#plain(lemma)) !== undefined;
  }

  readonly cite = (lemma: Lemma): Citation => {
    const citation = this.#cited.get(lemma) ?? orRefusal(() => this.#cite(lemma));
    this.#cited.set(lemma, citation);
    if (citation instanceof Refusal) throw citation;
    return citation;
  };

  #plain({ variables, premises, conclusion }: Conjecture): Conjecture {
    const inner = opened(this.phrasing.plain(implies(premises, conclusion)));
    return { ...inner, variables: [...variables, ...inner.variables] };
  }

  /** The user's lemmas go before the new ones, unless `Main`'s simplifier knows it anyway. */
  #find(lemma: Conjecture): Citation | undefined {
    const own = this.#held.map(({ fact }) => ({
      ...fact,
      isSimp: this.#simp.get(fact.name ?? '') ?? fact.isSimp,
    }));
    const main = mainFacts().filter(
      ({ name }) => !this.#simp.has(name as string) && !own.some((each) => name && each.name === name),
    );
    const ranked = [
      ...main.filter(({ isSimp }) => isSimp),
      ...own.filter(({ origin }) => origin === 'user').toReversed(),
      ...main.filter(({ isSimp }) => !isSimp),
      ...own.filter(({ origin }) => origin === 'new'),
    ];
    for (const fact of ranked) {
      const isOfIntegers = !fact.isOrdered && fact.variables.some(({ type }) => hasIntegers(type));
      const values = this.#isOrdered && isOfIntegers ? undefined : instanceOf(fact, lemma);
      if (values) return { fact, values };
    }
    const known: Fact = { ...lemma, name: undefined, isSimp: true, origin: 'main', form: 'plain' };
    return isSimplified(lemma) ? { fact: known, values: new Map() } : undefined;
  }

  #cite(lemma: Lemma): Citation {
    const argument = lemma.argument();
    if (!argument) throw new Refusal('it rests on an assumption that has no name in the theory');
    const plain = this.#plain(this.#solved(lemma, argument));
    const known = this.#find(plain);
    if (known) return known;
    const [left, right] = operands('=', plain.conclusion) ?? [];
    const isReversed = this.orientation.directionOf(plain) === 'backwards';
    const last = plain.premises.at(-1);
    const isDenial =
      last && plain.conclusion === FALSE && !argument.opening?.induction.principle.kind.startsWith('rule');
    const stated = isDenial
      ? {
          ...plain,
          premises: plain.premises.slice(0, -1),
          conclusion: deniedBy(last) ?? this.phrasing.plain(not(last)),
        }
      : isReversed
        ? { ...plain, conclusion: equals(right, left) }
        : plain;
    const { name, statement, names } = this.#stating.state(stated, this.#place, this.#isOrdered);
    const claim = {
      lemma: { ...lemma, ...stated },
      names,
      premises: stated.premises.length,
      isSeveral: false,
    };
    const { candidates, reason } = proofsOf(claim, argument, this);
    this.helpers.set(name, { id: name, statement, candidates, reason });
    const fact: Fact = {
      ...stated,
      name,
      isSimp: false,
      origin: 'new',
      form: 'plain',
      isOrdered: this.#isOrdered,
    };
    this.#held.push({ fact, blocks: this.#place.blocks });
    return { fact, values: new Map(stated.variables.map((each) => [each, each])) };
  }

  /** An induction's statement has an equation for each argument that is no variable. Isabelle's needs none for some. */
  #solved(lemma: Lemma, { opening, symbols }: Argument): Conjecture {
    if (!opening || !lemma.induction) return lemma;
    const { solved } = schemeOf(opening.induction, symbols, this.definitions);
    const at = (term: Term): Term => substitute(term, solved);
    const isTrivial = (premise: Term): boolean => new Set(operands('=', premise)).size === 1;
    const premises = [...new Set(lemma.premises.map(at))].filter((each) => !isTrivial(each));
    return {
      variables: lemma.variables.filter((each) => !solved.has(each)),
      premises,
      conclusion: at(lemma.conclusion),
    };
  }
}
