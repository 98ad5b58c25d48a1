# The .РУС anti-abuse policy of Rusnames. docs/rusnames.md gives the reading behind each value.
# Any key can be overridden in docket.yaml, under policies.rusnames.
procedure: rusnames
title:
  ru: Политика противодействия злоупотреблениям в домене .РУС
  en: .РУС Anti-Abuse Policy
registry:
  ru: Реестр домена .РУС
  en: .РУС Registry
prefix: RUS
languages: [ru, en]
timeZone: Europe/Samara # 4.3: the registry's seat
calendar: ru
zones: [рус] # 1.1
addresses:
  complaints: abuse@rusnames.ru # 4.3

# A kind with no category is classed by a person; until then the first category's clock runs.
kinds:
  phishing: { category: 1, clause: "3.1" }
  malware: { category: 1, clause: "3.2" }
  botnet: { category: 1, clause: "3.3" }
  attack: { category: 1, clause: "3.4" }
  csam: { category: 1, clause: "3" }
  illegal-content: { category: 2, clause: "3.5, 3.6" }
  copyright: { category: 2, clause: "3.5" }
  obscene-name: { category: 2, clause: "3.7" }
  spam: { category: 2, clause: "3.8" }
  false-data: { category: 2, clause: "3.9" }
  undeclared-use: { category: 2, clause: "3.10" }
  pharming: { clause: "3" }
  fraud: { clause: "3" }
  other: { clause: "3" }
  trademark: { category: excluded, clause: "1.2" }

grounds:
  no-domain: "5.2"
  outside-zone: "5.2"
  unregistered: "5.2"
  unclear: "5.2"
  inaccurate: "5.2"
  incomplete: "5.2"
  irrelevant: "5.2"
  other: "5.2"
  trademark: "1.2"

# 5.3.1(a): a block bans "all operations", and so renewal too. The interdiction of 5.3.2 is not
# defined, and a media outlet's name must outlive it (7.2), so that leaves renewal open.
statuses:
  blocked:
    - serverHold
    - serverUpdateProhibited
    - serverTransferProhibited
    - serverDeleteProhibited
    - serverRenewProhibited

clauses:
  registration: "5.1"
  inspection: "6.1"
  authority: "7.1"
  media: "7.2"
  explanation: 5.3.2(b)
  remedy: 5.3.2(e)
  block: 5.3.1(a)
  lift: 5.3.1(c)
  cancellation: 5.3.1(d)

# Civil Code 193: a period of days whose last day is not a working day ends on the next that is.
clocks:
  refusal: { period: 3 business days, clause: "5.2" }
  block: { period: 3 hours, clause: 5.3.1(a) }
  cure: { period: 30 days, roll: non-working, clause: 5.3.1(b), owedBy: registrant }
  lift: { period: 3 business days, clause: "5.3.1(c), 5.3.2(e)" }
  cancel-notice: { period: 5 business days, clause: 5.3.1(d) }
  interdiction: { period: 3 business days, clause: 5.3.2(a) }
  expert-choice: { period: 3 business days, clause: 5.3.2(a) }
  expert-internal: { period: 10 business days, clause: 5.3.2(c) }
  expert-external: { period: 25 days, roll: non-working, clause: 5.3.2(c), owedBy: expert }
  opinion-notice: { period: 3 business days, clause: 5.3.2(d) }
