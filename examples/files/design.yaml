id: heart
title: A blinded rehearsal at two sites
rehearsal: true
blinded: true
kits: true
arms: [Active, Placebo]
sites: [01, 02]
covariates:
  - name: diabetes
    levels: [no, yes]
  - name: weight
    levels: [under 70, 70 and over]
    cuts: [70]
    min: 30
    max: 250
eligibility:
  - id: consent
    text: Has the subject given written consent?
    must_be: true
