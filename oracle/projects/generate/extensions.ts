/** Ways to switch language extensions on and off. Which setting wins is left for GHC to say. */
import type { Dice } from '../../random/generate/dice.ts';

const IMPLIED_BY: Readonly<Record<string, readonly string[]>> = {
  MonoLocalBinds: ['GADTs', 'TypeFamilies', 'TypeFamilyDependencies'],
  StrictData: ['Strict'],
  ExplicitForAll: ['RankNTypes', 'Rank2Types', 'ExistentialQuantification', 'LiberalTypeSynonyms'],
  ScopedTypeVariables: ['PatternSignatures'],
  MultiParamTypeClasses: ['FunctionalDependencies'],
  DerivingStrategies: ['DerivingVia'],
  DeriveFunctor: ['DeriveTraversable'],
  GADTSyntax: ['GADTs'],
  GeneralizedNewtypeDeriving: ['GeneralisedNewtypeDeriving'],
  NamedFieldPuns: ['RecordPuns'],
};

/** Switches that are on in GHC2021, the default of newer compilers, and off by default in GHC 9.0. */
export const IN_GHC2021: readonly string[] = ['ScopedTypeVariables', 'BinaryLiterals'];

/** Switches under which the code of every feature compiles, so that a package may set them for all its modules. */
export const GENERAL: readonly string[] = [
  ...IN_GHC2021,
  'Strict',
  'StrictData',
  'MonoLocalBinds',
  'MonomorphismRestriction',
  'NegativeLiterals',
  'LexicalNegation',
  'ExtendedDefaultRules',
  'OverloadedStrings',
  'ApplicativeDo',
  'MonadComprehensions',
  'NumDecimals',
  'CPP',
];

/** Extensions that change the meaning of no generated program. */
export const BYSTANDERS: readonly string[] = [
  ...['AllowAmbiguousTypes', 'BlockArguments', 'ConstraintKinds', 'DataKinds', 'DeriveGeneric', 'EmptyCase'],
  ...['DuplicateRecordFields', 'FlexibleContexts', 'KindSignatures', 'LambdaCase', 'MagicHash', 'PolyKinds'],
  ...['MultiWayIf', 'RoleAnnotations', 'StandaloneDeriving', 'Trustworthy', 'TupleSections', 'TypeOperators'],
  ...['UndecidableInstances', 'UnicodeSyntax', 'ViewPatterns', 'NoStarIsType', 'NoDatatypeContexts'],
];

/** The extension, or a name that implies it. */
export function enabling(dice: Dice, extension: string): string {
  return dice.chance(0.5) ? extension : dice.pick(IMPLIED_BY[extension] ?? [extension]);
}

/** A few settings that bear on the extension, and may contradict each other. */
export function settings(dice: Dice, extension: string): string[] {
  const on = extension === 'MonomorphismRestriction' ? 0.35 : 0.7;
  return dice.several(
    1,
    dice.pick([1, 2, 3]),
    () => `${dice.chance(on) ? '' : 'No'}${enabling(dice, extension)}`,
  );
}

export function pragma(dice: Dice, names: readonly string[]): string {
  return dice.choose(
    [6, () => `{-# LANGUAGE ${names.join(', ')} #-}`],
    [1, () => `{-#language ${names.join(',')}#-}`],
    [1, () => `{-# LANGUAGE\n    ${names.join('\n  , ')}\n  #-}`],
    [
      3,
      () =>
        `{-# OPTIONS_GHC ${dice.pick(['', '-Wno-tabs ', '-fno-warn-orphans '])}-X${names.join(' -X')} #-}`,
    ],
    [0.5, () => `{-# OPTIONS -X${names.join(' -X')} #-}`],
  );
}

/** Something that looks like a pragma, and sets nothing. */
export function falsePragma(dice: Dice, name: string): string {
  return dice.pick([
    `-- {-# LANGUAGE ${name} #-}`,
    `{- {-# LANGUAGE ${name} #-} -}`,
    `{- LANGUAGE ${name} -}`,
    `{-# OPTIONS_HUGS -X${name} #-}`,
  ]);
}
