-- Names without a meaning.
module System.Exit
  ( ExitCode (ExitSuccess, ExitFailure), die, exitFailure, exitSuccess, exitWith
  ) where
