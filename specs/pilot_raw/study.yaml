# Five SDTM domains of the CDISC pilot study, from raw extracts: adam build pilot_raw --raw DIR
# The aim is the published SDTM, cell for cell. A "quirk" is imitated for that reason, and is no model to follow.
format: 1
study: CDISCPILOT01
title: Xanomeline patch against placebo in mild to moderate Alzheimer's disease
