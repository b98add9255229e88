accepted: # conformance findings, each with its explanation for the reviewer's guide
  AD0253 ADAE.AESEQ: >-
    These events are of subjects who were not randomised. They are in AE, but in no analysis population, and ADAE
    holds only randomised subjects (ruling 1).
  SD0009 AE.AESER: >-
    The CRF asks only whether an event is serious. Of the criteria, only death can be told, from the outcome.
  SD1201 MH.MHTERM: >-
    The site entered the same condition and start on separate lines of the log. Both are kept as collected, and MHSPID
    tells them apart.
