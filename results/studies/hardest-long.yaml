# CLOCKFACE_DATA names the folder that holds pesplib/ and timpasslib/.
title: The two public instances that a minute leaves furthest above their best known values, in ten minutes
instances:
  - ${CLOCKFACE_DATA}/timpasslib/Schweiz_Fernverkehr
  - ${CLOCKFACE_DATA}/pesplib/BL1.txt
solvers: [auto]
time: 10m
threads: 2
memory: 1g
