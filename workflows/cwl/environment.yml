class: EnvVarRequirement
envDef:
  # The rest of the job's memory is for the JVM's own use.
  - envName: ACCRUE_JAVA_OPTS
    envValue: -Xmx$(Math.floor(runtime.ram * 3 / 4))m
  # Each job has a new home folder, so class data would be made every time and used once.
  - envName: ACCRUE_CACHE
    envValue: none
