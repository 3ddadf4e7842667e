<!-- What stands above the tree of an attempt: the goals that are left and what to do about them, or the selected step. -->
<script lang="ts">
  import { tick } from 'svelte';
  import type { GuidingAction } from '../../main/api.ts';
  import Glyph from '../shell/Glyph.svelte';
  import { matches } from '../state/keys.ts';
  import { plural } from '../state/verdicts.ts';
  import type { Workbench } from '../state/workbench.svelte.ts';
  import { offer } from './commands.svelte.ts';
  import type { Exploration } from './exploration.svelte.ts';
  import GoalView from './GoalView.svelte';
  import Moves from './Moves.svelte';
  import SkippedSteps from './SkippedSteps.svelte';
  import StepDetails from './StepDetails.svelte';
  import { isStuck } from './steps.ts';
  import Suggestions from './Suggestions.svelte';
  import Tool from './Tool.svelte';
  import type { Unproved } from './unproved.ts';

  const {
    workbench,
    exploration,
    unproved,
  }: { workbench: Workbench; exploration: Exploration; unproved: Unproved } = $props();

  const LISTED_AT_FIRST = 3;
  let panel = $state<HTMLElement>();
  let listsAll = $state(false);
  const { guide, stale } = $derived(unproved);
  const guided = $derived(guide.progress);
  const disabled = $derived(stale || guide.busy !== null);
  const goals = $derived(
    guided?.goals ??
      exploration.stuck.map(
        ({ node }) => node.stuck ?? { hypotheses: [], goal: { text: node.goal, marks: [] } },
      ),
  );
  // Both follow the selection in the tree, until the user chooses here.
  let current = $derived(Math.max(0, exploration.stuck.indexOf(exploration.selected)));
  let showsGoals = $derived(isStuck(exploration.selected));
  const listed = $derived(
    [...goals.keys()].filter((index) => listsAll || index < LISTED_AT_FIRST || index === current),
  );

  $effect(() => {
    if (current > 0)
      panel?.querySelector(`[aria-label="Goal ${current + 1}"]`)?.scrollIntoView({ block: 'nearest' });
  });

  function choose(index: number): void {
    const step = exploration.stuck.at(index);
    if (step) exploration.select(step);
    current = index;
    showsGoals = true;
  }

  /** Then goes on at the first goal under the one that has changed. */
  async function act(action: GuidingAction, changed = ''): Promise<void> {
    const before = current;
    // The button that was pressed is about to be disabled, and the keyboard must not lose its place.
    panel?.focus();
    if (!(await guide.act(action)) || !panel || guided?.goals.length === 0) return;
    while (exploration.lemma) exploration.back();
    exploration.wantsFocus = false;
    const under = guided?.goals.findIndex(({ id }) => `${id}/`.startsWith(`${changed}/`)) ?? -1;
    choose(under >= 0 ? under : Math.min(before, goals.length - 1));
    await tick();
    if (panel?.contains(document.activeElement))
      panel.querySelector<HTMLElement>('[aria-label="Next step"] :enabled')?.focus();
  }

  const canStart = (): boolean => !disabled && guide.kept === null;
  const canUndo = (): boolean => !disabled && Boolean(guided?.taken.length);
  const canDiscard = (): boolean => guide.kept !== null && guide.busy === null;
  const canRestore = (): boolean => !disabled && guide.discarded > 0;
  const takeOver = (): void => void act({ kind: 'take', step: { goal: '', kind: 'attempt' } });
  const startAfresh = (): void => void act({ kind: 'begin' });
  const undo = (): void => void act({ kind: 'undo' }, guided?.taken.at(-1)?.goal);
  const stop = (): void => void act({ kind: 'stop' }, guided?.goals[current]?.id);
  const discardSkipped = (): void => void act({ kind: 'discard-skipped' }, guided?.goals[current]?.id);
  const restore = (): void => void act({ kind: 'restore' });

  async function discard(): Promise<void> {
    panel?.focus();
    if ((await guide.act({ kind: 'discard' })) && panel) choose(0);
  }

  /** With no step to take back, it is the discard that is undone. */
  function press(event: KeyboardEvent): void {
    if (!matches('Mod-z', event)) return;
    if (canUndo()) undo();
    else if (guide.kept === null && canRestore()) restore();
    else return;
    event.preventDefault();
  }

  offer(
    () => workbench,
    [
      {
        id: 'proof.guide.continue',
        title: 'Proof: Continue the attempt by hand',
        when: canStart,
        run: takeOver,
      },
      {
        id: 'proof.guide.afresh',
        title: 'Proof: Start afresh by hand',
        when: () => !disabled,
        run: startAfresh,
      },
      { id: 'proof.guide.undo', title: 'Proof: Undo the last step', when: canUndo, run: undo },
      {
        id: 'proof.guide.stop',
        title: 'Proof: Stop the longer search',
        when: () => guide.busy === 'search',
        run: stop,
      },
      {
        id: 'proof.guide.leave',
        title: 'Proof: Discard the steps taken by hand',
        when: canDiscard,
        run: discard,
      },
      {
        id: 'proof.guide.discard-skipped',
        title: 'Proof: Discard the steps that do not apply now',
        when: () => !disabled && Boolean(guided?.skipped.length),
        run: discardSkipped,
      },
      {
        id: 'proof.guide.restore',
        title: 'Proof: Restore the discarded steps',
        when: canRestore,
        run: restore,
      },
    ],
  );
