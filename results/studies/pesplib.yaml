# CLOCKFACE_DATA names the folder that holds pesplib/.
title: The default solver on PESPlib, 60 s on two threads
instances:
  - ${CLOCKFACE_DATA}/pesplib/*.txt
solvers: [auto]
seeds: 1..3
time: 60s
threads: 2
memory: 1g
