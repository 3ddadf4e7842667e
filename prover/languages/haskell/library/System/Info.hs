-- Names without a meaning.
module System.Info (arch, compilerName, compilerVersion, fullCompilerVersion, os) where
