<!-- A list of a file's problems, or of its answers. Each leads to its place. -->
<script lang="ts">
  import type { Diagnostic } from '../../main/api.ts';
  import Glyph from '../shell/Glyph.svelte';
  import { MARKS } from '../state/verdicts.ts';
  import type { Workbench } from '../state/workbench.svelte.ts';

  interface Props {
    title: string;
    workbench: Workbench;
    diagnostics: readonly Diagnostic[];
  }
  const { title, workbench, diagnostics }: Props = $props();
</script>

<section aria-label={title}>
  <ul>
    {#each diagnostics as diagnostic, index (index)}
      <li>
        <button onclick={() => workbench.goTo(diagnostic)}>
          <Glyph mark={diagnostic.severity} />
          <span>
            <code>{diagnostic.message}</code>
            <small>
              {MARKS[diagnostic.severity].word.toLowerCase()} at {diagnostic.file}:{diagnostic.line}:{diagnostic.column}
            </small>
          </span>
        </button>
      </li>
    {/each}
  </ul>
</section>

<style>
  section {
    min-height: 0;
    padding: 0 6px 6px;
    overflow: auto;
  }
  button {
    display: flex;
    gap: 7px;
    width: 100%;
    padding: 4px 8px;
    border-radius: 5px;
  }
  button:hover {
    background: var(--hover);
  }
  code {
    display: block;
    overflow-wrap: anywhere;
    white-space: pre-wrap;
  }
  small {
    color: var(--muted);
    font-size: 12px;
  }
</style>
