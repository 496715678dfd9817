# CLOCKFACE_DATA names the folder that holds pesplib/. The command clockface-0.1.0 must be on the PATH: a script that
# starts that release's launcher with JAVA_OPTS=-Xmx1g. Its limit here leaves it time to start and to write its answer.
title: The default solver beside CP-SAT and release 0.1.0 on PESPlib, 20 s on two threads
instances:
  - ${CLOCKFACE_DATA}/pesplib/*.txt
solvers:
  - auto
  - cp-sat
  - name: external
    label: release 0.1.0
    time: 40s
    set:
      command: clockface-0.1.0 solve {instance} --time 20s --threads {threads} --seed {seed} --out {out}
time: 20s
threads: 2
memory: 1g
