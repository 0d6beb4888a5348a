# The organisation job: all that the portfolio job does, and the organisation's footprint for one year.
kind: organisation

# The year to report. With latest, it is the one in the organisation table.
year: latest

# How far a product's produced quantity may be from sold + stock change + own use.
balance-tolerance: 0.1%
