# The CDISC pilot study, from its published SDTM: adam build pilot --sdtm DIR
# The aim is the published ADaM, cell for cell. A "quirk" is imitated for that reason, and is no model to follow.
format: 1
study: CDISCPILOT01
title: Xanomeline patch against placebo in mild to moderate Alzheimer's disease

tables:
  WINDOWS: # for the efficacy questionnaires
    sap: "8.2"
    columns: [AVISITN, AVISIT, AWRANGE, AWLO, AWTARGET, AWHI, AWU]
    rows:
      - [0, Baseline, <=1, ~, 1, 1, DAYS]
      - [8, Week 8, 2-84, 2, 56, 84, DAYS]
      - [16, Week 16, 85-140, 85, 112, 140, DAYS]
      - [24, Week 24, ">140", 141, 168, ~, DAYS]

blocks:
  subject: # what every dataset carries of ADSL
    - lookup:
        from: ADSL
        take: [$also, TRTSDT, TRTEDT, AGE, AGEGR1, AGEGR1N, RACE, RACEN, SEX]
        unmatched: drop # screen failures

  scheduled_visits:
    - set:
        AVISITN: if(VISIT = $baseline, 0, integer(regexp_extract(if(VISIT LIKE 'WEEK %', VISIT), '\d+$')))
        AVISIT: if(AVISITN = 0, 'Baseline', 'Week ' || AVISITN)

  windowed_scores:
    - use: subject
      with: {also: [SITEID, SITEGR1, {TRTP: TRT01P}, {TRTPN: TRT01PN}, ITTFL, EFFFL, COMP24FL]}
    - set:
        ADT: date(_DTC)
        ADY: study_day(ADT, TRTSDT)
    - window: WINDOWS
    - flag: {name: ANL01FL, by: [USUBJID, PARAMCD, AVISITN], first: AWTDIFF}

  carried_forward:
    # Quirk: the new row is a copy of the latest record, flagged or not, but has the latest flagged value.
    - checkpoint: observed
    - locf:
        to: WINDOWS
        where: PARAMCD = $parameter
        last: ADT
        set: {ANL01FL: 'Y', AWTDIFF: abs(ADY - AWTARGET)}
    - lookup:
        from: $observed
        when: DTYPE = 'LOCF'
        by: [USUBJID, PARAMCD]
        where: ANL01FL = 'Y' AND AVISITN < this.AVISITN
        last: ADT
        take: AVAL
        replace: true
