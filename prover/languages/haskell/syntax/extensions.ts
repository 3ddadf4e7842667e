/** How far each extension of the language is understood. */

/** Under these, code that we can read may mean something else. */
const CHANGES_MEANING = [
  'RebindableSyntax',
  'Strict',
  'NegativeLiterals',
  'LexicalNegation',
  'ApplicativeDo',
];

/** What these allow is either read or recognised and set aside, so that what is left over is a mistake. */
const UNDERSTOOD = new Set(
  `Haskell98 Haskell2010 GHC2021 GHC2024 Safe Trustworthy Unsafe BangPatterns BinaryLiterals BlockArguments
  DeriveAnyClass DeriveDataTypeable DeriveFoldable DeriveFunctor DeriveGeneric DeriveLift DeriveTraversable
  DerivingStrategies DerivingVia EmptyCase EmptyDataDecls EmptyDataDeriving ExistentialQuantification ExplicitForAll
  FlexibleContexts FlexibleInstances ForeignFunctionInterface GADTSyntax GeneralisedNewtypeDeriving
  GeneralizedNewtypeDeriving ImportQualifiedPost InstanceSigs KindSignatures LambdaCase MonomorphismRestriction
  MultiParamTypeClasses MultiWayIf NamedFieldPuns NoImplicitPrelude NoMonomorphismRestriction NumericUnderscores
  PackageImports ParallelListComp PatternGuards RecordWildCards ScopedTypeVariables StandaloneDeriving StrictData
  TemplateHaskell TupleSections TypeApplications TypeSynonymInstances UnicodeSyntax ViewPatterns`.split(
    /\s+/,
  ),
);

export function changingExtension(extensions: ReadonlySet<string>): string | undefined {
  return CHANGES_MEANING.find((name) => extensions.has(name));
}

/** An extension under which what we take for a mistake may be valid. */
export function foreignExtension(extensions: ReadonlySet<string>): string | undefined {
  return [...extensions].find((name) => !UNDERSTOOD.has(name));
}

/** The extensions that a comment before the module's header turns on. */
export function extensionsIn(comment: string): string[] {
  const [, pragma = '', text = ''] = /^\{-#\s*(\w+)([^]*)#-\}$/.exec(comment) ?? [];
  if (pragma.toUpperCase() === 'LANGUAGE') return text.replace(/--.*|^#.*/gm, '').match(/\w+/g) ?? [];
  return /^OPTIONS(_GHC)?$/i.test(pragma) ? (text.match(/(?<=\s-X)\w+/g) ?? []) : [];
}
