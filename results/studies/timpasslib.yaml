# CLOCKFACE_DATA names the folder that holds timpasslib/. No supplied timetable is read.
title: TimPassLib from scratch, 60 s on two threads
instances: ["${CLOCKFACE_DATA}/timpasslib/{Hamburg,Schweiz_Fernverkehr,grid,toy_2}"]
solvers: [auto]
time: 60s
threads: 2
memory: 1g
