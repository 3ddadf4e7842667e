<!-- Why one function terminates, and the induction rule that it gives. -->
<script lang="ts">
  import type { DefinitionPart, Descent } from '../../main/api.ts';
  import Glyph from '../shell/Glyph.svelte';

  const { part, isLocal }: { part: DefinitionPart; isLocal: boolean } = $props();
  const { call, termination, induction } = $derived(part);

  const PLAIN = {
    plain: 'It is not recursive, so it gives no induction rule.',
    inductive: 'It is the least predicate that its rules allow, and needs no termination.',
    unspecified: 'It is declared, and has no definition.',
    partial: 'It is partial: the theory does not claim that it terminates.',
  };
</script>

{#snippet descent({ isStructural, measures, mutual }: Omit<Descent, 'kind'>)}
  {#if measures.length === 0}
    No recursive call is ever made.
  {:else}
    In <code>{call}</code>, each recursive call
    {#if measures.length > 1}
      lowers <code>({measures.join(', ')})</code> in lexicographic order.
    {:else if isStructural}
      is on a part of <code>{measures[0]}</code>.
    {:else}
      lowers <code>{measures[0]}</code>, which cannot go on for ever.
    {/if}
  {/if}
  {#if mutual.length > 0}It recurs together with <code>{mutual.join(', ')}</code>.{/if}
{/snippet}

{#snippet loop(text: string)}
  The call <code>{text}</code> was run, and was not seen to end.
{/snippet}

{#if isLocal}<h3 class="caption">Its local function <code>{call}</code></h3>{/if}
<div class="remark">
  {#if termination.kind === 'proved'}
    <Glyph mark="proved" />
    <p><strong>Terminates.</strong> {@render descent(termination)}</p>
  {:else if termination.kind === 'conditional'}
    <Glyph mark="conditional" />
    <p>
      <strong>Terminates if <code>{termination.condition}</code>.</strong>
      {@render descent(termination)}
      {@render loop(termination.loop)}
    </p>
  {:else if termination.kind === 'unproved'}
    <Glyph mark="unknown" />
    <div>
      <p>
        <strong>Not known to terminate.</strong>
        {#if termination.loop !== null}{@render loop(termination.loop)}{/if}
      </p>
      <code class="details">{termination.details.join('\n')}</code>
    </div>
  {:else}
    <Glyph mark={termination.kind === 'partial' ? 'unknown' : 'info'} />
    <p>{PLAIN[termination.kind]}</p>
  {/if}
</div>
{#if induction}
  <h3 class="caption">Induction rule</h3>
  <p>To prove <code>{induction.conclusion}</code>, show for all values of the variables:</p>
  <ol>
    {#each induction.cases as { premises, conclusion }, index (index)}
      <li>
        <code>{conclusion}</code>
        {#each premises as premise, i (i)}
          <span class="premise">
            <span class="muted">{i === 0 ? 'given' : 'and'}</span> <code>{premise}</code>
          </span>
        {/each}
      </li>
    {/each}
  </ol>
{/if}

<style>
  strong {
    font-weight: 600;
  }
  h3 {
    margin: 10px 0 2px;
    font-size: 12px;
    font-weight: 600;
  }
  .remark > :last-child {
    min-width: 0;
  }
  .details {
    display: block;
    margin-top: 4px;
    color: var(--muted);
    white-space: pre-wrap;
  }
  ol {
    padding-left: 20px;
    list-style: decimal;
  }
  li {
    margin-top: 3px;
    padding-left: 4px;
  }
  li::marker {
    color: var(--muted);
    font-size: 12px;
  }
  .premise {
    display: inline-block;
    margin-left: 4px;
    margin-right: 2px;
  }
</style>
