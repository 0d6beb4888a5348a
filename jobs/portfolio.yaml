# The portfolio job: the footprint of every product in input/.
# Override a setting for one run with --set, as in: footprint run --set year=2024

# Each activity uses its latest data up to this year: a year, or latest.
year: latest

# How to read a number like 1,500 when its file does not show which: auto (refuse it), point or comma.
decimal: auto

# How many runs to keep, besides the pinned ones.
keep: 7

# For 'footprint watch': also run every night at half past two.
# schedule: '30 2 * * *'
# timezone: Europe/Amsterdam

# For intervals from the spread columns: the number of Monte Carlo iterations.
# iterations: 1000
