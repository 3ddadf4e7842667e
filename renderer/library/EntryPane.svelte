<!-- The chosen entry: its proof, the definitions under it, or its graph. -->
<script lang="ts">
  import ProofView from '../proof/ProofView.svelte';
  import Tool from '../proof/Tool.svelte';
  import VerdictHeader from '../proof/VerdictHeader.svelte';
  import Banner from '../shell/Banner.svelte';
  import Keys from '../shell/Keys.svelte';
  import Placeholder from '../shell/Placeholder.svelte';
  import { keyCaps } from '../state/keys.ts';
  import type { Workbench } from '../state/workbench.svelte.ts';
  import { KEYS } from './commands.ts';
  import DefinitionList from './DefinitionList.svelte';
  import { historyOf, textOf, titleOf } from './entries.ts';
  import EntryGraph from './EntryGraph.svelte';
  import EntryTabs from './EntryTabs.svelte';
  import Star from './Star.svelte';

  const { workbench }: { workbench: Workbench } = $props();

  const HINTS = [
    ['Search', KEYS.search],
    ['Insert into the source', KEYS.insert],
    ['Star', KEYS.star],
    ['Name', KEYS.name],
    ['Delete', KEYS.remove],
  ];
  const { library, path } = $derived(workbench);
  const { entry, opened, tab, problem } = $derived(library);
  const variables = $derived(
    opened?.kind === 'found' && opened.entry.id === entry?.id ? opened.variables : [],
  );
  const remark = $derived.by(() => {
    if (entry?.status === 'unchecked') return `Nothing here is checked: ${entry.reason}.`;
    return variables.length > 0 ? `For all ${variables.join(', ')}` : null;
  });
  const run = (id: string) => (): void => workbench.commands.run(`library.${id}`);
  const caps = (keys: string): string => keyCaps(keys).join(' ');
</script>

<section class="pane" aria-label="Library entry">
  {#if entry}
    {@const disabled = library.isGone}
    <VerdictHeader
      name={titleOf(entry)}
      statement={textOf(entry)}
      mark={entry.status}
      assumptions={entry.assumptions}
      reason={remark}
      note={historyOf(entry)}
    >
      <span class="tools">
        <button
          class="tool"
          aria-label="Star"
          aria-pressed={entry.starred}
          title="Star ({caps(KEYS.star)})"
          {disabled}
          onclick={run('star')}
        >
          <Star isLit={entry.starred} />
        </button>
        <Tool icon="rename" label="Name" key={caps(KEYS.name)} {disabled} onclick={run('name')} />
        <Tool icon="delete" label="Delete" key={caps(KEYS.remove)} {disabled} onclick={run('remove')} />
      </span>
    </VerdictHeader>
    <EntryTabs {library}>
      {#snippet tools()}
        <button
          class="button"
          title="Insert into {path ?? 'the source'} ({caps(KEYS.insert)})"
          {disabled}
          onclick={run('insert')}
        >
          <span class="clipped">
            {library.isInserting ? 'Inserting' : 'Insert'}{path === null
              ? ''
              : ` into ${path.replace(/.*\//, '')}`}
          </span>
        </button>
      {/snippet}
      {#if problem !== null}
        <Banner severity="warning" text={problem}>
          <Tool
            icon="close"
            label="Dismiss"
            onclick={() => ([library.problem, library.wantsFocus] = [null, 'tab'])}
          />
        </Banner>
      {/if}
      <div class="pane" class:stale={opened !== null && opened.entry.id !== entry.id}>
        {#if opened === null}
          <Placeholder title="Opening the entry" busy />
        {:else if opened.kind === 'gone'}
          <Placeholder title="This entry is no longer in the library" />
        {:else if opened.kind === 'failed'}
          <Placeholder title="The entry cannot be shown">
            <p role="alert">{opened.reason}</p>
            <button class="button" onclick={() => library.version++}>Try again</button>
          </Placeholder>
        {:else if tab === 'Proof'}
          <section class="pane" aria-label="Proof tree">
            {#key opened.entry.id}
              <ProofView {workbench} subject="library {opened.entry.id}" proof={opened.proof} />
            {/key}
          </section>
        {:else if tab === 'Definitions'}
          {#key opened.entry.id}<DefinitionList definitions={opened.definitions} />{/key}
        {:else}
          <EntryGraph graph={opened.graph} onfollow={(node) => library.follow(node)} />
        {/if}
      </div>
    </EntryTabs>
  {:else}
    <header class="pane-header"><h2>Entry</h2></header>
    <Placeholder title="Pick an entry">
      <p>Its proof, its definitions and its graph open here, even if its project is gone.</p>
      <ul class="hints" aria-hidden="true">
        {#each HINTS as [action, keys] (action)}<li>{action}<Keys {keys} /></li>{/each}
      </ul>
    </Placeholder>
  {/if}
</section>

<style>
  .tools {
    display: flex;
  }
  .button {
    flex: 0 1 auto;
    min-width: 0;
  }
  .hints {
    display: grid;
    gap: 6px;
    width: 220px;
    font-size: 12px;
  }
  .hints li {
    display: flex;
  }
</style>
