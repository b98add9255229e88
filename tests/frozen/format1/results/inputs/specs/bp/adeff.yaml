blocks:
  extreme:
    - copy: {by: [USUBJID, PARAMCD], where: DTYPE IS NULL, first: $order, ties: any, set: {DTYPE: $name, AVISIT: $name, AVISITN: $number}}

dataset: ADEFF
label: Efficacy Analysis Dataset
class: BDS
keys: [USUBJID, PARAMCD, AVISITN]
from: ADVS
where: DTYPE IS NULL
take: [USUBJID, PARAMCD, PARAM, ADY, AVAL]
steps:
  - window: {from: WEEKS}
  - compute:
      by: [USUBJID, AVISITN, AVISIT]
      inputs: [SYSBP, DIABP]
      parameters:
        MAP: {value: "round((SYSBP + 2 * DIABP) / 3, 1)", label: Mean Arterial Pressure (mmHg)}
  - filter: PARAMCD = 'MAP'
  - summarize: {by: [USUBJID, PARAMCD, PARAM], append: true, take: {AVAL: mean(AVAL), DTYPE: 'AVERAGE', AVISIT: 'AVERAGE', AVISITN: 90}}
  - {use: extreme, with: {order: AVAL desc, name: 'MAXIMUM', number: 91}}
  - sequence: [PARAMCD, AVISITN]
