# The default solver on PESPlib. CLOCKFACE_DATA names the folder that holds pesplib/.
title: The default solver on PESPlib, 10 minutes on two threads
instances:
  - ${CLOCKFACE_DATA}/pesplib/*.txt
solvers: [auto]
seeds: [1]
time: 600s
threads: 2
memory: 1g