</script>

<div class="pane panel" role="presentation" tabindex="-1" onkeydown={press} bind:this={panel}>
  <div class="bar">
    <button class="tab" aria-pressed={showsGoals} onclick={() => choose(current)}>
      {guided ? plural(goals.length, 'open goal') : `Stuck at ${plural(goals.length, 'goal')}`}
    </button>
    <button class="tab" aria-pressed={!showsGoals} onclick={() => (showsGoals = false)}>Selected step</button>
    <div class="actions trailing">
      {#if guide.busy === 'search'}
        <span class="muted" aria-live="polite">Searching…</span>
        <button class="button" onclick={stop}>Stop searching</button>
      {:else if guide.kept !== null}
        {#if guided}
          <span class="muted">{plural(guided.taken.length, 'step')} taken</span>
          <button class="button" disabled={!canUndo()} onclick={undo}>Undo</button>
        {:else}
          <button class="button" {disabled} onclick={stop}>Take the steps again</button>
        {/if}
        <Tool icon="close" label="Discard the steps" disabled={!canDiscard()} onclick={discard} />
      {:else}
        <button
          class="tool"
          title="Take every step yourself, from the bare property"
          {disabled}
          onclick={startAfresh}
        >
          Start afresh
        </button>
        <button
          class="button primary"
          title="Choose the next step at each stuck goal"
          {disabled}
          onclick={takeOver}
        >
          Continue by hand
        </button>
      {/if}
    </div>
  </div>
  {#if guide.problem !== null}
    <p class="remark" role="alert"><Glyph mark="warning" />{guide.problem}</p>
  {/if}
  {#if guide.discarded > 0}
    <p class="discarded">
      <span class="muted">Steps were discarded.</span>
      <button class="link" disabled={!canRestore()} onclick={restore}>
        Restore {plural(guide.discarded, 'step')}
      </button>
    </p>
  {/if}
  {#if showsGoals}
    <section aria-label={guided ? 'Open goals' : 'Stuck goals'} aria-busy={guide.busy !== null}>
      {#if guided && guided.skipped.length > 0}
        <SkippedSteps skipped={guided.skipped} {disabled} ondiscard={discardSkipped} />
      {/if}
      {#each listed as index (guided?.goals[index].id ?? index)}
        {@const open = guided?.goals[index]}
        <GoalView
          number={index + 1}
          step={exploration.stuck.at(index)}
          hypotheses={goals[index].hypotheses}
          goal={goals[index].goal}
          isFalse={open?.isFalse ?? false}
          selected={index === current}
          onselect={() => choose(index)}
        >
          {#if open && index === current}
            <Moves
              {workbench}
              goal={open}
              {disabled}
              onmove={(move) => act({ kind: 'take', step: { ...move, goal: open.id } }, open.id)}
            />
          {/if}
        </GoalView>
      {/each}
      {#if listed.length < goals.length}
        <button class="link more" onclick={() => (listsAll = true)}>
          Show {plural(goals.length - listed.length, 'more goal')}
        </button>
      {/if}
      <Suggestions {workbench} {unproved} proof={exploration.proof} />
    </section>
  {:else}
    <StepDetails {workbench} {exploration} />
  {/if}
</div>

<style>
  .panel {
    outline: 0;
  }
  .bar {
    display: flex;
    flex: none;
    flex-wrap: wrap;
    gap: 0 14px;
    padding: 0 8px 0 14px;
    border-bottom: 1px solid var(--line);
    font-size: 12px;
  }
  .tab {
    height: 35px;
    color: var(--muted);
    font-weight: 600;
  }
  .tab[aria-pressed='true'] {
    color: var(--text);
    box-shadow:
      0 1px var(--accent),
      inset 0 -1px var(--accent);
  }
  .actions {
    display: flex;
    align-items: center;
    gap: 8px;
    height: 35px;
  }
  .remark {
    padding: 6px 14px;
    border-bottom: 1px solid var(--line);
    background: color-mix(in srgb, var(--conditional) 10%, transparent);
    font-size: 12px;
  }
  .discarded {
    padding: 6px 14px;
    border-bottom: 1px solid var(--line);
    font-size: 12px;
  }
  section {
    display: grid;
    flex: 1;
    grid-template-columns: minmax(0, 1fr);
    align-content: start;
    gap: 6px;
    padding: 10px 14px;
    overflow: auto;
  }
  .more {
    justify-self: start;
    font-size: 12px;
  }
</style>
