/** Generates a project: modules that mix a few features each, under one that imports them and has the properties. */
import { posix } from 'node:path';
import { Dice } from '../../random/generate/dice.ts';
import { claims, type Observation } from './claims.ts';
import { Draft, type Feature, Module, type Probe, type Property, Site } from './draft.ts';
import { type Layout, packaged, witnesses } from './package.ts';
import { pathOf, source } from './source.ts';

export const TOP = 'Top';

export interface Project {
  /** By path. The module `TOP` lacks the properties that are made of observations. */
  readonly files: ReadonlyMap<string, string>;
  readonly topPath: string;
  /** In a package, the component with the properties, as cabal names it. */
  readonly target: string | undefined;
  /** Each probe with the number at which it is to be observed. */
  readonly samples: readonly { readonly probe: Probe; readonly n: number }[];
  /** The properties, and the text of `TOP` with them. */
  complete(observations: readonly Observation[]): { properties: readonly Property[]; text: string };
}

export interface Mix {
  readonly features: readonly Feature[];
  /** The percentage of projects that are packages. */
  readonly packages: number;
}

function fill(draft: Draft, module: Module, features: readonly Feature[]): Module {
  const { dice } = draft;
  if (features.length === 0) return module;
  const first = dice.pick(features);
  const companions = features.filter((each) => !each.isSolitary && each !== first);
  const chosen = [first, ...(first.isSolitary ? [] : dice.shuffled(companions).slice(0, dice.below(2)))];
  for (const each of chosen.flatMap(({ switches }) => switches ?? [])) module.switches.add(each);
  for (const feature of chosen) feature.write(new Site(draft, feature.name, module));
  // Any module may be literate or preprocessed, so that these meet the other features.
  for (const each of module.family()) {
    if (dice.chance(0.08)) each.isLiterate = true;
    if (dice.chance(0.08)) each.needs.add('CPP');
    // GHC preprocesses a copy of a literate file, which is not beside the headers.
    if (each.includes.size > 0) each.isLiterate = false;
  }
  return module;
}

function arrange(draft: Draft, top: Module, chapters: readonly Module[], isPackage: boolean): Layout {
  const { dice } = draft;
  const families = (modules: readonly Module[]): Module[] => modules.flatMap((each) => each.family());
  if (!isPackage) {
    const modules = families([top, ...chapters]);
    return { folders: [{ path: '.', modules, hasEdition: false, granted: new Set() }], files: new Map() };
  }
  const inLibrary = dice.chance(0.6) ? dice.below(3) : -1;
  const depended = inLibrary < 0 ? [] : [witnesses(draft), ...chapters.slice(0, inLibrary)];
  const own = [top, witnesses(draft), ...chapters.slice(Math.max(0, inLibrary))];
  return packaged(dice, families(own), families(depended));
}

export function project(seed: number, index: number, mix: Mix): Project {
  const dice = new Dice(seed, index);
  const draft = new Draft(dice);
  const isPackage = dice.below(100) < mix.packages;
  const top = new Module(TOP);
  if (dice.chance(0.5))
    fill(
      draft,
      top,
      mix.features.filter(({ isSolitary }) => !isSolitary),
    );
  const chapters = dice.several(2, 4, () => fill(draft, new Module(dice.fresh('Part')), mix.features));
  const layout = arrange(draft, top, chapters, isPackage);

  // An import list keeps a module's other names from clashing in `TOP`.
  for (const module of new Set([...chapters, ...draft.probes.map((probe) => probe.module)])) {
    const names = draft.probes.filter((probe) => probe.module === module).map(({ name }) => name);
    if (module !== top)
      top.imports.add(`import ${module.name} (${[...names, ...module.offered].join(', ')})`);
  }

  const files = new Map(layout.files);
  let [topPath, topText] = ['', (_further: readonly string[]): string => ''];
  for (const folder of layout.folders)
    for (const module of folder.modules) {
      const [path, text] = [posix.join(folder.path, pathOf(module)), source(dice, module, folder)];
      files.set(path, text(module === top ? draft.laws.map((law) => law.text) : []));
      for (const [name, content] of module.includes)
        files.set(posix.join(posix.dirname(path), name), content);
      if (module === top) [topPath, topText] = [path, text];
    }
  return {
    files,
    topPath,
    target: layout.target,
    samples: draft.probes.map((probe) => ({ probe, n: dice.pick([0, 1, 2, 3, 7]) })),
    complete: (observations) => {
      const properties = [...draft.laws, ...observations.flatMap((each) => claims(dice, each))];
      return { properties, text: topText(properties.map(({ text }) => text)) };
    },
  };
}
