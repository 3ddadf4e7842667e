<!-- The user's steps that do not apply to the present text, and why. -->
<script lang="ts">
  import type { GuidingStep, Progress } from '../../main/api.ts';
  import Glyph from '../shell/Glyph.svelte';
  import { plural } from '../state/verdicts.ts';

  interface Props {
    skipped: Progress['skipped'];
    disabled: boolean;
    ondiscard: () => void;
  }
  const { skipped, disabled, ondiscard }: Props = $props();

  const WORDS: Record<GuidingStep['kind'], string> = {
    attempt: 'The prover’s first attempt',
    induct: 'Induct on',
    split: 'Split on',
    generalise: 'Generalise',
    lemma: 'Use the lemma',
    search: 'Search longer',
  };
  const isOne = $derived(skipped.length === 1);
</script>

<div class="skipped" role="group" aria-label="Steps that do not apply now">
  <div class="heading">
    <Glyph mark="warning" />
    <p>
      <strong>{plural(skipped.length, 'step does', 'steps do')} not apply now.</strong>
      {isOne ? 'It is kept, and taken again when it does.' : 'They are kept, and taken again when they do.'}
    </p>
    <button class="button" {disabled} onclick={ondiscard}>Discard {isOne ? 'it' : 'them'}</button>
  </div>
  <ol>
    {#each skipped as { step, reason }, index (index)}
      <li>
        {WORDS[step.kind]}
        {#if 'choice' in step}<code>{step.choice}</code>{/if}
        <span class="muted">· {reason}</span>
      </li>
    {/each}
  </ol>
</div>

<style>
  .skipped {
    padding: 6px 10px 8px;
    border-radius: 7px;
    background: color-mix(in srgb, var(--conditional) 10%, transparent);
    font-size: 12px;
  }
  .heading {
    display: flex;
    align-items: center;
    gap: 6px;
  }
  p {
    flex: 1;
  }
  strong {
    font-weight: 600;
  }
  ol {
    margin: 2px 0 0;
    padding: 0 0 0 22px;
    list-style: none;
    overflow-wrap: anywhere;
  }
</style>
