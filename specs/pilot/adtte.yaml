dataset: ADTTE
label: Time to First Dermatologic Event
class: BDS
keys: [USUBJID, PARAMCD]
from: ADSL
take: [USUBJID, {TRTDUR: TRTDURD}, {TRTP: TRT01P}, {TRTA: TRT01A}, {TRTAN: TRT01AN}, {_RFSTDTC: RFSTDTC}]
steps:
  - use: subject
    with: {also: [SITEID, SAFFL]}
  - time_to_event:
      parameter: {TTDE: Time to First Dermatologic Event}
      start: date(_RFSTDTC)
      events: # quirk: the spelling
        - {from: ADAE, where: AOCC01FL = 'Y', date: ASTDT, sequence: AESEQ, describe: Dematologic Event Occured}
      censor:
        - {from: ADSL, date: RFENDT, describe: Study Completion Date}
        - {from: ADSL, where: EOSSTT = 'ONGOING', date: "coalesce(TRTEDT, TRTSDT)", describe: Ongoing at the Cut-off}

variables:
  TRTDUR: Duration of Treatment (Days)
