tables:
  ARMS:
    columns: [ARMCD, ARM, TAETORD, ETCD, ELEMENT, TABRANCH, EPOCH]
    rows:
      - [MSC-NTF, MSC-NTF, 1, PRE, Pre-transplant, Randomized to MSC-NTF, SCREENING]
      - [MSC-NTF, MSC-NTF, 2, CELLS, MSC-NTF Transplant, ~, TREATMENT]
      - [MSC-NTF, MSC-NTF, 3, POST, Post-transplant, ~, FOLLOW-UP]
      - [PLACEBO, Placebo, 1, PRE, Pre-transplant, Randomized to Placebo, SCREENING]
      - [PLACEBO, Placebo, 2, PLACEBO, Placebo Transplant, ~, TREATMENT]
      - [PLACEBO, Placebo, 3, POST, Post-transplant, ~, FOLLOW-UP]

dataset: TA
sap: "3.3"
keys: [ARMCD, TAETORD]
from: ARMS
