kind: redcap
name: REDCap
url: https://redcap.example.org/api/
mapping:
  event: baseline_arm_1
  randomize: rand_now
  site:
    field: redcap_data_access_group
    codes: {leeds: "01", york: "02"}
  covariates:
    sex: {field: sex, event: screening_arm_1, codes: {1: female, 2: male}}
    age: {field: age, event: screening_arm_1}
  eligibility:
    consent: consent
  arm: {field: rand_arm, codes: {1: Standard, 2: Intensive}}
  number: rand_number
  time: rand_time
  status: rand_status
