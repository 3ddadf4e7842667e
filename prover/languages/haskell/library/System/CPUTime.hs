-- Names without a meaning.
module System.CPUTime (cpuTimePrecision, getCPUTime) where
