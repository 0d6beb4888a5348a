# The sampling job: which sites of the population table to ask, and a questionnaire for each.
# Every other job takes the settings below from this file.
kind: sampling

# square-root: of each stratum's sites. half-production: sites that make 50% of each stratum's production.
approach: square-root

# Limits between classes, where capacity is given as a number, such as [500, 2000].
capacity-classes: []

# The same seed gives the same draw.
seed: 1

# Sites kept in reserve, for each stratum.
reserves: 2

# What each questionnaire says of who asks, and by when.
# sender: Example Bakery Ltd
# contact: the sustainability team, footprint@example.com
# deadline: 2027-01-31

# The questionnaires' language, for sites with none in the population table: en, de, fr, nl, es or it.
language: en
