id: heart
arms: [Standard, Intensive]
sites: ["01", "02"]
covariates:
  - {name: sex, levels: [female, male]}
  - {name: age, levels: [under 60, 60 and over], cuts: [60], min: 18, max: 110}
eligibility:
  - {id: consent, text: "Has the patient given consent?"}
