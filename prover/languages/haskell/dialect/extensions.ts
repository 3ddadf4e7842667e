/**
 * Every extension of GHC 9.10, and how it is treated. Each is in exactly one of the groups below, or in `CLAIMS`. A name
 * that is in none makes the whole module unsupported.
 */

function names(text: string): ReadonlySet<string> {
  return new Set(text.trim().split(/\s+/));
}

/** The stage that each concerns asks the dialect, and gives up on a declaration where the answer is not known. */
export const MODELLED = names(`
  BinaryLiterals BlockArguments CPP DeriveAnyClass EmptyCase GeneralizedNewtypeDeriving ImplicitPrelude
  IncoherentInstances MonoLocalBinds MonomorphismRestriction NondecreasingIndentation OverlappingInstances
  OverloadedStrings PackageImports PostfixOperators ScopedTypeVariables StrictData UnicodeSyntax`);

/**
 * These are read whether they are on or off. That is harmless, as each only decides whether a program is accepted:
 * without it GHC rejects the syntax that it stands for, and gives it no other meaning.
 */
export const ALWAYS_READ = names(`
  BangPatterns ConstrainedClassMethods DeriveFoldable DeriveFunctor DeriveTraversable DerivingStrategies
  DoAndIfThenElse EmptyDataDecls ExplicitForAll ExplicitNamespaces FlexibleContexts FlexibleInstances GADTSyntax
  ImportQualifiedPost InstanceSigs KindSignatures MultiWayIf NamedFieldPuns NumericUnderscores PatternGuards
  RecordWildCards RelaxedPolyRec StandaloneDeriving TraditionalRecordSyntax TupleSections
  TypeApplications TypeSynonymInstances ViewPatterns`);

/** These bear on what is checked, on kinds or on types of higher rank, and on no value. Some no longer do anything. */
export const WITHOUT_EFFECT = names(`
  AutoDeriveTypeable CUSKs DeepSubsumption MonadFailDesugaring MonoPatBinds Safe StarIsType Trustworthy Unsafe`);

/** What these allow or change is recognised where it is written, and what reaches it is unsupported. */
export const SET_ASIDE = names(`
  ApplicativeDo DatatypeContexts DeriveDataTypeable DeriveGeneric DeriveLift DerivingVia EmptyDataDeriving
  ExistentialQuantification FieldSelectors ForeignFunctionInterface MonadComprehensions MultiParamTypeClasses
  NamedWildCards NPlusKPatterns OverloadedLists ParallelListComp TemplateHaskell TemplateHaskellQuotes`);

/**
 * These only accept more programs. What they add is set aside, or else looks like a mistake, so that in a module that
 * asks for one a mistake is unsupported and no error.
 */
export const PERMISSIVE = names(`
  AllowAmbiguousTypes CApiFFI ConstraintKinds DataKinds DefaultSignatures DisambiguateRecordFields
  DuplicateRecordFields ExtendedDefaultRules FunctionalDependencies GADTs GHCForeignImportPrim ImpredicativeTypes
  InterruptibleFFI JavaScriptFFI LiberalTypeSynonyms LinearTypes MagicHash NullaryTypeClasses NumDecimals
  OverloadedRecordUpdate PartialTypeSignatures PatternSynonyms PolyKinds QualifiedDo QuantifiedConstraints QuasiQuotes
  RankNTypes RequiredTypeArguments RoleAnnotations StandaloneKindSignatures TransformListComp TypeAbstractions TypeData
  TypeFamilies TypeFamilyDependencies TypeInType TypeOperators UndecidableInstances UndecidableSuperClasses
  UnliftedFFITypes UnliftedNewtypes`);

/** Under these any equation may mean something else, though types and classes do not. */
export const CHANGING_EQUATIONS = names('RebindableSyntax Strict');

/** Under these any declaration may. That of `ListTuplePuns` is its `No` form. */
export const CHANGING_DECLARATIONS = names(`
  AlternativeLayoutRule AlternativeLayoutRuleTransitional ListTuplePuns ParallelArrays RelaxedLayout
  UnliftedDatatypes`);

/**
 * These give a new meaning to text that can be read without them. A declaration with a token that starts such a text is
 * unsupported.
 */
