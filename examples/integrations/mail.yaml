kind: mail
name: Leeds pharmacy
to: pharmacy@example.org
role: pharmacist
sites: ["01"]
events: [subject.allocated, stock.low]
