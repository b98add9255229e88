dataset: ADTTE
label: Time to Event Analysis Dataset
class: BDS
keys: [USUBJID, PARAMCD, APERIOD]
from: _PERIODS
where: TRTA IS NOT NULL
take: [USUBJID, APERIOD, TRTA, {_START: APERSDT}]
steps:
  - time_to_event:
      sap: "10.5"
      parameter: {TTAE: Time to First Adverse Event (days)}
      start: _START
      events:
        - {from: ADAE, by: [USUBJID, APERIOD], date: ASTDT, sequence: AESEQ, describe: ADVERSE EVENT}
      censor_at: first_listed
      censor:
        - {from: ADSL, where: this.APERIOD = 1, date: TR02SDT - 1, describe: CROSSOVER}
        - {from: ADSL, date: LSTCONDT, describe: LAST CONTACT}
