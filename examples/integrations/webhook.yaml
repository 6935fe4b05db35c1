kind: webhook
name: Trial management system
url: https://ctms.example.org/evenhand
events: [subject.allocated, subject.corrected, subject.unblinded]
