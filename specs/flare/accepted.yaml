accepted: # conformance findings, each with its explanation for the reviewer's guide
  SD1001 DM.SUBJID: >-
    Subjects are numbered within each site. SITEID and SUBJID together identify a subject, as does USUBJID.
  SD1117 FA.FATESTCD: >-
    The committee reviewed separate events with the same term at one meeting. FASPID, which is the AESPID of the
    event, tells the reviews apart.
  SD0006 LB: >-
    LB holds only pregnancy tests, and these subjects, most of them men, have none.
