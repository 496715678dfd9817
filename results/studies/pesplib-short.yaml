# CLOCKFACE_DATA names the folder that holds pesplib/.
title: The default solver on PESPlib, 10 s on two threads
instances:
  - ${CLOCKFACE_DATA}/pesplib/*.txt
solvers: [auto]
seeds: 1..3
time: 10s
threads: 2
memory: 1g
