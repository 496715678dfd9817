# The time to a first timetable, on synthetic networks of about ten times R4L4 and ten times the Swiss one.
title: Very large networks, on two threads
instances:
  - {generate: periodic, preset: large, set: {stations: 3600, lines: 1100, transfers: 60}, seeds: 1}
  - {generate: passenger, preset: large, set: {stations: 900, lines: 450}, seeds: 1}
solvers: [auto]
time: 20s
threads: 2
memory: 1g
