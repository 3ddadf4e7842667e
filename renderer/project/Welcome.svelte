<!-- What the window shows while no file is open: ways to start, the recent projects and the examples. -->
<script lang="ts">
  import type { ComponentProps } from 'svelte';
  import type { MenuCommand } from '../../main/api.ts';
  import Icon from '../shell/Icon.svelte';
  import Keys from '../shell/Keys.svelte';
  import type { Workbench } from '../state/workbench.svelte.ts';

  const { workbench }: { workbench: Workbench } = $props();

  const RECENT_SHOWN = 6;
  const LANGUAGES: Partial<Record<string, string>> = {
    hs: 'Haskell',
    lhs: 'Haskell',
    thy: 'Isabelle',
    smt2: 'SMT-LIB',
  };
  const { project, recent, examples, actions } = $derived(workbench);
</script>

{#snippet command(id: MenuCommand, icon: ComponentProps<typeof Icon>['name'], title: string)}
  <li>
    <button class="entry" onclick={() => workbench.command(id)}>
      <Icon name={icon} />{title}<Keys keys={workbench.commands.get(id)?.keys} />
    </button>
  </li>
{/snippet}

<section aria-label="Welcome">
  <div class="page">
    <header>
      <h2>Zeno Workbench</h2>
      <p class="muted">
        {#if project?.files.length === 0}
          There are no Haskell, Isabelle or SMT-LIB files in {project.name} yet. Make one, or try an example.
        {:else}
          State a property of your program. Zeno proves it or finds a counterexample, as you type.
        {/if}
      </p>
    </header>
    <div class="ways">
      <h3 class="caption">Start</h3>
      <ul>
        {@render command('open-folder', 'folder', 'Open a folder…')}
        {#if project}{@render command('new-file', 'new-file', 'New file…')}{/if}
        {@render command('palette', 'search', 'All commands')}
      </ul>
      <h3 class="caption">Recent</h3>
      {#if recent.length === 0}
        <p class="muted none">Other folders that you open will be listed here.</p>
      {:else}
        <ul aria-label="Recent projects">
          {#each recent.slice(0, RECENT_SHOWN) as { root, name } (root)}
            <li>
              <button class="entry recent" title={root} onclick={() => actions.openFolder(root)}>
                <span class="clipped">{name}</span><span class="clipped muted path">{root}</span>
              </button>
            </li>
          {/each}
        </ul>
      {/if}
    </div>
    {#if examples.length > 0}
      <div>
        <h3 class="caption">Examples</h3>
        <ul class="examples" aria-label="Examples">
          {#each examples as { path, summary } (path)}
            {@const [name, extension] = path.split('.')}
            <li>
              <button class="example" onclick={() => actions.openExample(path)}>
                <span class="heading">{name}<span class="tag">{LANGUAGES[extension]}</span></span>
                <span class="muted summary">{summary}</span>
              </button>
            </li>
          {/each}
        </ul>
      </div>
    {/if}
  </div>
</section>

<style>
  section {
    display: flex;
    flex: 1;
    min-height: 0;
    overflow: auto;
    container-type: inline-size;
  }
  .page {
    display: grid;
    grid-template-columns: 236px minmax(0, 1fr);
    gap: 28px 40px;
    width: min(100%, 1020px);
    margin: auto;
    padding: 32px 40px 56px;
  }
  @container (width < 720px) {
    .page {
      grid-template-columns: minmax(0, 1fr);
    }
  }
  header {
    grid-column: 1 / -1;
  }
  h2 {
    font-size: 24px;
    font-weight: 620;
    letter-spacing: -0.02em;
  }
  header p {
    margin-top: 4px;
    font-size: 14px;
    overflow-wrap: anywhere;
  }
  h3 {
    margin-bottom: 8px;
  }
  .ways ul {
    margin: 0 -8px 22px;
  }
  .entry {
    display: flex;
    align-items: center;
    gap: 8px;
    width: 100%;
    min-height: 30px;
    padding: 4px 8px;
    border-radius: 6px;
    font-weight: 500;
  }
  .entry:hover {
    background: var(--hover);
  }
  .recent {
    display: grid;
    gap: 0;
  }
  .path,
  .summary,
  .none {
    font-size: 12px;
    font-weight: 400;
  }
  .examples {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(200px, 1fr));
    gap: 10px;
  }
  .example {
    display: flex;
    flex-direction: column;
    gap: 6px;
    width: 100%;
    height: 100%;
    padding: 12px 12px 14px 14px;
    border: 1px solid var(--line);
    border-radius: 8px;
    background: var(--card);
  }
  .example:hover {
    border-color: var(--accent);
  }
  .heading {
    display: flex;
    justify-content: space-between;
    width: 100%;
    font-weight: 600;
  }
  .tag {
    font-weight: 400;
  }
</style>
