sex: {female: 0.4, male: 0.6}
age: {under 60: 0.45, 60 and over: 0.55}
extent: {submucosa: 0.02, muscle: 0.11, serosa: 0.82, beyond: 0.05}
