-- Names without a meaning.
module System.Environment
  ( executablePath, getArgs, getEnv, getEnvironment, getExecutablePath, getProgName, lookupEnv, setEnv, unsetEnv
  , withArgs, withProgName
  ) where
