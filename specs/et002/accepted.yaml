accepted: # conformance findings, each with its explanation for the reviewer's guide
  SD0009 AE.AESER: >-
    The CRF asks only whether an event is serious. It does not collect the criteria.
  SD1333 AE.AEOUT: >-
    The CRF has the event as resolved, without a resolution date. No date is invented: ADAE leaves AENDT missing.
