/**
 * Every extension of GHC 9.10, and how it is treated. Each is in exactly one of the groups below, or in `STOLEN_SYNTAX`. A name
 * that is in none makes the whole module unsupported.
 */

function names(text: string): ReadonlySet<string> {
  return new Set(text.trim().split(/\s+/));
}

/**
 * Extensions whose meaning is implemented. The stage concerned asks whether one is on, and treats a declaration as
 * unsupported where that is not known.
 */
export const MODELLED = names(`
  BinaryLiterals BlockArguments CPP DeriveAnyClass EmptyCase GeneralizedNewtypeDeriving ImplicitPrelude
  IncoherentInstances MonoLocalBinds MonomorphismRestriction NondecreasingIndentation OverlappingInstances
  OverloadedLists OverloadedStrings PackageImports PostfixOperators ScopedTypeVariables StrictData UnicodeSyntax`);

/**
 * Extensions whose syntax is accepted whether they are on or off. That is harmless: without the extension GHC rejects
 * the syntax, and never gives it another meaning.
 */
export const ALWAYS_READ = names(`
  BangPatterns ConstrainedClassMethods DeriveFoldable DeriveFunctor DeriveTraversable DerivingStrategies
  DerivingVia DoAndIfThenElse EmptyDataDecls ExplicitForAll ExplicitNamespaces FlexibleContexts FlexibleInstances
  FunctionalDependencies GADTSyntax ImportQualifiedPost InstanceSigs KindSignatures MultiParamTypeClasses MultiWayIf
  NamedFieldPuns NullaryTypeClasses NumericUnderscores PatternGuards RecordWildCards RelaxedPolyRec StandaloneDeriving
  TraditionalRecordSyntax TupleSections TypeApplications TypeSynonymInstances UndecidableInstances ViewPatterns`);

/**
 * Extensions that affect only GHC's checks, kinds or higher-rank types, and never a value. Some no longer do anything.
 */
export const WITHOUT_EFFECT = names(`
  AutoDeriveTypeable CUSKs DeepSubsumption MonadFailDesugaring MonoPatBinds Safe StarIsType Trustworthy Unsafe`);

/**
 * Extensions whose constructs are recognised but not translated. A property that reaches such a construct is
 * unsupported.
 */
export const UNTRANSLATED = names(`
  ApplicativeDo DatatypeContexts DeriveDataTypeable DeriveGeneric DeriveLift EmptyDataDeriving
  ExistentialQuantification FieldSelectors ForeignFunctionInterface MonadComprehensions
  NamedWildCards NPlusKPatterns ParallelListComp TemplateHaskell TemplateHaskellQuotes`);

/**
 * Extensions that only make GHC accept more programs. Their constructs may look like errors to us, so in a module that
 * turns one on, an error is reported as unsupported.
 */
export const PERMISSIVE = names(`
  AllowAmbiguousTypes CApiFFI ConstraintKinds DataKinds DefaultSignatures DisambiguateRecordFields
  DuplicateRecordFields ExtendedDefaultRules GADTs GHCForeignImportPrim ImpredicativeTypes
  InterruptibleFFI JavaScriptFFI LiberalTypeSynonyms LinearTypes MagicHash NumDecimals
  OverloadedRecordUpdate PartialTypeSignatures PatternSynonyms PolyKinds QualifiedDo QuantifiedConstraints QuasiQuotes
  RankNTypes RequiredTypeArguments RoleAnnotations StandaloneKindSignatures TransformListComp TypeAbstractions TypeData
  TypeFamilies TypeFamilyDependencies TypeInType TypeOperators UndecidableSuperClasses
  UnliftedFFITypes UnliftedNewtypes`);

/** Extensions that may change the meaning of any equation, though not of types and classes. */
export const CHANGING_EQUATIONS = names('RebindableSyntax Strict');

/** Extensions that may change the meaning of any declaration. For `ListTuplePuns`, it is the `No` form that does. */
export const CHANGING_DECLARATIONS = names(`
  AlternativeLayoutRule AlternativeLayoutRuleTransitional ListTuplePuns ParallelArrays RelaxedLayout
  UnliftedDatatypes`);

/**
 * Extensions that steal syntax: they give a new meaning to text that is valid without them. Each has the pattern of the
 * tokens that start such text, and a declaration with such a token is unsupported.
 */
export const STOLEN_SYNTAX = new Map<string, RegExp>([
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

/** Those of `STOLEN_SYNTAX` whose tokens are read, each with the extension that has to be surely on for that. */
export const READ_UNDER: ReadonlyMap<string, string> = new Map([
  ['LambdaCase', 'LambdaCase'],
  ['OverloadedRecordDot', 'OverloadedRecordDot'],
  ['UnboxedSums', 'UnboxedTuples'],
  ['UnboxedTuples', 'UnboxedTuples'],
]);

/** Those of them that also allow what is not read: instances of `HasField`, and unboxed sums. */
export const PARTLY_READ = names('OverloadedRecordDot UnboxedTuples');

const GROUPS = [
  MODELLED,
  ALWAYS_READ,
  WITHOUT_EFFECT,
  UNTRANSLATED,
  PERMISSIVE,
  CHANGING_EQUATIONS,
  CHANGING_DECLARATIONS,
];

export const EXTENSIONS: readonly string[] = [
  ...GROUPS.flatMap((group) => [...group]),
  ...STOLEN_SYNTAX.keys(),
];

/** Other names of extensions, each with its usual name. */
export const SYNONYMS: ReadonlyMap<string, string> = new Map([
  ['DoRec', 'RecursiveDo'],
  ['GeneralisedNewtypeDeriving', 'GeneralizedNewtypeDeriving'],
  ['PatternSignatures', 'ScopedTypeVariables'],
  ['PolymorphicComponents', 'RankNTypes'],
  ['Rank2Types', 'RankNTypes'],
  ['RecordPuns', 'NamedFieldPuns'],
]);

/** The extensions that turning one on also switches. Turning it off again does not switch them back. */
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
