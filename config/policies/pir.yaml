# Public Interest Registry's Appeal Process Rules. docs/pir.md gives the reading behind each value.
# docket.yaml must add addresses.complaints, and arbitrator.email before anything can be filed.
procedure: pir
title: { en: Anti-Abuse Policy and its Appeal Process Rules }
registry: { en: Public Interest Registry }
prefix: ORG
languages: [en]
timeZone: America/New_York
calendar: us
zones: [org, charity, foundation, gives, giving, ngo, ong, орг, संगठन, 机构, 组织机构]
addresses:
  appeals: appeals@pir.org # Rule 3
arbitrator: { name: FORUM } # Rule 5

fees: { currency: USD, appellant: 500, registry: 700, extension: 50, late: 100 } # Rules 6, 18, 20
pages: { appeal: 10, response: 10, reply: 5 } # Rules 9, 12, 13
strikes: { appellant: 2, registry: 1 } # Rule 14
extensions: { count: 2, days: 20 } # Rule 18

# The main policy is not at hand. These are ICANN's DNS Abuse and the content that the FAQ names.
kinds:
  phishing: { category: 1 }
  malware: { category: 1 }
  botnet: { category: 1 }
  pharming: { category: 1 }
  csam: { category: 1 }
  spam: {}
  illegal-opioids: {}
  other: {}
  trademark: { category: excluded }

grounds:
  trademark:

clauses:
  scope: Rule 4
  fees: Rule 6
  contents: Rule 9
  consolidation: Rule 10
  standard: Rule 16
  extension: Rule 18
  settlement: Rule 23
  correction: Rule 24
  immunity: Rule 27

# Rule 1: every day counts, and a last day that is a federal holiday moves to the next day.
clocks:
  initial-notice: { period: 60 days, roll: holiday, clause: Rule 3, owedBy: registrant }
  review: { period: 7 days, roll: holiday, clause: Rule 3, lapses: true }
  appeal: { period: 15 days, roll: holiday, clause: Rule 9, owedBy: registrant }
  fee: { period: 10 days, roll: holiday, clause: Rule 9, owedBy: registrant }
  forward: { period: 5 days, roll: holiday, clause: Rule 11, owedBy: arbitrator }
  response: { period: 15 days, roll: holiday, clause: Rule 12 }
  reply: { period: 10 days, roll: holiday, clause: Rule 13, owedBy: registrant }
  strike: { period: 7 days, roll: holiday, clause: Rule 14, lapses: true }
  disqualify: { period: 15 days, roll: holiday, clause: Rule 26, lapses: true }
  decision: { period: 10 days, roll: holiday, clause: Rule 17, owedBy: arbitrator }
  # The panelist sets its date. The period only spaces the reminders.
  material: { period: 7 days, roll: holiday, clause: Rule 19 }
  late: { period: 10 days, roll: holiday, clause: Rule 20, lapses: true, escalate: 0 days }
  implement: { period: 7 days, roll: holiday, clause: Rule 22 }
  refund: { period: 30 days, roll: holiday, clause: Rule 22 }
  next-step: { period: 10 business days }
