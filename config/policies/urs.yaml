# ICANN's Uniform Rapid Suspension, for any gTLD. List it beside the abuse policy, with its providers.
# Unless docket.yaml gives them, it takes that policy's zones, registry, time zone and address for
# complaints. See docs/urs.md.
procedure: urs
title: { en: Uniform Rapid Suspension System }
registry: { en: Domain Registry }
prefix: URSG
languages: [en]
timeZone: UTC
calendar: weekdays
zones: [test]

kinds:
  trademark: { category: 1 }

grounds:
  not-provider:

# Only the time to lock is from ICANN's own page. The rest is from secondary sources, or unverified.
clocks:
  urs-lock: { period: 24 hours, clause: ICANN's URS }
  urs-response: { period: 14 days, owedBy: registrant, provisional: true }
  urs-extended: { period: 21 days, owedBy: registrant, provisional: true }
  implement: { period: 24 hours, provisional: true }
  urs-appeal: { period: 14 days, owedBy: registrant, provisional: true }
  urs-complainant-appeal: { period: 14 days, owedBy: complainant, provisional: true, remind: [] }
  # Any mail of the provider's may ask for a suspension or a rollback, which has 24 hours too.
  arbitrator-mail: { period: 24 hours, provisional: true }
  placing: { period: 24 hours, provisional: true }
  next-step: { period: 10 business days }
