<!-- What an export wrote, what it left out, and what Isabelle made of it. -->
<script lang="ts">
  import type { KeptFile, TheoryReport } from '../../main/api.ts';
  import Glyph from '../shell/Glyph.svelte';
  import { confirmation } from '../state/exports.svelte.ts';
  import { plural } from '../state/verdicts.ts';
  import KeptFiles from './KeptFiles.svelte';

  const { report, kept }: { report: TheoryReport; kept: readonly KeptFile[] } = $props();

  const rejected = $derived(report.proofs.filter(({ status }) => status === 'rejected'));
</script>

{#snippet detail(text: string)}
  {#if text !== ''}<pre>{text}</pre>{/if}
{/snippet}

{#if report.path !== null}
  <p>Wrote <code>{report.path}</code>, with {plural(report.proofs.length, 'proof')}.</p>
{/if}
<KeptFiles {kept} />
{#if report.checked}
  <p class="summary">{confirmation(report)}.</p>
{:else if report.path === null}
  <p>There is no proof to check.</p>
{/if}
{#if report.hint !== null}<p class="muted hint">{report.hint}</p>{/if}
{#each rejected as { file, property, message }, index (index)}
  <p class="remark">
    <Glyph mark="error" />
    <span>
      Isabelle rejected <code>{property}</code> of {file}. This is a fault in Zeno, not in your program.
    </span>
  </p>
  {@render detail(message ?? '')}
{/each}
{#each report.problems as problem, index (index)}
  {@const [first, ...rest] = problem.split('\n')}
  <p class="remark"><Glyph mark="warning" />{first}</p>
  {@render detail(rest.join('\n'))}
{/each}
{#if report.refusals.length > 0}
  <h3 class="caption">Not exported</h3>
  <ul aria-label="Not exported">
    {#each report.refusals as { file, name, reason }, index (index)}
      <li class="remark">
        <Glyph mark="unsupported" />
        <span>
          {#if name !== null}<code>{name}</code> of{/if}
          {file}<span class="muted">: {reason}</span>
        </span>
      </li>
    {/each}
  </ul>
{/if}

<style>
  .summary {
    font-weight: 600;
  }
  .hint {
    overflow-wrap: anywhere;
  }
  pre {
    margin: 0 0 0 20px;
    overflow-x: auto;
    color: var(--muted);
    font: 12px/18px var(--mono);
  }
  ul {
    display: grid;
    gap: 3px;
    max-height: 160px;
    overflow: auto;
  }
</style>
