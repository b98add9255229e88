accepted: # conformance findings, each with its explanation for the reviewer's guide
  SD0035 CM.CMDOSTXT: >-
    The CRF collects the dose as one free text, such as "1 g/8 h", and has no field for the unit. The text is kept
    whole in CMDOSTXT.
  SD1117 FA.FATESTCD: >-
    A subject can have several liver nodules, or several prior surgeries, ablations or therapies, all recorded at
    screening. FASPID, the line of the form, tells them apart.
