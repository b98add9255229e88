- name: lengths are bytes, not characters
  spec: |
    tables: {T: {columns: [USUBJID], rows: [A]}}
    dataset: ADSL
    keys: USUBJID
    from: T
    steps:
      - set:
          DCSREASP: lpad('é', 200, 'a')
          DOSE: {value: 1, label: Dose of the first infusion of all (µg/l)}
  stops:
    - "spec.yaml:7: ADSL.DCSREASP: These values are longer than 200 bytes."
    - "spec.yaml:8: ADSL.DOSE: The label 'Dose of the first infusion of all (µg/l)' has 41 bytes, and XPT holds 40."
  faults: 2

- name: long names are never clipped
  spec: |
    tables: {T: {columns: [USUBJID], rows: [A]}}
    dataset: ADSL
    keys: USUBJID
    from: T
    steps:
      - set: {TRTSTART1: {value: 1, label: One}, TRTSTART2: {value: 2, label: Two}}
  stops: [TRTSTART1 is not a name that XPT can hold, TRTSTART2 is not a name, at most 8]
  faults: 2

- name: a fraction in an integer is neither cut nor published
  spec: |
    tables: {T: {columns: [USUBJID, AVAL], rows: [[A, 12.5], [B, 3]]}}
    dataset: ADX
    label: X
    class: OTHER
    keys: USUBJID
    from: T
    variables:
      AVAL: {type: integer}
  stops: ["spec.yaml:8: ADX.AVAL: It is an integer, and these values are not.", "USUBJID='A'  AVAL=12.5"]
