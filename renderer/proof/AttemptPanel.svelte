<!-- What stands above the tree of an attempt: the goals that are left and what to do about them, or the selected step. -->
<script lang="ts">
  import { tick } from 'svelte';
  import type { GuidingStep } from '../../main/api.ts';
  import Glyph from '../shell/Glyph.svelte';
  import { matches } from '../state/keys.ts';
  import { plural } from '../state/verdicts.ts';
  import type { Workbench } from '../state/workbench.svelte.ts';
  import { offer } from './commands.svelte.ts';
  import type { Exploration } from './exploration.svelte.ts';
  import GoalView from './GoalView.svelte';
  import Moves from './Moves.svelte';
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
  const { guidance, stale } = $derived(unproved);
  const guided = $derived(guidance.guided);
  const disabled = $derived(stale || guidance.busy !== null);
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
  async function send(steps: readonly GuidingStep[], changed = ''): Promise<void> {
    const before = current;
    // The button that was pressed is about to be disabled, and the keyboard must not lose its place.
    panel?.focus();
    if (!(await guidance.send(steps)) || !panel || guidance.guided?.goals.length === 0) return;
    while (exploration.lemma) exploration.back();
    exploration.wantsFocus = false;
    const under = guided?.goals.findIndex(({ id }) => `${id}/`.startsWith(`${changed}/`)) ?? -1;
    choose(under >= 0 ? under : Math.min(before, goals.length - 1));
    await tick();
    if (panel?.contains(document.activeElement))
      panel.querySelector<HTMLElement>('[aria-label="Next step"] :enabled')?.focus();
  }

  const canStart = (): boolean => !disabled && guided === null;
  const canUndo = (): boolean => !disabled && guidance.steps.length > 0;
  const takeOver = (): void => void send([{ goal: '', kind: 'attempt' }]);
  const startAfresh = (): void => void send([]);
  const undo = (): void => void send(guidance.steps.slice(0, -1), guidance.steps.at(-1)?.goal);
  const stop = (): void => void send(guidance.steps, guided?.goals[current]?.id);

  function leave(): void {
    guidance.leave();
    choose(0);
    panel?.focus();
  }

  function press(event: KeyboardEvent): void {
    if (!matches('Mod-z', event) || !canUndo()) return;
    event.preventDefault();
    undo();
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
        when: () => guidance.busy === 'search',
        run: stop,
      },
      {
        id: 'proof.guide.leave',
        title: 'Proof: Discard the steps taken by hand',
        when: () => guided !== null,
        run: leave,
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
      {#if guidance.busy === 'search'}
        <span class="muted" aria-live="polite">Searching…</span>
        <button class="button" onclick={stop}>Stop searching</button>
      {:else if guided}
        <span class="muted">{plural(guidance.steps.length, 'step')} taken</span>
        <button class="button" disabled={!canUndo()} onclick={undo}>Undo</button>
        <Tool icon="close" label="Discard the steps" onclick={leave} />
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
  {#if guidance.problem !== null}
    <p class="remark" role="alert"><Glyph mark="warning" />{guidance.problem}</p>
  {/if}
  {#if showsGoals}
    <section aria-label={guided ? 'Open goals' : 'Stuck goals'} aria-busy={guidance.busy !== null}>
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
              onmove={(move) => send([...guidance.steps, { ...move, goal: open.id }], open.id)}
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
