dataset: ADTTE
label: Time to Event Analysis Dataset
class: BDS
comment: The plan has no time-to-event endpoint; these go beyond it (ruling 30).
keys: [USUBJID, PARAMCD]
steps:
  - use: time_to
    each:
      - parameter: {TTTEAE: Time to First Treatment-Emergent Adverse Event (days)}
        event: {from: ADAE, date: EMERGDT, sequence: AESEQ, describe: TEAE}
      - parameter: {TTDEATH: Time to Death (days)}
        event: {from: ADSL, date: DTHDT, describe: DEATH}

blocks:
  time_to:
    - stack:
        from: ADSL
        where: SAFFL = 'Y'
        take: [USUBJID, SAFFL, TRTSDT, {TRTA: TRT01A}]
        steps:
          - time_to_event:
              parameter: $parameter
              start: TRTSDT
              events: [$event]
              censor: [{from: ADSL, date: LSTCONDT, describe: LAST CONTACT}]