export const CLAIMS = new Map<string, RegExp>([
  ['Arrows', /(proc|rec)(?![\w'])/y],
  ['ExtendedLiterals', /\d\w*#/y],
  ['HexFloatLiterals', /0x[\da-f_]+(\.[\da-f]|p[-+\d])/iy],
  ['ImplicitParams', /\?[\p{Ll}\p{Lo}_]/uy],
  ['LambdaCase', /(?<=\\\s*)cases(?![\w'])/y],
  ['LexicalNegation', /-[^\s!#$%&*+./<=>?@^|~:]|(?<=(\(|-\})\s*|--.*\s+)-\s/y],
  ['NegativeLiterals', /-\d/y],
  ['OverloadedLabels', /#[\p{L}\d_"']/uy],
  ['OverloadedRecordDot', /\.[\p{Ll}\p{Lo}_]/uy],
  ['RecursiveDo', /(mdo|rec)(?![\w'])/y],
  ['StaticPointers', /static(?![\w'])/y],
  ['UnboxedSums', /\(#|#\)/y],
  ['UnboxedTuples', /\(#|#\)/y],
]);

const GROUPS = [
  MODELLED,
  ALWAYS_READ,
  WITHOUT_EFFECT,
  SET_ASIDE,
  PERMISSIVE,
  CHANGING_EQUATIONS,
  CHANGING_DECLARATIONS,
];

export const EXTENSIONS: readonly string[] = [...GROUPS.flatMap((group) => [...group]), ...CLAIMS.keys()];

/** Other spellings. */
export const SYNONYMS: ReadonlyMap<string, string> = new Map([
  ['DoRec', 'RecursiveDo'],
  ['GeneralisedNewtypeDeriving', 'GeneralizedNewtypeDeriving'],
  ['PatternSignatures', 'ScopedTypeVariables'],
  ['PolymorphicComponents', 'RankNTypes'],
  ['Rank2Types', 'RankNTypes'],
  ['RecordPuns', 'NamedFieldPuns'],
]);

/** What turning an extension on does besides. Turning it off undoes none of that. */
export const IMPLIED: ReadonlyMap<string, readonly string[]> = new Map(
  Object.entries({
    AutoDeriveTypeable: ['DeriveDataTypeable'],
    DeriveTraversable: ['DeriveFunctor', 'DeriveFoldable'],
    DerivingVia: ['DerivingStrategies'],
    DuplicateRecordFields: ['DisambiguateRecordFields'],
    ExistentialQuantification: ['ExplicitForAll'],
    FlexibleInstances: ['TypeSynonymInstances'],
    FunctionalDependencies: ['MultiParamTypeClasses'],
    GADTs: ['GADTSyntax', 'MonoLocalBinds'],
    ImpredicativeTypes: ['RankNTypes'],
    JavaScriptFFI: ['InterruptibleFFI'],
    LiberalTypeSynonyms: ['ExplicitForAll'],
    MonadComprehensions: ['ParallelListComp'],
    MultiParamTypeClasses: ['ConstrainedClassMethods'],
    ParallelArrays: ['ParallelListComp'],
    PolyKinds: ['KindSignatures'],
    QuantifiedConstraints: ['ExplicitForAll'],
    RankNTypes: ['ExplicitForAll'],
    RebindableSyntax: ['NoImplicitPrelude'],
    RecordWildCards: ['DisambiguateRecordFields'],
    ScopedTypeVariables: ['ExplicitForAll'],
    StandaloneKindSignatures: ['NoCUSKs'],
    Strict: ['StrictData'],
    TemplateHaskell: ['TemplateHaskellQuotes'],
    TypeFamilies: ['ExplicitNamespaces', 'KindSignatures', 'MonoLocalBinds'],
    TypeFamilyDependencies: ['TypeFamilies'],
    TypeInType: ['DataKinds', 'PolyKinds', 'KindSignatures'],
    TypeOperators: ['ExplicitNamespaces'],
    UnboxedTuples: ['UnboxedSums'],
    UnliftedDatatypes: ['DataKinds', 'StandaloneKindSignatures'],
  }),
);

const EVERY_EDITION = `FieldSelectors ImplicitPrelude ListTuplePuns MonomorphismRestriction StarIsType
  TraditionalRecordSyntax`;
const REPORTS = 'CUSKs DatatypeContexts DeepSubsumption';
const SINCE_2010 = 'DoAndIfThenElse EmptyDataDecls ForeignFunctionInterface PatternGuards RelaxedPolyRec';
const SINCE_2021 = `BangPatterns BinaryLiterals ConstrainedClassMethods ConstraintKinds DeriveDataTypeable
  DeriveFoldable DeriveFunctor DeriveGeneric DeriveLift DeriveTraversable EmptyCase EmptyDataDeriving
  ExistentialQuantification ExplicitForAll ExplicitNamespaces FlexibleContexts FlexibleInstances GADTSyntax
  GeneralizedNewtypeDeriving HexFloatLiterals ImportQualifiedPost InstanceSigs KindSignatures MultiParamTypeClasses
  NamedFieldPuns NamedWildCards NumericUnderscores PolyKinds PostfixOperators RankNTypes ScopedTypeVariables
  StandaloneDeriving StandaloneKindSignatures TupleSections TypeApplications TypeOperators TypeSynonymInstances`;
const SINCE_2024 = `DataKinds DerivingStrategies DisambiguateRecordFields GADTs LambdaCase MonoLocalBinds
  RoleAnnotations`;

export const EDITIONS: ReadonlyMap<string, ReadonlySet<string>> = new Map([
  ['Haskell98', names(`${EVERY_EDITION} ${REPORTS} NPlusKPatterns NondecreasingIndentation`)],
  ['Haskell2010', names(`${EVERY_EDITION} ${REPORTS} ${SINCE_2010}`)],
  ['GHC2021', names(`${EVERY_EDITION} ${SINCE_2010} ${SINCE_2021}`)],
  ['GHC2024', names(`${EVERY_EDITION} ${SINCE_2010} ${SINCE_2021} ${SINCE_2024}`)],
]);

/** What `-fglasgow-exts` turns on. */
export const GLASGOW_EXTENSIONS = names(`
  ConstrainedClassMethods DeriveDataTypeable DeriveFoldable DeriveFunctor DeriveGeneric DeriveTraversable EmptyDataDecls
  ExistentialQuantification ExplicitNamespaces FlexibleContexts FlexibleInstances ForeignFunctionInterface
  FunctionalDependencies GeneralizedNewtypeDeriving ImplicitParams InterruptibleFFI KindSignatures LiberalTypeSynonyms
  MagicHash MultiParamTypeClasses ParallelListComp PatternGuards PostfixOperators RankNTypes RecursiveDo
  ScopedTypeVariables StandaloneDeriving TypeOperators TypeSynonymInstances UnboxedTuples UnicodeSyntax
  UnliftedFFITypes`);
