"1": {title: Introduction, note: "Background; nothing to derive."}
"2": {title: Rationale, note: "Background; nothing to derive."}
"3": {title: Objectives and design, note: "Background; summarized in TS."}
"3.1": {title: Objectives, note: "Background; section 15 gives their analyses."}
"3.2": {title: Eligibility, note: "Judged at the site; the CRF records only the verdict, which is ENRLFL."}
"3.3": {title: Design, note: "Background; nothing to derive."}
"4": {title: Statistical methods, note: "Methods for the analyses; nothing to derive."}
"5": {title: Analysis sets, note: "A heading."}
"5.1": {title: Full analysis set}
"5.2": {title: Safety population}
"5.3": {title: Technical performance population}
"5.4": {title: Population for baseline tables}
"6": {title: Screening, note: "A heading."}
"6.1": {title: Screen failures}
"6.2": {title: Demographics}
"6.3": {title: Tumor type}
"6.4": {title: History of liver metastases}
"6.4.1": {title: The primary tumor}
"6.4.2": {title: The metastases}
"6.5": {title: History of hepatocellular carcinoma}
"6.6": {title: Medical history}
"6.7": {title: Examinations at screening, note: "A heading."}
"6.7.1": {title: Body size at screening}
"6.7.2": {title: Vital signs at screening}
"6.7.3": {title: Physical examination at screening}
"6.7.4": {title: ECOG at screening}
"6.7.5": {title: ECG at screening}
"6.8": {title: Laboratory tests at screening}
"6.9": {title: Child-Pugh at screening}
"6.10": {title: Liver reserve}
"6.11": {title: Anesthetic risk}
"6.12": {title: Imaging of the targeted tumors}
"6.13": {title: QLQ-C30 at screening}
"7": {title: The procedure visit}
"7.1": {title: Pain before the procedure}
"7.2": {title: Details of the procedure}
"7.3": {title: Vital signs after the procedure}
"8": {title: The visit at 24 hours}
"8.1": {title: Weight at 24 hours}
"8.2": {title: Vital signs at 24 hours}
"8.3": {title: Physical examination at 24 hours}
"8.4": {title: Laboratory tests at 24 hours}
"8.5": {title: Child-Pugh at 24 hours}
"8.6": {title: Imaging at 24 hours}
"8.7": {title: Pain at 24 hours}
"9": {title: The visit at 1 week}
"9.1": {title: Weight at 1 week}
"9.2": {title: Vital signs at 1 week}
"9.3": {title: Physical examination at 1 week}
"9.4": {title: ECOG at 1 week}
"9.5": {title: Laboratory tests at 1 week}
"9.6": {title: Child-Pugh at 1 week}
"9.7": {title: Imaging at 1 week}
"9.8": {title: Pain at 1 week}
"10": {title: The visit at 1 month}
"10.1": {title: Weight at 1 month}
"10.2": {title: Vital signs at 1 month}
"10.3": {title: Physical examination at 1 month}
"10.4": {title: ECOG at 1 month}
"10.5": {title: Laboratory tests at 1 month}
"10.6": {title: Child-Pugh at 1 month}
"10.7": {title: Imaging at 1 month}
"10.8": {title: QLQ-C30 at 1 month}
"11": {title: The visit at 2 months}
"11.1": {title: Weight at 2 months}
"11.2": {title: Vital signs at 2 months}
"11.3": {title: Physical examination at 2 months}
"11.4": {title: ECOG at 2 months}
"11.5": {title: Laboratory tests at 2 months}
"11.6": {title: Child-Pugh at 2 months}
"11.7": {title: Imaging at 2 months}
"11.8": {title: QLQ-C30 at 2 months}
"12": {title: Adverse events, note: "A heading."}
"12.1": {title: All events}
"12.2": {title: Events related to the device}
"12.3": {title: Events related to the procedure}
"12.4": {title: Serious events}
"13": {title: Concomitant medication}
"14": {title: End of study}
"15": {title: Analyses of the objectives, note: "A heading."}
"15.1": {title: Technical success}
"15.2": {title: Secondary objectives}
