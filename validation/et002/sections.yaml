"1": {title: Introduction, note: Background; nothing to derive.}
"2": {title: Objectives, note: Background; nothing to derive.}
"3": {title: Treatment groups, note: "DM.ARM, and from it ADSL.TRT01P."}
"4": {title: Schedule}
"5.1": {title: Safety population}
"5.2.1": {title: ITT population}
"5.2.2": {title: Per-protocol population}
"5.3": {title: Crossover population}
"6.1": {title: Safety endpoints, note: "ADAE; see 10.5."}
"6.2": {title: Efficacy endpoints and their baseline}
"6.2.1": {title: Primary endpoint}
"6.2.2": {title: Confirmatory secondary endpoints}
"6.2.3": {title: Other secondary endpoints}
"7": {title: Missing data}
"7.1": {title: Imputing the primary endpoint}
"7.2": {title: Imputing the secondary endpoints}
"7.2.1": {title: Imputing SE1}
"7.2.2": {title: Imputing SE2, note: "As 7.1, at Month 12."}
"7.2.3": {title: Imputing SE3, note: "As 7.2, on Part C."}
"8": {title: Derived data}
"9": {title: Interim analysis, note: There is none.}
"10": {title: General methods, note: Conventions for the analyses.}
"10.1": {title: Disposition}
"10.2": {title: Baseline characteristics}
"10.3": {title: Treatment procedure}
"10.4": {title: Blinding}
"10.5": {title: Safety}
"10.6.1": {title: Multiple comparisons, note: An analysis of ADEFF.}
"10.6.2": {title: Primary efficacy}
"10.6.3": {title: Confirmatory secondary efficacy}
"10.6.4": {title: Other secondary efficacy, note: Analyses of ADQS and ADEFF.}
"10.6.5": {title: Covariates}
"10.6.6": {title: Sensitivity analyses}
"10.7": {title: Crossover stage}
"11": {title: Listings, note: Every form is in SDTM.}
