dataset: ADTTE
label: Time to Event Analysis Dataset
class: BDS
keys: [USUBJID, PARAMCD]
from: ADSL
where: TRTSDT IS NOT NULL
take: [USUBJID, SAFFL, PPROTFL, TRTSDT, EOSSTT, AEDCHDT, OTHCHDT, {TRTP: TRT01P, TRTA: TRT01A}]
steps:
  - join: {from: ENDPOINTS}
  - set: {_UNTIL: "CASE PARAMCD WHEN 'TTAASAED' THEN AEDCHDT WHEN 'TTAASOTH' THEN OTHCHDT END", sap: "18.1"}
  - time_to_event: # ruling 17
      sap: 11.1.3
      start: TRTSDT
      plus: 0
      events:
        - from: ADDIARY
          where: >-
            POSTDAY >= this._FROM_DAY AND coalesce(ADT <= this._UNTIL, TRUE)
            AND CASE this._EVENT WHEN 'ALTERED' THEN NAWARE WHEN 'DISABLING' THEN NDISAB WHEN 'ANY' THEN NSEIZ
            WHEN 'RESCUE' THEN NRESCUE END > 0
          date: ADT
          sequence: ASEQ
          describe: EVENT
      censor_at: first_listed
      censor:
        - from: ADDIARY
          where: POSTDAY >= 1 AND coalesce(ADT <= this._UNTIL, TRUE)
          date: ADT
          sequence: ASEQ
          describe: LAST DIARY DAY
        - {date: TRTSDT, describe: NO DIARY}
  - set:
      sap: "17"
      when: PARAMCD = 'TTAASWC' AND CNSR = 1 AND EOSSTT = 'DISCONTINUED'
      CNSR: 0
      EVNTDESC: 'IMPUTED EVENT'

tables:
  ENDPOINTS:
    sap: "11.1.3, 17, 18.1"
    columns: [PARAMCD, _EVENT, {_FROM_DAY: integer}, PARAM]
    rows:
      - [TTAAS, ALTERED, 29, Time to Seizure with Altered Awareness (days)]
      - [TTDIS, DISABLING, 29, Time to Disabling Seizure (days)]
      - [TTSZ, ANY, 29, Time to Any Seizure (days)]
      - [TTRESC, RESCUE, 29, Time to Rescue Medication (days)]
      - [TTAASALL, ALTERED, 1, "Time to Seizure with Altered Awareness, First 4 Weeks Included (days)"]
      - [TTAASAED, ALTERED, 29, "Time to Seizure with Altered Awareness, Censored at AED Change (days)"]
      - [TTAASOTH, ALTERED, 29, "Time to Seizure with Altered Awareness, Censored at Other Treatment (days)"]
      - [TTAASWC, ALTERED, 29, "Time to Seizure with Altered Awareness, Worst Case (days)"]
