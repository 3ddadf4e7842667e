-- Names without a meaning.
module Data.Version
  ( Version (Version, versionBranch, versionTags), makeVersion, parseVersion, showVersion
  ) where
