import type { Proof } from '../../main/api.ts';
import { treeAction } from '../shell/tree-keys.ts';
import { hypothesesUsedAt, type Hypothesis } from './hypotheses.ts';
import { compareSpots, patternOf, search, stepsAt, type Spot } from './search.ts';
import { isStuck, pathTo, rowsOf, stepsOf, unfoldedAtFirst, type Step } from './steps.ts';
import type { ProofState } from './view-state.svelte.ts';

/** Makes a change to folds or selection, and keeps the step in sight through it. */
export type Follower = (step: Step, change: () => void) => void;

/** The user's way through a proof: the tree in view, its folds, the selection and the search. Tree and outline share it. */
export class Exploration {
  /** Null while the search is closed. */
  query = $state<string | null>(null);
  /** The hypothesis under the pointer or the focus. */
  pointed = $state.raw<Hypothesis | null>(null);
  /** The selected step is to take the focus as soon as it is drawn. */
  wantsFocus = $state(false);
  /** Set by whatever draws the steps. */
  follower: Follower = (_step, change) => change();

  readonly #proof: () => Proof;
  readonly #stateOf: () => ProofState;

  readonly proof = $derived.by(() => this.#proof());
  readonly #state = $derived.by(() => this.#stateOf());
  /** A new proof may do without a lemma that the user had entered. */
  readonly trail = $derived.by(() =>
    this.#state.trail.flatMap(
      (entered) => this.proof.lemmas.find(({ statement }) => statement === entered) ?? [],
    ),
  );
  readonly lemma = $derived(this.trail.at(-1));
  /** -1 in the property's own tree. */
  readonly lemmaIndex = $derived(this.lemma ? this.proof.lemmas.indexOf(this.lemma) : -1);
  readonly view = $derived.by(() => this.#state.tree(this.lemma?.statement ?? null));
  readonly steps = $derived(stepsOf((this.lemma ?? this.proof).root));
  readonly stuck = $derived(this.steps.filter(isStuck));
  readonly #atFirst = $derived(unfoldedAtFirst(this.steps));
  readonly #isUnfolded = $derived.by(() => {
    const [{ all, except }, atFirst] = [this.view.folds, this.#atFirst];
    return (step: Step): boolean => except[step.id] ?? all ?? atFirst.has(step);
  });
  readonly rows = $derived(rowsOf(this.steps, this.#isUnfolded));
  readonly selected = $derived.by(() => {
    const id = this.view.selected;
    const wanted = this.steps.find((step) => step.id === id) ?? this.stuck.at(0) ?? this.steps[0];
    return pathTo(wanted).find((step) => !this.#isUnfolded(step)) ?? wanted;
  });
  readonly pattern = $derived(patternOf(this.query ?? ''));
  /** In all the proof's trees. */
  readonly matches = $derived(this.pattern ? search(this.pattern, this.proof) : []);
  readonly #spot: Spot = $derived({ lemma: this.lemmaIndex, step: this.steps.indexOf(this.selected) });
  /** Which of the matches is selected, from 1; 0 for none. */
  readonly matchNumber = $derived(
    1 + this.matches.findIndex((match) => compareSpots(match, this.#spot) === 0),
  );
  /** The matches in the tree in view. */
  readonly found: ReadonlySet<Step> = $derived(stepsAt(this.matches, this.lemmaIndex, this.steps));
  /** The hypotheses that are lit where they enter. */
  readonly lit = $derived(this.pointed ? [this.pointed] : hypothesesUsedAt(this.selected));

  constructor(proof: () => Proof, state: () => ProofState) {
    this.#proof = proof;
    this.#stateOf = state;
  }

  usesPointed(step: Step): boolean {
    return this.pointed !== null && hypothesesUsedAt(step).includes(this.pointed);
  }

  /** Unfolds the way to the step too. */
  select(step: Step): void {
    this.follower(step, () => {
      this.#setFolds(
        pathTo(step)
          .slice(0, -1)
          .filter((above) => !this.#isUnfolded(above)),
        true,
      );
      this.view.selected = step.id;
    });
  }

  focus(step: Step = this.selected): void {
    this.select(step);
    this.wantsFocus = true;
  }

  /** Selects the next step of a kind in reading order, going round at the end. */
  selectNext(isWanted: (step: Step) => boolean): void {
    const next = this.steps.slice(this.#spot.step + 1).find(isWanted) ?? this.steps.find(isWanted);
    if (next) this.select(next);
  }

  /** Selects the next match or the one before, in whichever tree it is. */
  selectMatch(direction: 1 | -1): void {
    const ordered = direction > 0 ? this.matches : this.matches.toReversed();
    const next = ordered.find((match) => direction * compareSpots(match, this.#spot) > 0) ?? ordered.at(0);
    if (!next) return;
    if (next.lemma !== this.lemmaIndex)
      this.#state.trail = next.lemma < 0 ? [] : [this.proof.lemmas[next.lemma].statement];
    this.select(this.steps[next.step]);
  }

  toggle(step: Step): void {
    this.follower(step, () => {
      this.#setFolds([step], !this.#isUnfolded(step));
      this.view.selected = step.id;
    });
  }

  unfoldAll(): void {
    this.follower(this.selected, () => (this.view.folds = { all: true, except: {} }));
  }

  /** The root's cases stay in view. */
  foldAll(): void {
    const [root, kept = root] = pathTo(this.selected);
    this.follower(kept, () => (this.view.folds = { all: false, except: { [root.id]: true } }));
  }

  enter(lemma: number): void {
    this.#follow([...this.trail, this.proof.lemmas[lemma]]);
  }

  back(): void {
    this.#follow(this.trail.slice(0, -1));
  }

  /** Takes a key that was pressed on the selected step, and says whether it meant anything. */
  press(key: string): boolean {
    const { rows, selected } = this;
    const [lemma] = selected.node.lemmas;
    const action = treeAction(
      key,
      rows,
      rows.findIndex(({ step }) => step === selected),
    );
    if (action?.kind === 'move') this.focus(rows[action.index].step);
    else if (action || (key === ' ' && selected.children.length > 0)) this.toggle(selected);
    else if (key === 'Enter' && lemma !== undefined) this.enter(lemma);
    else if (key === '*') this.unfoldAll();
    else return false;
    return true;
  }

  #setFolds(steps: readonly Step[], unfolded: boolean): void {
    if (steps.length === 0) return;
    const { all, except } = this.view.folds;
    this.view.folds = {
      all,
      except: { ...except, ...Object.fromEntries(steps.map(({ id }) => [id, unfolded])) },
    };
  }

  #follow(lemmas: Proof['lemmas']): void {
    this.#state.trail = lemmas.map(({ statement }) => statement);
    this.pointed = null;
    this.wantsFocus = true;
  }
}
