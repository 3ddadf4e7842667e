/** Spreads a project's modules over the components of a package, which share a module name. */
import type { Dice } from '../../random/generate/dice.ts';
import { macroOption } from './conditions.ts';
import { description, type Field, type Stanza } from './description.ts';
import { digit, type Draft, Module, Site, some } from './draft.ts';
import { GENERAL, settings as settingsOf } from './extensions.ts';
import type { Setting } from './source.ts';

/** Modules, and the folder that holds them. */
export interface Folder extends Setting {
  readonly path: string;
  readonly modules: readonly Module[];
}

export interface Layout {
  readonly folders: readonly Folder[];
  readonly files: ReadonlyMap<string, string>;
  /** The component with the properties, as cabal names it. */
  readonly target?: string;
}

interface Kind {
  readonly heading: string;
  readonly target: string;
  readonly path: string;
  readonly fields: readonly Field[];
}

/** Each is defined by one field of the description, and shows whether that field is in force. */
const MARKS = ['MARK_A', 'MARK_B', 'MARK_C', 'MARK_D'];

const MAIN: Field = ['main-is', ['Main.hs']];
const LIBRARY: Kind = { heading: 'library', target: 'lib:sample', path: 'src', fields: [] };
const OTHERS: readonly Kind[] = [
  { heading: 'library inner', target: 'lib:inner', path: 'inner', fields: [] },
  { heading: 'executable tool', target: 'exe:tool', path: 'app', fields: [MAIN] },
  {
    heading: 'test-suite spec',
    target: 'test:spec',
    path: 'test',
    fields: [MAIN, ['type', ['exitcode-stdio-1.0']]],
  },
];

/** Settings for the switches of these modules, and for a few that they do not care about. */
function dialect(dice: Dice, modules: readonly Module[]): readonly Field[] {
  const wanted = GENERAL.filter((each) => modules.some(({ switches }) => switches.has(each)));
  const names = [...some(dice, 0.7, wanted), ...some(dice, 0.02, GENERAL)].flatMap((each) =>
    settingsOf(dice, each),
  );
  return [
    ...names.map((name) =>
      dice.choose<Field>(
        [6, () => ['default-extensions', [name]]],
        [2, () => ['ghc-options', ['-Wno-tabs', `-X${name}`]]],
        [1, () => ['other-extensions', [name]]],
      ),
    ),
    ...dice.several(0, 3, (): Field => ['cpp-options', [macroOption(dice)]]),
    ...MARKS.map((mark): Field => ['cpp-options', [`-D${mark}`]]),
    ...some<Field>(dice, 0.3, [['cpp-options', ['-Dsucc=pred']]]),
  ];
}

interface Component {
  readonly kind: Kind;
  readonly modules: readonly Module[];
  /** How a library lists its module `Settings`, or that the component has none. */
  readonly settings: 'exposed' | 'hidden' | 'none';
  /** Another component compiles its folder too, and so its modules have all the pragmas that they need. */
  readonly isShared?: boolean;
  readonly more?: readonly Field[];
}

class Package {
  readonly folders: Folder[] = [];
  readonly files = new Map<string, string>();
  readonly stanzas: Stanza[] = [];
  readonly #dice: Dice;

  constructor(dice: Dice) {
    this.#dice = dice;
  }

  add({ kind, modules, settings, isShared, more = [] }: Component): void {
    const hasSettings = settings !== 'none';
    const dice = this.#dice;
    const { heading, path, fields } = kind;
    const needs = new Set(modules.flatMap((module) => [...module.needs]));
    const granted = new Set(
      some(dice, isShared ? 0 : 0.5, ['CPP', 'BangPatterns', 'FlexibleInstances', 'InstanceSigs']).filter(
        (each) => needs.has(each),
      ),
    );
    const optional = dialect(dice, modules).filter(
      ([, values]) => !granted.has('CPP') || !values.join().includes('NoCPP'),
    );
    this.folders.push({ path, modules, hasEdition: true, granted });

    const variants = hasSettings ? some(dice, 0.4, [`${path}-new`, `compat/${path}`]) : [];
    for (const folder of hasSettings ? [path, ...variants] : [])
      this.files.set(
        `${folder}/Settings.hs`,
        `module Settings where\nsetting :: Integer\nsetting = succ ${10 * this.files.size + digit(dice)}\n`,
      );
    if (fields.includes(MAIN)) this.files.set(`${path}/Main.hs`, 'main :: IO ()\nmain = return ()\n');
    for (const folder of ['include', 'include/other'])
      this.files.set(`${path}-${folder}/config.h`, `#define CONFIGURED ${digit(dice)}\n`);

    const names = modules.map(({ name }) => name);
    const own = hasSettings ? ['Settings'] : [];

    const listed: readonly Field[] = fields.includes(MAIN)
      ? [['other-modules', [...names, ...own]]]
      : settings === 'hidden'
        ? [
            ['exposed-modules', names],
            ['other-modules', own],
          ]
        : [['exposed-modules', [...names, ...own]]];
    this.stanzas.push({
      heading,
      fixed: [...fields, ...listed, ...more],
      movable: dice.shuffled<Field>([
        ['build-depends', [dice.pick(['base', 'base >= 4.9 && < 5'])]],
        ['hs-source-dirs', [dice.pick([path, `./${path}`, `${path}/`])]],
        ['include-dirs', [`${path}-include`]],
        ['default-extensions', [...granted]],
        ['default-language', dice.pick([['Haskell2010'], ['Haskell2010'], ['Haskell98'], []])],
      ]),
      optional: [
        ...optional,
        ...variants.map((folder): Field => ['hs-source-dirs', [folder]]),
        ...some<Field>(dice, 0.5, [['include-dirs', [`${path}-include/other`]]]),
      ],
    });
  }
}

