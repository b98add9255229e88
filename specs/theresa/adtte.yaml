dataset: ADTTE
label: Time to Event Analysis Dataset
class: BDS
comment: The plan has no time-to-event endpoint (ruling 22).
keys: [USUBJID, PARAMCD, APERIOD, TUMNUM]
from:
  - from: ADTU
    where: FASRFL = 'Y'
    take: [USUBJID, APERIOD, TUMNUM, FASRFL]
    steps:
      - lookup: {from: _PERIODS, by: [USUBJID, APERIOD], take: APERSDT}
      - time_to_event:
          parameter: {TTLTP: Time to Local Tumor Progression (days)}
          start: APERSDT
          by: [USUBJID, APERIOD, TUMNUM]
          events:
            - from: ADEFF
              where: PARAMCD = 'LTP' AND AVALC = 'Y'
              date: ADT
              sequence: ASEQ
              describe: LOCAL TUMOR PROGRESSION
          censor_at: first_listed
          censor:
            - from: ADEFF
              where: PARAMCD = 'LTP' AND AVALC = 'N'
              date: ADT
              sequence: ASEQ
              describe: LAST MRI WITHOUT PROGRESSION
            - {date: APERSDT, describe: NO MRI ASSESSMENT}
  - from: ADSL
    where: SAFFL = 'Y'
    take: [USUBJID, {_START: TRTSDT}]
    steps:
      - time_to_event:
          parameter: {TTAE: Time to First Treatment-Emergent Adverse Event (days)}
          start: _START
          events:
            - {from: ADAE, where: TRTEMFL = 'Y', date: ASTDT, sequence: AESEQ, describe: ADVERSE EVENT}
          censor_at: first_listed
          censor:
            - {from: ADSL, date: EOSDT, describe: END OF STUDY}
            - {from: ADSL, date: LSTVISDT, describe: LAST VISIT}
steps:
  - use: safety_set
