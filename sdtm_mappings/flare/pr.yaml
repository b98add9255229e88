sources:
  procedure:
    like: visit_form
    columns:
      _STATUS: procedure_complete
      _DTC: pr_date
      _START_TIME: {column: pr_start, time: hh:mm}
      _END_TIME: {column: pr_end, time: hh:mm}
      # The rest are findings about the procedure, and go to FA.
      _THERMAL: {column: pr_thermal, codelist: NY, label: Thermal Energy Delivered}
      _ABLATION: {column: pr_result, codelist: ABLATION, label: Planned Ablation}
      _TRAJLEN: {column: pr_traj_len, label: Trajectory Length}
      _ABLVOL: {column: pr_volume, label: Ablation Volume}
      _VOLUME_UNIT: {column: pr_volume_unit, codelist: VOLUME_UNIT}
    steps:
      - set: {_START: "dtc(_DTC, _START_TIME)", _END: "dtc(_DTC, _END_TIME)"}
  other_treatment:
    like: form
    columns:
      _STATUS: other_treatment_complete
      PRSPID: redcap_repeat_instance
      PRTRT: {column: ot_type, codelist: OTHER_TREATMENT}
      PRSTDTC: ot_date
      PRCLSIG: {column: ot_significant, codelist: NY, label: Clinically Significant}

codelists:
  ABLATION: {terms: {COMPLETE: "1", INCOMPLETE: "2"}}
  VOLUME_UNIT: {terms: {mL: "1", uL: "2"}} # CDISC's terms for cm3 and mm3
  OTHER_TREATMENT: {terms: {RESECTION: "1", REPEAT ABLATION: "2", VNS CHANGE: "3", DIET: "4"}}

dataset: PR
keys: [USUBJID, PRCAT, PRSPID]
from:
  - from: raw.procedure
    take: [USUBJID, VISITNUM, VISIT, {PRCAT: 'STUDY PROCEDURE', PRTRT: 'LITT', PRSTDTC: _START, PRENDTC: _END}]
  - from: raw.other_treatment
    take: [USUBJID, PRSPID, PRSTDTC, PRCLSIG, {PRCAT: 'OTHER EPILEPSY TREATMENT', PRTRT: "coalesce(PRTRT, 'UNKNOWN')"}]
steps:
  - use: epoch
    with: {dtc: PRSTDTC}
supplemental: [PRCLSIG]
