# FAITID's policy for third-level names under RU.NET and its other zones. docs/faitid.md gives the
# reading behind each value. docket.yaml must add addresses.complaints.
procedure: faitid
title:
  ru: Политика противодействия злоупотреблениям в доменах третьего уровня
  en: Third-Level Domain Anti-Abuse Policy
registry: { ru: Оператор реестра FAITID, en: FAITID Registry }
prefix: NET
languages: [ru, en]
timeZone: Europe/Moscow
calendar: ru

kinds:
  phishing: { category: 1, clause: 2.2.3 }
  malware: { category: 1, clause: 2.2.1 }
  botnet: { category: 1, clause: 2.2.2 }
  csam: { category: 1, clause: "2.1" }
  pharming: { clause: 2.2.3 }
  fraud: { clause: 2.2.4 }
  attack: { clause: "2.2.5, 2.4" }
  illegal-content: { clause: "2.1, 2.5" }
  copyright: { clause: "2.1" }
  spam: { clause: "2.3" }
  misleading-name: { clause: "2.6" }
  other: { clause: "1.2" }
  trademark: { category: excluded }

grounds:
  no-domain: 3.4.5
  incorrect-name: 3.4.5
  www: 3.4.5
  unclear: 3.4.5
  outside-zone: 3.4.5
  unregistered: 3.4.5
  inaccurate: 3.4.5
  incomplete: 3.4.5
  irrelevant: 3.4.5
  other: 3.4.5
  similar: "3.5"
  trademark:

# 4.1.1 prohibits "any transactions", and so renewal too.
statuses:
  locked:
    - serverUpdateProhibited
    - serverTransferProhibited
    - serverDeleteProhibited
    - serverRenewProhibited
  blocked:
    - serverHold
    - serverUpdateProhibited
    - serverTransferProhibited
    - serverDeleteProhibited
    - serverRenewProhibited

clauses:
  inspection: "3.1"
  contents: 3.4.2
  block: 4.1.1
  lift: "4.1.3, 4.1.4"
  cancellation: 4.1.5

# Civil Code 193: a period of days whose last day is not a working day ends on the next that is.
clocks:
  result: { period: 60 days, roll: non-working, clause: "3.4.3" }
  refusal: { period: 10 business days, clause: "3.4.5" }
  cure: { period: 30 days, roll: non-working, clause: "4.1.2", owedBy: registrant }
  registrar-report: { period: 24 hours, clause: "4.3", owedBy: registrar }

# The Registration Policy lists the zones, and is not at hand. These are the Public Suffix List's.
zones:
  [
    ru.net,
    adygeya.ru,
    bashkiria.ru,
    bir.ru,
    cbg.ru,
    com.ru,
    dagestan.ru,
    grozny.ru,
    kalmykia.ru,
    kustanai.ru,
    marine.ru,
    mordovia.ru,
    msk.ru,
    mytis.ru,
    nalchik.ru,
    nov.ru,
    pyatigorsk.ru,
    spb.ru,
    vladikavkaz.ru,
    vladimir.ru,
    abkhazia.su,
    adygeya.su,
    aktyubinsk.su,
    arkhangelsk.su,
    armenia.su,
    ashgabad.su,
    azerbaijan.su,
    balashov.su,
    bashkiria.su,
    bryansk.su,
    bukhara.su,
    chimkent.su,
    dagestan.su,
    east-kazakhstan.su,
    exnet.su,
    georgia.su,
    grozny.su,
    ivanovo.su,
    jambyl.su,
    kalmykia.su,
    kaluga.su,
    karacol.su,
    karaganda.su,
    karelia.su,
    khakassia.su,
    krasnodar.su,
    kurgan.su,
    kustanai.su,
    lenug.su,
    mangyshlak.su,
    mordovia.su,
    msk.su,
    murmansk.su,
    nalchik.su,
    navoi.su,
    north-kazakhstan.su,
    nov.su,
    obninsk.su,
    penza.su,
    pokrovsk.su,
    sochi.su,
    spb.su,
    tashkent.su,
    termez.su,
    togliatti.su,
    troitsk.su,
    tselinograd.su,
    tula.su,
    tuva.su,
    vladikavkaz.su,
    vladimir.su,
    vologda.su,
  ]
