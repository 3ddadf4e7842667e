<!-- The steps that the user can take at an open goal. -->
<script lang="ts">
  import { tick } from 'svelte';
  import type { GuidingMove, OpenGoal } from '../../main/api.ts';
  import type { Workbench } from '../state/workbench.svelte.ts';
  import { offer } from './commands.svelte.ts';

  interface Props {
    workbench: Workbench;
    goal: OpenGoal;
    disabled: boolean;
    onmove: (move: GuidingMove) => void;
  }
  const { workbench, goal, disabled, onmove }: Props = $props();

  type Kind = keyof OpenGoal['choices'];
  const KINDS: readonly { kind: Kind; label: string; question: string; none: string }[] = [
    { kind: 'induct', label: 'Induct', question: 'Induct on', none: 'No variable here allows an induction' },
    { kind: 'split', label: 'Split', question: 'Split on', none: 'No term here has cases' },
    {
      kind: 'generalise',
      label: 'Generalise',
      question: 'Put a variable for',
      none: 'No term here can be generalised',
    },
    { kind: 'lemma', label: 'Use a lemma', question: 'Use, and then prove', none: 'No lemma fits this goal' },
  ];
  let row: HTMLElement;
  let list = $state<HTMLElement>();
  let opened = $state<Kind | null>(null);
  const asked = $derived(KINDS.find(({ kind }) => kind === opened));

  async function open(kind: Kind): Promise<void> {
    opened = kind;
    await tick();
    list?.scrollIntoView({ block: 'nearest' });
    list?.querySelector('button')?.focus();
  }

  function close(): void {
    row.querySelector<HTMLElement>('[aria-expanded="true"]')?.focus();
    opened = null;
  }

  function press(event: KeyboardEvent): void {
    const buttons = [...(list?.querySelectorAll('button') ?? [])];
    const here = buttons.findIndex((button) => button === event.target);
    if (event.key === 'Escape') close();
    else if (event.key === 'ArrowDown' || event.key === 'ArrowRight')
      buttons[(here + 1) % buttons.length].focus();
    else if (event.key === 'ArrowUp' || event.key === 'ArrowLeft') buttons.at(here - 1)?.focus();
    else return;
    event.preventDefault();
  }

  offer(
    () => workbench,
    [
      ...KINDS.map(({ kind, label }) => ({
        id: `proof.guide.${kind}`,
        title: `Proof: ${label}…`,
        when: () => !disabled && goal.choices[kind].length > 0,
        run: () => void open(kind),
      })),
      {
        id: 'proof.guide.search',
        title: 'Proof: Search longer',
        when: () => !disabled,
        run: () => onmove({ kind: 'search' }),
      },
    ],
  );
</script>

<div class="moves" role="group" aria-label="Next step" bind:this={row}>
  {#each KINDS as { kind, label, none } (kind)}
    {@const isOffered = goal.choices[kind].length > 0}
    <button
      class="button"
      aria-expanded={opened === kind}
      title={isOffered ? undefined : none}
      disabled={disabled || !isOffered}
      onclick={() => (opened === kind ? close() : open(kind))}
    >
      {label}
    </button>
  {/each}
  <button
    class="button"
    title="Give this goal three times a property’s budget"
    {disabled}
    onclick={() => onmove({ kind: 'search' })}
  >
    Search longer
  </button>
</div>
{#if asked}
  {@const { kind, question } = asked}
  <div class="choices" class:long={kind === 'lemma'} role="group" aria-label={question} bind:this={list}>
    <span class="caption">{question}</span>
    {#each goal.choices[kind] as choice (choice)}
      <button
        {disabled}
        onkeydown={press}
        onclick={() => {
          onmove({ kind, choice });
          opened = null;
        }}
      >
        <code>{choice}</code>
      </button>
    {/each}
  </div>
{/if}

<style>
  .moves,
  .choices {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 5px;
    margin-top: 7px;
  }
  .choices {
    scroll-margin: 16px;
  }
  .long {
    flex-direction: column;
    align-items: start;
  }
  [aria-expanded='true'] {
    border-color: var(--accent);
    color: var(--accent);
  }
  .choices button {
    padding: 3px 9px;
    border-radius: 6px;
    background: var(--selected);
  }
  .choices button:hover {
    box-shadow: inset 0 0 0 1px var(--accent);
  }
</style>
