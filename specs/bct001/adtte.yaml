dataset: ADTTE
label: Time to Event Analysis Dataset
class: BDS
comment: The plan has no time-to-event endpoint; these go beyond it (ruling 30).
keys: [USUBJID, PARAMCD]
from:
  - from: ADSL
    where: SAFFL = 'Y'
    take: [USUBJID, SAFFL, TRTSDT, {TRTA: TRT01A}]
    steps:
      - time_to_event:
          parameter: {TTTEAE: Time to First Treatment-Emergent Adverse Event (days)}
          start: TRTSDT
          events: [{from: ADAE, date: EMERGDT, sequence: AESEQ, describe: TEAE}]
          censor: [{from: ADSL, date: LSTCONDT, describe: LAST CONTACT}]
  - from: ADSL
    where: SAFFL = 'Y'
    take: [USUBJID, SAFFL, TRTSDT, {TRTA: TRT01A}]
    steps:
      - time_to_event:
          parameter: {TTDEATH: Time to Death (days)}
          start: TRTSDT
          events: [{from: ADSL, date: DTHDT, describe: DEATH}]
          censor: [{from: ADSL, date: LSTCONDT, describe: LAST CONTACT}]
