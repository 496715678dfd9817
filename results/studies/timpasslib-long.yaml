# CLOCKFACE_DATA names the folder that holds timpasslib/. No supplied timetable is read.
title: TimPassLib's Swiss network from scratch, ten minutes on two threads
instances: ["${CLOCKFACE_DATA}/timpasslib/Schweiz_Fernverkehr"]
solvers: [auto]
time: 10m
threads: 2
memory: 1g
