<script lang="ts">
  import type { Counterexample } from '../../main/api.ts';
  import Glyph from '../shell/Glyph.svelte';
  import Icon from '../shell/Icon.svelte';
  import type { Workbench } from '../state/workbench.svelte.ts';
  import { offer } from './commands.svelte.ts';
  import Doubt from './Doubt.svelte';

  interface Props {
    workbench: Workbench;
    counterexample: Counterexample;
    /** For a candidate: why it refutes nothing. */
    doubt?: string;
  }
  const { workbench, counterexample, doubt }: Props = $props();

  const title = $derived(doubt === undefined ? 'Counterexample' : 'Candidate counterexample');
  const { bindings, sides, crash } = $derived(counterexample);
  const text = $derived(bindings.map(({ name, value }) => `${name} = ${value}`).join('\n'));
  let copied = $state<string | null>(null);

  function copy(): void {
    navigator.clipboard.writeText(text).then(
      () => (copied = text),
      () =>
        workbench.report(new Error('The clipboard is not available. Select the text and copy it instead.')),
    );
  }

  offer(
    () => workbench,
    [
      {
        id: 'proof.copy',
        title: 'Proof: Copy the counterexample',
        when: () => bindings.length > 0,
        run: copy,
      },
    ],
  );
</script>

<section aria-label={title}>
  {#if bindings.length > 0}
    <header>
      <h3 class="caption">{title}</h3>
      <button class="tool trailing" onclick={copy}>
        <Icon name="copy" />{copied === text ? 'Copied' : 'Copy'}
      </button>
    </header>
    <ul class="box">
      {#each bindings as { name, value, pattern }, index (index)}
        <li>
          <code><span class="name">{name}</span> = {pattern ?? value}</code>
          {#if pattern !== undefined}
            <span class="muted example">such as <code>{value}</code></span>
          {/if}
        </li>
      {/each}
    </ul>
    {#if bindings.some(({ pattern }) => pattern !== undefined)}
      <p class="muted outcome">Any value will do for <code>_</code>: the property never looks at it.</p>
    {/if}
  {:else if crash === null && doubt === undefined}
    <p>The property has no inputs, and is false as it stands.</p>
  {/if}

  {#if crash !== null}
    <header><h3 class="caption">The program crashes</h3></header>
    <p class="box crash"><Glyph mark={doubt === undefined ? 'refuted' : 'warning'} /><code>{crash}</code></p>
  {:else if sides.length > 0}
    <header><h3 class="caption">The two sides differ</h3></header>
    <dl class="box sides">
      {#each sides as { expression, value }, index (index)}
        <div>
          <dt><code class="muted">{expression}</code></dt>
          <dd><code>= {value}</code></dd>
        </div>
      {/each}
    </dl>
  {:else if bindings.length > 0}
    <p class="muted outcome">On this input the property is false.</p>
  {/if}
  {#if doubt !== undefined}
    <p class="box doubt"><Glyph mark="warning" /><span><Doubt why={doubt} /></span></p>
  {/if}
</section>

<style>
  section {
    flex: 1;
    padding: 6px 14px 14px;
    overflow: auto;
    background: var(--canvas);
  }
  header {
    display: flex;
    align-items: center;
    height: 30px;
    margin-top: 6px;
  }
  .box {
    padding: 9px 12px;
    border: 1px solid var(--line-strong);
    border-radius: 7px;
    background: var(--card);
  }
  code {
    font-size: 13px;
    line-height: 21px;
  }
  .name {
    color: var(--keyword);
  }
  .example {
    margin-left: 12px;
  }
  .doubt {
    margin-top: 12px;
  }
  .crash,
  .doubt {
    display: flex;
    align-items: baseline;
    gap: 8px;
  }
  .sides div + div {
    margin-top: 9px;
    padding-top: 9px;
    border-top: 1px solid var(--line);
  }
  .outcome {
    margin-top: 10px;
  }
</style>
