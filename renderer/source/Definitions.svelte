<!-- The definition at the cursor: why it terminates, and the induction rule that it gives. -->
<script lang="ts">
  import type { Line } from '@codemirror/state';
  import { untrack } from 'svelte';
  import type { DefinitionSummary, Reply } from '../../main/api.ts';
  import Glyph from '../shell/Glyph.svelte';
  import type { SourceDocument } from '../state/document.svelte.ts';
  import type { Workbench } from '../state/workbench.svelte.ts';
  import { definitionAt } from './definition-at.ts';
  import DefinitionPartView from './DefinitionPartView.svelte';
  import { inquire } from './inquiries.ts';

  interface Props {
    workbench: Workbench;
    document: SourceDocument;
    /** The cursor's. */
    line: Line;
    onchoose: (definition: DefinitionSummary) => void;
  }
  const { workbench, document, line, onchoose }: Props = $props();

  /** A cursor that passes through a definition asks nothing about it. */
  const PAUSE_MS = 100;
  let listing = $state.raw<{ text: string; reply: Reply } | null>(null);
  let shown = $state.raw<{ text: string; name: string; reply: Reply } | null>(null);
  /** Several definitions may begin on one line. */
  let picked = $state<string | null>(null);

  /** Null while the services have yet to read it. */
  const text = $derived(document.ahead || workbench.file?.loading ? null : document.text);
  const definitions = $derived(listing?.reply.kind === 'definitions' ? listing.reply.definitions : []);
  const current = $derived(
    definitions.find(({ name, place }) => name === picked && place.line === line.number) ??
      definitionAt(definitions, line),
  );
  const name = $derived(current?.name);
  const reply = $derived(shown?.name === name ? shown?.reply : undefined);

  $effect(() => {
    if (text === null) return;
    const asked = text;
    let isWanted = true;
    void untrack(() => inquire(workbench, document, { kind: 'definitions' })).then((reply) => {
      if (isWanted) listing = { text: asked, reply };
    });
    return () => (isWanted = false);
  });

  $effect(() => {
    if (name === undefined || listing?.text !== text) return;
    const asked = { text: listing.text, name };
    let isWanted = true;
    const timer = setTimeout(async () => {
      const reply = await inquire(workbench, document, { kind: 'definition', name: asked.name });
      if (isWanted) shown = { ...asked, reply };
    }, PAUSE_MS);
    return () => ((isWanted = false), clearTimeout(timer));
  });

  function pick(chosen: string): void {
    picked = chosen;
    const definition = definitions.find((each) => each.name === chosen);
    if (definition) onchoose(definition);
  }
</script>

{#snippet refusal(reason: string | null)}
  <p class="remark"><Glyph mark="unsupported" />{reason ?? 'The question was cancelled.'}</p>
{/snippet}

{#if current}
  <div class="heading">
    <select
      class="field"
      aria-label="Definition"
      value={current.name}
      onchange={({ currentTarget }) => pick(currentTarget.value)}
    >
      {#each definitions as { name, label, place } (name)}
        <option value={name}>{name === label ? label : `${label} (line ${place.line})`}</option>
      {/each}
    </select>
    <code>{current.type}</code>
  </div>
{/if}
<!-- svelte-ignore a11y_no_noninteractive_tabindex -->
<div
  class="body"
  class:stale={reply && shown?.text !== text}
  role="group"
  aria-label="Termination and induction"
  tabindex="0"
>
  {#if listing?.reply.kind === 'none'}
    {@render refusal(listing.reply.reason)}
  {:else if listing && !current}
    <p class="muted">This file defines no function or predicate.</p>
  {:else if reply?.kind === 'definition'}
    {#each reply.parts as part, index (index)}
      <DefinitionPartView {part} isLocal={index > 0} />
    {/each}
    {#if reply.doubtful.length > 0}
      <div class="remark doubt">
        <Glyph mark="warning" />
        <p>It rests on <code>{reply.doubtful.join(', ')}</code>, which may not terminate.</p>
      </div>
    {/if}
  {:else if reply?.kind === 'none'}
    {@render refusal(reply.reason)}
  {:else}
    <p class="remark muted"><Glyph mark="waiting" />Working it out…</p>
  {/if}
</div>

<style>
  .heading {
    display: flex;
    flex: none;
    align-items: center;
    gap: 8px;
    padding: 4px 14px;
  }
  select {
    flex: none;
    max-width: 45%;
    height: 26px;
    padding: 0 4px;
    color: inherit;
    font: 12px var(--mono);
    text-overflow: ellipsis;
  }
  .heading code {
    color: var(--constructor);
  }
  .body {
    flex: 1;
    min-height: 0;
    padding: 4px 14px 10px;
    overflow: auto;
  }
  .doubt {
    margin-top: 8px;
  }
</style>