/** A module whose probes tell which `Settings` and which macros its component has. */
export function witnesses(draft: Draft): Module {
  const { dice } = draft;
  const home = new Module(dice.fresh('Witness'));
  const site = new Site(draft, 'packages', home);
  home.imports.add('import Settings');
  site.probe('Integer', 'setting + n');
  if (dice.chance(0.4)) {
    home.switches.add('CPP');
    site.probe('Integer', 'succ n');
    return home;
  }
  home.needs.add('CPP');
  home.declare(`#include ${dice.pick(['"config.h"', '<config.h>'])}`);
  site.probe('Integer', 'CONFIGURED + succ n');
  const version = dice.pick(['1,2,0', '1,2,4', '2,0,0']);
  home.declare(
    `#ifdef MIN_VERSION_sample\n#if MIN_VERSION_sample(${version})\n#define RECENT 1\n#endif\n#endif`,
  );
  for (const macro of ['LEVEL', 'FAST', 'RECENT'])
    home.declare(`#ifndef ${macro}\n#define ${macro} 7\n#endif`);
  for (const mark of MARKS) {
    home.declare(`#ifndef ${mark}\n#define ${mark} 0\n#endif`);
    site.probe('Integer', mark);
  }
  site.probe('(Integer, Integer, Integer)', '(LEVEL, FAST, RECENT)');
  return home;
}

/** Adds the library, and a component that gets the library's modules in one of several ways. */
function withLibrary(
  dice: Dice,
  whole: Package,
  user: Pick<Component, 'kind' | 'modules'>,
  modules: readonly Module[],
): void {
  const dependency: Field = ['build-depends', ['sample']];
  const add = (
    library: Pick<Component, 'settings' | 'isShared'>,
    hasSettings: boolean,
    ...more: Field[]
  ): void => {
    whole.add({ kind: LIBRARY, modules, ...library });
    whole.add({ ...user, settings: hasSettings ? 'exposed' : 'none', more });
  };
  const visible = modules.map(({ name }) => name).join(', ');
  dice.choose(
    [4, () => add({ settings: 'exposed' }, dice.chance(0.4), dependency)],
    [2, () => add({ settings: 'hidden' }, true, dependency)],
    [
      2,
      () =>
        add(
          { settings: 'exposed', isShared: true },
          true,
          ['hs-source-dirs', [LIBRARY.path]],
          ...some(dice, 0.5, [dependency]),
        ),
    ],
    [
      1,
      () =>
        add({ settings: 'exposed' }, true, dependency, [
          'mixins',
          [`sample (${visible}, Settings as Original)`],
        ]),
    ],
  );
}

/**
 * `own` are the modules of the component with the properties. It depends on the library, which has the modules
 * `depended`, or else it is the library.
 */
export function packaged(dice: Dice, own: readonly Module[], depended: readonly Module[]): Layout {
  const whole = new Package(dice);
  const [other, ...unrelated] = dice.shuffled(OTHERS);
  const kind = depended.length > 0 ? other : LIBRARY;
  if (depended.length > 0) withLibrary(dice, whole, { kind, modules: own }, depended);
  else whole.add({ kind, modules: own, settings: 'exposed' });
  for (const each of some(dice, 0.6, unrelated)) whole.add({ kind: each, modules: [], settings: 'exposed' });
  whole.files.set('sample.cabal', description(dice, whole.stanzas));
  return { folders: whole.folders, files: whole.files, target: kind.target };
}
