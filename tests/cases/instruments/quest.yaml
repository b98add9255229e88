- name: N/A is an answer without points, and a long dimension may lack two items
  # Communication 3 of 12. Work 4 of 20, with one N/A. Hobbies 12 of 12. Physical 7 of 28. Psychosocial 18 of 36.
  spec: |
    tables:
      FORMS:
        columns: [USUBJID, VISITNUM, QU01..QU30]
        rows:
          - [A, 1, 0, 1, 2, N/A, 0, 4, 0, 0, 0, 4, 4, 4, 1, 1, 1, 1, 1, 1, 1, ~, ~, 2, 2, 2, 2, 2, 2, 2, 2, 2]
          - [B, 1, 0, 1, ~, N/A, 0, 4, 0, 0, 0, 4, 4, 4, 1, 1, 1, 1, 1, 1, ~, ~, ~, 2, 2, 2, 2, 2, 2, 2, 2, 2]
    dataset: _X
    from: FORMS
    steps:
      - unpivot: {columns: QU*, name: PARAMCD, value: AVALC}
      - set: {AVAL: "if(is_number(AVALC), number(AVALC))"}
      - use: quest
      - filter: PARAMCD NOT LIKE 'QU%'
  gives: |
    USUBJID | PARAMCD | AVAL
    A       | QCOMM   | 25
    A       | QWORK   | 20
    A       | QHOBBY  | 100
    A       | QPHYS   | 25
    A       | QPSYCH  | 50
    A       | QTOTAL  | 44
    B       | QCOMM   |
    B       | QWORK   | 20
    B       | QHOBBY  | 100
    B       | QPHYS   |
    B       | QPSYCH  | 50
    B       | QTOTAL  |
