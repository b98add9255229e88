- name: every breach of a contract is named by key, in one run
  spec: |
    tables:
      T:
        columns: [USUBJID, SEX, SAFFL, SITEID, AGE, ARM]
        rows: [[A, F, Y, 001, 30, Drug], [A, F, Y, 001, 30, Drug], [B, X, ~, 0002, 12, Other]]
    codelists: {ARMS: [Drug, Placebo]}
    dataset: ADSL
    keys: USUBJID
    from: T
    variables:
      SITEID: {length: 3}
      ARM: {codelist: ARMS}
    checks:
      - {must: AGE >= 18, message: A subject is a minor.}
  stops:
    - "ADSL: More than one row has the same keys (USUBJID).\n    USUBJID='A'\n    USUBJID='A'\n"
    - "ADSL.SEX: These values are not in the codelist SEX.\n    USUBJID='B'  SEX='X'\n"
    - "ADSL.SAFFL: It is required, and missing here.\n    USUBJID='B'\n"
    - "spec.yaml:10: ADSL.SITEID: These values are longer than 3 bytes.\n    USUBJID='B'  SITEID='0002'\n"
    - "spec.yaml:11: ADSL.ARM: These values are not in the codelist ARMS."
    - "spec.yaml:13: ADSL: A subject is a minor.\n    USUBJID='B'  AGE=12\n"
  faults: 6

- name: parameters are codes with one text each, and record flags are never N
  spec: |
    tables:
      T:
        columns: [USUBJID, PARAMCD, PARAM, AVAL, ANL01FL]
        rows: [[A, HR, Pulse, 1, Y], [B, HR, Heart Rate, 1, N], [C, TOOLONGCODE, Long, 1e80, Y]]
    dataset: ADVS
    label: Vital Signs
    class: BDS
    keys: [USUBJID, PARAMCD]
    from: T
  stops:
    - PARAMCD and PARAM do not go one to one.
    - "ADVS.PARAMCD: These codes could not be the names of variables."
    - "ADVS.ANL01FL: These values are not in the codelist of such a flag."
    - "ADVS.AVAL: XPT cannot hold these numbers exactly."
  faults: 4

- name: a parameter that the table lacks stops the build
  spec: |
    tables: {T: {columns: [USUBJID, PARAMCD, AVAL], rows: [[A, HR, 1], [A, NEW, 2]]}}
    dataset: ADVS
    label: Vital Signs
    class: BDS
    keys: [USUBJID, PARAMCD]
    from: T
    parameters: {HR: Heart Rate}
  stops: ["PARAMCD that has no PARAM", "PARAMCD='NEW'"]

- name: a domain has its required variables, only standard ones, and ISO dates
  mapping: |
    tables: {T: {columns: [USUBJID, AETERM], rows: [[A, ~]]}}
    dataset: AE
    keys: USUBJID
    from: T
    steps: [set: {AESTDTC: '03/04/2020', AESEVV: 'MILD'}]
  stops:
    - There is no variable AEDECOD in the dataset, and the standard requires it.
    - "AE.AETERM: It is required, and missing here."
    - "AE.AESTDTC: It is not an ISO 8601 date."
    - "AE.AESEVV: It is not a standard variable, and has no label.\n  Did you mean AESEV?"
  faults: 4
