<!-- All that is known of the chosen property. -->
<script lang="ts">
  import IsabelleMark from '../export/IsabelleMark.svelte';
  import Placeholder from '../shell/Placeholder.svelte';
  import { errorCount, isExportable, isHeldUp, isTheory, markOf, plural } from '../state/verdicts.ts';
  import type { Workbench } from '../state/workbench.svelte.ts';
  import Awaited from './Awaited.svelte';
  import { offer } from './commands.svelte.ts';
  import CounterexampleView from './CounterexampleView.svelte';
  import FillBar from './FillBar.svelte';
  import { Filler } from './filling.svelte.ts';
  import { Guide } from './guidance.svelte.ts';
  import PropertyProof from './PropertyProof.svelte';
  import { followRenaming } from './renaming.svelte.ts';
  import Tool from './Tool.svelte';
  import VerdictHeader from './VerdictHeader.svelte';

  const { workbench }: { workbench: Workbench } = $props();

  const FAULT =
    'The kernel rejected the proof that the search found. This is a fault in Zeno, not in your program.';

  const root = $derived(workbench.project?.root);
  const path = $derived(workbench.selection?.file.path);
  const name = $derived(workbench.selection?.property.name);
  const guide = $derived(root && path && name ? new Guide(workbench.request, { path, name }) : null);

  $effect(() => {
    void workbench.guidanceVersion;
    if (workbench.connection === 'open') void guide?.refresh();
  });

  followRenaming(() => workbench);
  const filler = new Filler(() => workbench);

  function duration(ms: number): string {
    return ms < 1000 ? `${Math.max(1, Math.round(ms))} ms` : `${(ms / 1000).toFixed(1)} s`;
  }

  function showSource(): void {
    const { selection } = workbench;
    if (selection) workbench.goTo({ ...selection.property.place, file: selection.file.path });
  }

  offer(
    () => workbench,
    [
      {
        id: 'proof.source',
        title: 'Proof: Go to the property in the source',
        when: () => workbench.selection !== null,
        run: showSource,
      },
      {
        id: 'proof.fill',
        title: 'Proof: Put the proof in place of sorry',
        when: () => filler.chosen !== null,
        run: () => filler.fill(filler.chosen),
      },
      {
        id: 'proof.fill-all',
        title: 'Proof: Put every proof of the theory in place of its sorry',
        when: () => filler.fillable.length > 0,
        run: () => filler.fill(null),
      },
    ],
  );
</script>

{#if workbench.selection && guide}
  {@const { file, property } = workbench.selection}
  {@const { verdict, pending, ms } = property}
  {@const broken = isHeldUp(file, property)}
  {@const stale = pending && verdict !== null}
  {@const hasProof = verdict?.status === 'proved' || verdict?.status === 'conditional'}
  {@const showsSteps =
    guide.progress !== null && (verdict ? verdict.status === 'unknown' && !verdict.candidate : !broken)}
  <VerdictHeader
    name={property.name}
    statement={verdict?.statement ?? property.statement}
    mark={markOf(property)}
    {stale}
    assumptions={verdict?.assumptions ?? []}
    vacuous={verdict?.vacuous}
    candidate={verdict?.status !== 'unknown' ? verdict?.candidate : undefined}
    reason={verdict?.fault ? `${FAULT} ${verdict.reason ?? ''}` : verdict?.reason}
    note={isTheory(file) ? 'The verdict is about the statement. Its proof script is not checked.' : null}
  >
    {#if guide.kept && !hasProof && !showsSteps}
      <span class="tag" title="They are taken again when the property can be proved by hand">
        {plural(guide.kept, 'step')} kept
      </span>
    {/if}
    {#if stale}
      <span class="tag">
        Out of date{broken
          ? ': the file has errors'
          : property.activity?.kind === 'stopped'
            ? ': stopped'
            : ''}
      </span>
    {:else}
      <IsabelleMark {property} worded />
      {#if verdict?.cached}
        <span class="tag" title="Proved before, and checked again by the kernel">from the library</span>
      {/if}
      {#if ms !== null}{duration(ms)}{/if}
      {#if isExportable(property)}
        <Tool icon="export" label="Export the proof" onclick={() => (workbench.exports.dialog = 'proof')} />
      {/if}
    {/if}
    <Tool icon="source" label="Go to the property" onclick={showSource} />
  </VerdictHeader>
  <FillBar {workbench} {filler} />
  <div class="pane" class:stale>
    {#if verdict === null && broken}
      <Placeholder title="The file has errors">Proving goes on once they are mended.</Placeholder>
    {:else if verdict === null && !showsSteps}
      <Awaited {workbench} path={file.path} {property} />
    {:else if verdict?.counterexample}
      <CounterexampleView {workbench} counterexample={verdict.counterexample} />
    {:else if verdict?.candidate && verdict.status === 'unknown'}
      <CounterexampleView {workbench} counterexample={verdict.candidate} doubt={verdict.candidate.why} />
    {:else if verdict?.status === 'unsupported' && errorCount(file) > 0}
      <Placeholder title="No proof was attempted">
        The file has errors, listed under the source. A property that one of them could affect is tried once
        that is mended.
      </Placeholder>
    {:else if verdict?.status === 'unsupported'}
      <Placeholder title="No proof was attempted">
        The property may be true or false. What stands in the way is named above.
      </Placeholder>
    {:else}
      <PropertyProof {workbench} path={file.path} {property} {guide} />
    {/if}
  </div>
{:else}
  {@const { file } = workbench}
  <header class="pane-header"><h2>Proof</h2></header>
  <FillBar {workbench} {filler} />
  {#if file === null}
    <Placeholder title="Nothing to prove yet" />
  {:else if file.properties.length > 0}
    <Placeholder title="Pick a property">
      Choose one in the list, or put the cursor in it, to see its proof or its counterexample.
    </Placeholder>
  {:else if file.loading}
    <Placeholder title="Reading the file" busy />
  {:else if errorCount(file) > 0}
    <Placeholder title="The file has errors">
      They are listed under the source. Proving starts once they are mended.
    </Placeholder>
  {:else if isTheory(file)}
    <Placeholder title="No lemmas in this theory">
      <p>State one, such as</p>
      <code>lemma "xs @ [] = xs" oops</code>
    </Placeholder>
  {:else if /\.smt2$/i.test(file.path)}
    <Placeholder title="No goals in this script">
      <p>After the assertions, ask</p>
      <code>(check-sat)</code>
    </Placeholder>
  {:else}
    <Placeholder title="No properties in this file">
      <p>Import <code>Zeno</code> and state one, such as</p>
      <code>prop_nil xs = prove (xs ++ [] :=: xs)</code>
    </Placeholder>
  {/if}
{/if}
