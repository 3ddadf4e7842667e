<!-- Why the project's properties are unsupported, grouped by cause, the greatest first. -->
<script lang="ts">
  import Glyph from '../shell/Glyph.svelte';
  import Icon from '../shell/Icon.svelte';
  import type { Workbench } from '../state/workbench.svelte.ts';

  const { workbench }: { workbench: Workbench } = $props();

  const unsupported = $derived(
    workbench.files.flatMap(({ path, properties }) =>
      properties.flatMap((property) => {
        const { pending, verdict } = property;
        if (pending || verdict?.status !== 'unsupported') return [];
        return [{ path, property, verdict, cause: verdict.cause?.kind ?? verdict.reason ?? '' }];
      }),
    ),
  );
  const causes = $derived(
    [...new Set(unsupported.map(({ cause }) => cause))]
      .map((kind) => unsupported.filter(({ cause }) => cause === kind))
      .sort((a, b) => b.length - a.length),
  );
  /** It stays open while an edit leaves no verdict to show. */
  let open = $state(false);

  function show({ path, property, verdict }: (typeof unsupported)[number]): void {
    workbench.reveal(path, property);
    if (verdict.cause?.place) workbench.goTo(verdict.cause.place);
  }
</script>

{#if unsupported.length > 0}
  <details bind:open>
    <summary>
      <Glyph mark="unsupported" />
      <span class="clipped">
        Why {unsupported.length}
        {unsupported.length === 1 ? 'is' : 'are'} unsupported
      </span>
      <span class="trailing muted twisty"><Icon name="chevron" /></span>
    </summary>
    <ul aria-label="Causes of unsupported properties">
      {#each causes as [first, ...others] (first.cause)}
        {@const { file, line } = first.verdict.cause?.place ?? first.property.place}
        <li>
          <button title={first.verdict.reason} onclick={() => show(first)}>
            <span class="count">{others.length + 1}</span>
            <span class="cause">{first.cause}</span>
            <span class="place muted clipped">{file.replace(/.*[\\/]/, '')}:{line}</span>
          </button>
        </li>
      {/each}
    </ul>
  </details>
{/if}

<style>
  details {
    flex: none;
    border-top: 1px solid var(--line);
  }
  summary {
    display: flex;
    align-items: center;
    gap: 7px;
    height: 36px;
    padding: 0 12px;
    font-weight: 500;
    cursor: default;
    user-select: none;
  }
  summary:hover,
  button:hover {
    background: var(--hover);
  }
  .twisty {
    display: flex;
  }
  [open] .twisty {
    rotate: 90deg;
  }
  ul {
    max-height: 35vh;
    margin: 0;
    padding: 0 6px 6px;
    overflow: auto;
    list-style: none;
  }
  button {
    display: grid;
    grid-template-columns: 3ch minmax(0, 1fr);
    column-gap: 7px;
    width: 100%;
    padding: 4px 6px 4px 0;
    border-radius: 5px;
    text-align: left;
  }
  .count {
    font-weight: 600;
    font-variant-numeric: tabular-nums;
    text-align: right;
  }
  .cause {
    overflow-wrap: anywhere;
  }
  .place {
    grid-column: 2;
    font-size: 12px;
  }
</style>
