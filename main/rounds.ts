/**
 * Decides the properties of one text of a file in rounds, so that each can use what the others have proved, in whichever
 * process. A search pauses after ever more steps, and is resumed with the new lemmas. One that has failed waits for the
 * statements that are related to it, and tries again when one of them is proved.
 */
import type { Outcome } from '../prover/index.ts';

/** The steps after which a search pauses for the first time, and how they grow from round to round. */
const FIRST_STEPS = 30_000;
const GROWTH = 4;
/** While a related statement is undecided, a turn may use this share of what is left of the budget. */
const SHARE_BEFORE_LEMMAS = 0.8;
/** So many statements that nobody has asked for, such as those of imports, are tried for the sake of one property. */
const MOST_AUXILIARY = 8;
/** Together they get this share of a budget, beside the property's own. */
const AUXILIARY_SHARE = 0.5;

export interface Turn {
  /** What it may spend, and what is left of the budget beyond that. */
  readonly budget: number;
  readonly reserve: number;
  /** Those of all the turns so far. Undefined if it is not to pause. */
  readonly steps: number | undefined;
  /** By name, the proofs of related statements. */
  readonly siblings: readonly (readonly [name: string, lemma: string])[];
}

export interface TurnResult extends Pick<Outcome, 'lemma' | 'related' | 'isPaused'> {
  /** With more time, the result might have been another. */
  readonly ranOut: boolean;
  /** Of the budget. */
  readonly spent: number;
}

/** How turns are taken. `turn` is to be asked when a prover is ready, as lemmas may arrive until then. */
export interface Player<R extends TurnResult> {
  take(round: number, turn: () => Turn): Promise<R>;
  /** Is told the result that stands unless a lemma comes. */
  interim?(result: R): void;
  /** The player for a statement that is tried only as a lemma, if this one may call on others. */
  auxiliary(name: string): Player<TurnResult> | undefined;
  /** Ends a wait. The next turn is then expected to throw. */
  readonly signal?: AbortSignal;
}

/** What is left of a budget. Several searches may draw on one. */
interface Allowance {
  left: number;
}

interface Search {
  readonly name: string;
  readonly isAuxiliary: boolean;
  related: readonly string[];
  /** How many of the related statements were proved when its last turn began. */
  known: number;
  /** Set while it waits for lemmas. */
  wake?: () => void;
}

export class Rounds {
  readonly #lemmas = new Map<string, string>();
  readonly #searches = new Set<Search>();
  /** For each statement that has been asked for, how many searches for it are under way. */
  readonly #underWay = new Map<string, number>();

  /** Takes note of a statement that was decided without a search. */
  adopt(name: string, lemma: string | undefined): void {
    this.#count(name, 0);
    if (lemma !== undefined) this.#lemmas.set(name, lemma);
    this.#wakeAll();
  }

  decide<R extends TurnResult>(name: string, budget: number, player: Player<R>): Promise<R> {
    return this.#run({ name, isAuxiliary: false, related: [], known: 0 }, { left: budget }, player);
  }

  async #run<R extends TurnResult>(search: Search, allowance: Allowance, player: Player<R>): Promise<R> {
    const forOthers = { left: allowance.left * AUXILIARY_SHARE };
    this.#searches.add(search);
    this.#count(search.name, 1);
    try {
      let isLast = false;
      for (let round = 0; ; round++) {
        let reserve = 0;
        const result = await player.take(round, () => {
          const turn = this.#turn(search, round, allowance, isLast);
          reserve = turn.reserve;
          return turn;
        });
        allowance.left -= result.spent;
        if (result.lemma !== undefined) this.adopt(search.name, result.lemma);
        const isFirstNews = search.related.length === 0;
        search.related = result.related ?? [];
        if (isFirstNews) this.#summon(search, forOthers, player);
        if (search.isAuxiliary && result.lemma !== undefined) return result;
        if (search.isAuxiliary && !this.#isWanted) return { ...result, isPaused: true };
        if (result.isPaused) continue;
        if (allowance.left <= 0) return result;
        await this.#lemmasFor(search, () => player.interim?.(result), player.signal);
        if (this.#hasNews(search) || player.signal?.aborted) continue;
        if (!result.ranOut || reserve === 0) return result;
        isLast = true;
      }
    } finally {
      this.#searches.delete(search);
      this.#count(search.name, -1);
      this.#wakeAll();
    }
  }

  #turn(search: Search, round: number, { left }: Allowance, isLast: boolean): Turn {
    const siblings = search.related.flatMap((name) => {
      const lemma = this.#lemmas.get(name);
      return lemma === undefined ? [] : [[name, lemma] as const];
    });
    search.known = siblings.length;
    const whole = Math.max(0, left);
    const budget = !isLast && this.#awaitsAny(search) ? whole * SHARE_BEFORE_LEMMAS : whole;
    const steps = isLast ? undefined : FIRST_STEPS * GROWTH ** round;
    return { budget, reserve: whole - budget, steps, siblings };
  }

  /** Starts on the nearest related statements that nobody has asked for. */
  #summon({ related }: Search, allowance: Allowance, player: Player<TurnResult>): void {
    for (const name of related.filter((each) => !this.#underWay.has(each)).slice(0, MOST_AUXILIARY)) {
      const own = player.auxiliary(name);
      const search = { name, isAuxiliary: true, related: [], known: 0 };
      // One that was broken off may be summoned again.
      const forget = (): unknown => this.#underWay.get(name) || this.#underWay.delete(name);
      if (own) this.#run(search, allowance, own).then(({ isPaused }) => isPaused && forget(), forget);
    }
  }

  /** Resolves once the search has a new lemma, or can expect none. */
  async #lemmasFor(
    search: Search,
    beforeWaiting: () => void,
    signal: AbortSignal | undefined,
  ): Promise<void> {
    if (this.#hasNews(search) || !this.#awaitsAny(search) || signal?.aborted) return;
    const woken = new Promise<void>((resolve) => (search.wake = resolve));
    const wake = (): void => search.wake?.();
    signal?.addEventListener('abort', wake);
    this.#wakeAll();
    if (search.wake) beforeWaiting();
    await woken;
    signal?.removeEventListener('abort', wake);
  }

  /** Where all that are left are waiting, they wait for each other, in vain. */
  #wakeAll(): void {
    const wakeThose = (should: (search: Search) => boolean): void => {
      for (const search of this.#searches) {
        if (!search.wake || !should(search)) continue;
        search.wake();
        search.wake = undefined;
      }
    };
    wakeThose((search) => this.#hasNews(search) || !this.#awaitsAny(search));
    if ([...this.#searches].every(({ wake }) => wake)) wakeThose(() => true);
  }

  get #isWanted(): boolean {
    return [...this.#searches].some(({ isAuxiliary }) => !isAuxiliary);
  }

  #hasNews({ related, known }: Search): boolean {
    return related.filter((name) => this.#lemmas.has(name)).length > known;
  }

  #awaitsAny({ related }: Search): boolean {
    return related.some((name) => this.#underWay.get(name) && !this.#lemmas.has(name));
  }

  #count(name: string, change: number): void {
    this.#underWay.set(name, (this.#underWay.get(name) ?? 0) + change);
  }
}
