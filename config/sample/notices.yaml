# The invented facts that `docket preview` renders each template with.
shared:
  - &received 2026-12-01T05:00:00.000Z
  - &cure 2027-01-11T19:59:59.000Z
  - &heading
    ref: RUS-2026-000012
    domain: &domain xn----7sbbbvbl1a2abqhi2f8g.xn--p1acf
    links: &links [https://образец-пекарня.рус/images/bank/login.php]
  - &complaint { ref: RUS-2026-000012, domain: *domain, numbers: [RUS-2026-C000031] }
  - &org {
      ref: ORG-2026-000012,
      domain: sample-bakery.org,
      links: [https://sample-bakery.org/login.php],
    }
  - &appealed { ref: ORG-2026-000012, domain: sample-bakery.org, appealNumber: FA0000000000001 }
  - &in {
      ref: IN-2026-000012,
      domain: sample-bakery.co.in,
      links: [https://sample-bakery.co.in/login.php],
    }
  - &term { due: 2027-01-11T04:59:59.000Z }
  - &record
    record:
      ref: IN-2026-000012
      noticeNumber: IN-2026-C000031
      receivedAt: *received
      notifier:
        type: police
        name: नमूना साइबर प्रकोष्ठ (Sample Cyber Cell)
        email: cell@police.example
        details: Inspector, +91 00 0000 0000
        receivedBy: registry
        attachments: [notice.pdf]
      abuse: phishing
      domain: sample-bakery.co.in
      registrantName: ООО «Образец-Пекарня»
      links: [https://sample-bakery.co.in/login.php]
      sought: Suspension
      registrar: नमूना पंजीयक प्राइवेट लिमिटेड
      registrarEmail: nodal@first-registrar.example
      referredAt: *received
      finding: { compromised: false, action: The account is frozen. We recommend suspension. }
      ruling: { decision: suspend, at: 2026-12-03T06:00:00.000Z }
      conveyed: true
      noticeOwed: true
      signatures: { registry: { name: Head of abuse, at: 2026-12-03T07:00:00.000Z } }
  - &card
    ref: RUS-2026-000012
    domain: *domain
    links: *links
    stage: new
    restriction: none
    abuse: phishing
    certainty: sure
    holder: &holder { registrantName: ООО «Образец-Пекарня», registrar: First Sample Registrar }
    registrantEmail: owner@bakery.example
    registrarEmail: abuse@first-registrar.example
    complaints: 1
    clocks: &clocks
      - { id: block, clause: 5.3.1(a), due: 2026-12-01T08:00:00.000Z, state: running }
      - { id: refusal, clause: "5.2", due: 2026-12-04T19:59:59.000Z, state: running }
    steps: &steps ["#block", "#kind KIND", "#domain NAME", "#refuse GROUND"]
    facts: { news: assigned, by: Head of abuse, to: duty@registry.example }
  - &mail
    id: "31"
    from: security@bank.example
    fromName: Sample Bank
    answerable: true
    receivedAt: *received
    subject: Phishing page imitating our bank
    placed: complaint
    text: >-
      A phishing page at https://образец-пекарня.рус/images/bank/login.php imitates our sign-in form
      and collects card numbers. Please take it down.
    abuse: { words: [phishing, card numbers] }
  - &waiting
    ref: RUS-2026-M000003
    stage: unplaced
    clocks: &placing [{ id: placing, due: 2026-12-02T19:59:59.000Z, state: running }]
    steps: &placingSteps ["#move CASE PARTY", "#take", "#close silently"]

notices:
  acknowledged: { role: complainant, cases: [*complaint], facts: { receivedAt: *received } }
  numbers:
    role: complainant
    cases:
      - *complaint
      - {
          ref: RUS-2026-000013,
          domain: xn----7sbcgkdn7cgo4dj.xn--p1acf,
          numbers: [RUS-2026-C000032],
        }
  received:
    role: registrant
    cases: [*heading]
    facts: { receivedAt: *received, due: 2026-12-04T19:59:59.000Z }
  refused:
    { role: complainant, cases: [*complaint], facts: { ground: unregistered, clause: "5.2" } }
  blocked:
    role: registrant
    cases: [*heading]
    facts:
      abuse: phishing
      abuseClause: "3.1"
      origin: complaint
      reason: The page asks for card numbers.
      since: 2026-12-01T05:20:00.000Z
      due: *cure
  interdicted:
    role: registrant
    cases: [*heading]
    facts: { abuse: spam, abuseClause: "3.8", origin: complaint, since: *received }
  lifted: { role: registrant, cases: [*heading], facts: { was: blocked } }
  cancelled: { role: registrant, cases: [*heading], facts: { due: *cure } }
  answer-rejected:
    role: registrant
    cases: [*heading]
    facts: { restriction: blocked, reason: The page is still on the server., due: *cure }
  party-reminder:
    role: registrant
    cases: [*heading]
    facts: { clock: cure, due: *cure, clause: 5.3.1(b), cancellable: true }
  opinion-abuse: { role: registrant, cases: [*heading], facts: { restriction: locked } }
  opinion-none: { role: registrant, cases: [*heading], facts: { was: locked } }
  expert-file:
    { role: expert, cases: [*heading], facts: { abuse: spam, due: *cure, clause: 5.3.2(c) } }
  expert-explanation: { role: expert, cases: [*heading] }
  expert-released: { role: expert, cases: [*heading] }
  media-advice: { role: complainant, cases: [*complaint] }
  closed: { role: complainant, cases: [*complaint], facts: { restriction: none } }
  reply: { role: complainant, cases: [*complaint], facts: { text: Could you send a screenshot? } }
  result:
    {
      role: complainant,
      policy: faitid,
      cases: [{ ref: NET-2026-000012, domain: sample-bakery.ru.net, numbers: [NET-2026-C000031] }],
      facts: { measure: blocked },
    }

  referred: { role: registrar, policy: pir, cases: [*org], facts: { abuse: phishing, term: *term } }
  warning:
    {
      role: registrant,
      policy: pir,
      cases: [*org],
      facts: { abuse: phishing, origin: complaint, term: *term },
    }
  suspended:
    role: registrant
    policy: pir
    cases: [*org]
    facts:
      {
        abuse: phishing,
        origin: complaint,
        since: *received,
        term: { due: 2027-01-31T04:59:59.000Z, clause: Rule 3 },
      }
  request-received:
    role: registrant
    policy: pir
    cases: [*org]
    facts:
      {
        receivedAt: *received,
        verified: true,
        lacks: [reasons],
        term: { due: 2026-12-09T04:59:59.000Z, clause: Rule 3 },
      }
  appeal-open:
    role: registrant
    policy: pir
    cases: [*org]
    facts:
      upheld: true
      reason: The phishing kit is still on the server.
      term: { due: 2027-01-11T04:59:59.000Z, advised: 2027-01-10T04:59:59.000Z, clause: Rule 9 }
  not-a-plea:
    role: registrant
    cases: [*heading]
    facts: { receivedAt: *received, term: { due: *cure, clause: 5.3.1(b) } }
  correction:
    role: registrant
    cases: [*heading]
    facts:
      notices: [lifted]
      sentAt: *received
      standing:
        restriction: blocked
        changed: true
        open: true
        awaited: cure
        term: { due: *cure, clause: 5.3.1(b) }
  no-review: { role: registrant, policy: nixi, cases: [*in], facts: { ordered: court } }
  appeal-lost: { role: registrant, policy: pir, cases: [*appealed] }
  refunded:
    {
      role: registrant,
      policy: pir,
      cases: [*appealed],
      facts: { amount: 500, currency: USD, paidAt: *cure },
    }
  forum-response:
    { role: arbitrator, policy: pir, cases: [*appealed], facts: { filename: response.pdf } }
  forum-late-response:
    {
      role: arbitrator,
      policy: pir,
      cases: [*appealed],
      facts: { filename: response.pdf, due: *cure },
    }
  forum-proof:
    role: arbitrator
    policy: pir
    cases: [*appealed]
    facts:
      standing: late
      enclosed: true
      suspendedAt: 2026-11-02T15:00:00.000Z
      receivedAt: *received
      endedAt: 2026-12-09T04:59:59.000Z
      due: 2026-12-24T04:59:59.000Z
      filedAt: *cure
  forum-removal: { role: arbitrator, policy: pir, cases: [*appealed] }
  forum-disqualification:
    {
      role: arbitrator,
      policy: pir,
      cases: [*appealed],
      facts: { text: The panelist has acted for the appellant. },
    }
  forum-extension:
    role: arbitrator
    policy: pir
    cases: [*appealed]
    facts:
      {
        clause: Rule 12,
        due: *cure,
        until: 2027-01-31T19:59:59.000Z,
        text: We await the host's logs.,
      }
  extension-agreed:
    role: registrant
    policy: pir
    cases: [*appealed]
    facts: { clause: Rule 12, due: *cure, until: 2027-01-31T19:59:59.000Z }
  forum-material: { role: arbitrator, policy: pir, cases: [*appealed] }
  forum-settlement: { role: arbitrator, policy: pir, cases: [*appealed] }
  forum-correction:
    {
      role: arbitrator,
      policy: pir,
      cases: [*appealed],
      facts: { text: Page 2 misspells the domain. },
    }

  remove-content:
    {
      role: registrant,
      policy: nixi,
      cases: [*in],
      facts: { abuse: phishing, origin: complaint, term: { due: 2026-12-04T18:29:59.000Z } },
    }
  appeal-noticed: { role: registrant, policy: nixi, cases: [*in], facts: { verified: true } }
  record:
    {
      role: registrar,
      policy: nixi,
      cases: [{ ref: IN-2026-000012, domain: sample-bakery.co.in, facts: *record }],
      facts: { decided: true },
    }
  urs:
    {
      role: registrant,
      policy: nixi-urs,
      cases: [{ ref: URS-2026-000001, domain: sample-bakery.co.in }],
      facts: { since: *received },
    }
  urs-receipt:
    role: arbitrator
    policy: urs
    cases: [{ ref: URSG-2026-000001, domain: sample-bakery.test }]
    facts:
      step: suspended
      at: *received
      number: FA2612000001
      nameservers: [ns1.provider.example, ns2.provider.example]
      ds: [12345 13 2 9F86D081884C7D659A2FEAA0C55AD015A3BF4F1B2B0B822CD15D6C15B0F00A08]

  brief:
    role: staff
    cases:
      - ref: RUS-2026-000012
        domain: *domain
        links: *links
        stage: new
        restriction: none
        abuse: phishing
        certainty: sure
        holder: *holder
        registrantEmail: owner@bakery.example
        registrarEmail: abuse@first-registrar.example
        complaints: 1
        clocks: *clocks
        steps: *steps
        background:
          entry:
            created: 2015-05-14T00:00:00.000Z
            expires: 2027-05-14T12:00:00.000Z
            statuses: [ok]
            nameservers: [ns1.hosting.example]
          age: { count: 11, unit: years }
          hint: { verdict: compromised, reasons: [old] }
          earlier: { newest: [] }
          related: { holders: { shown: [образец-торты.рус] }, burst: { shown: [] } }
    facts:
      news: complaint
      mail: *mail
      complainantsRecord: { total: 12, measures: 10, refused: 1, open: 1 }
  letter: { role: staff, cases: [*card], facts: { role: complainant, verified: true, mail: *mail } }
  reminder: { role: staff, cases: [*card], facts: { level: escalation } }
  news: { role: staff, cases: [*card], facts: { news: assigned } }
  done:
    role: staff
    cases: [*card]
    facts:
      done: [{ name: reply }]
      told: [{ role: complainant, recipient: security@bank.example, template: reply }]
  mistake:
    role: staff
    cases: [*card]
    facts: { mistakes: [{ code: unknown-command, command: blok, nearest: block }] }
  confirm:
    role: staff
    cases: [*card]
    facts: { distrust: no-token }
    offer: { commands: [{ name: block }], turns: {} }
  undelivered:
    role: staff
    cases: [*card]
    facts:
      role: complainant
      address: security@bank.example
      template: acknowledged
      reason: 550 5.1.1 No such user
  unsent:
    role: staff
    facts: { id: "58", address: head@registry.example, reason: 552 5.2.2 Mailbox full }
  quarantined:
    role: staff
    facts:
      mailId: "32"
      sender: reports@scanner.example
      receivedAt: *received
      source: abuse@mail.registry.example:993/INBOX;UID=4711
      reason: The mail is larger than 50 MB.
  sign-in: { role: staff, page: "https://desk.example/staff/sign-in/0", facts: { minutes: 15 } }
  digest:
    role: staff
    page: https://desk.example/staff
    facts:
      day: *received
      unpublished: [IN-2026-000012]
      aside: { total: 14, fresh: 2 }
      groups:
        - name: today
          total: 3
          more: 2
          lines:
            - ref: RUS-2026-000012
              domain: *domain
              stage: new
              clock: { id: block, due: 2026-12-01T08:00:00.000Z }
  bad-list: { role: staff, facts: { reason: 'line 7: "пример" is not a domain name' } }
  bad-protected-list:
    role: staff
    facts: { reason: "protected: popular.csv lists no names.", isKept: true }
  list-faults:
    role: staff
    facts:
      domains: 104211
      faults:
        - kind: address
          count: 1
          examples: [{ line: 7, domain: sample-bakery.org, column: E-mail, cell: owner@bakery }]
        - kind: disputed-party
          count: 1
          examples: [{ line: 90, otherLine: 12, domain: sample-mill.org, column: registrant }]
  record-copy:
    role: staff
    policy: nixi
    cases:
      [
        {
          ref: IN-2026-000012,
          domain: sample-bakery.co.in,
          stage: suspended,
          restriction: blocked,
          abuse: phishing,
          steps: ["#sign"],
          facts: *record,
        },
      ]
  unmatched:
    role: staff
    policy: pir
    cases: [{ ref: ORG-2026-M000003, stage: unplaced, clocks: *placing, steps: *placingSteps }]
    facts:
      mail:
        id: "32"
        from: cases@arbitrator.example
        answerable: true
        receivedAt: *received
        placed: arbitrator-unmatched
        subject: FA0000000000001
        text: The appeal is attached.
  unplaced:
    role: staff
    cases: [*waiting]
    facts:
      mail:
        id: "33"
        from: monitor@cert.example
        receivedAt: *received
        placed: doubtful
        subject: "Ticket 4417 updated"
        text: "Still online: образец-пекарня.рус"
        doubtful: [*domain]
  gathered:
    role: staff
    cases:
      - ref: RUS-2026-000012
        domain: *domain
        stage: new
        abuse: phishing
        clocks: &blockDue [{ id: block, due: 2026-12-01T08:00:00.000Z, state: running }]
        steps: ["#block", "#refuse GROUND"]
        entries: [{ mailId: "31", mail: *mail, hasMore: true }]
      - stage: new
        abuse: phishing
        clocks: *blockDue
        steps: ["#block", "#refuse GROUND"]
        ref: RUS-2026-000013
        domain: xn----7sbcgkdn7cgo4dj.xn--p1acf
        entries:
          - mailId: "34"
            mail:
              from: security@bank.example
              receivedAt: *received
              subject: A copy of our sign-in page
              text: It asks our customers for their passwords.
    facts: { of: brief, urgent: true, count: 2 }
  reserved: { role: staff, policy: nixi, facts: { total: 1, names: [sample-office.co.in] } }
  trouble:
    role: staff
    facts:
      {
        kind: mailbox,
        name: "abuse@mail.registry.example:993/INBOX",
        since: *received,
        reason: the server refused the user or password,
      }
  gone-live: { role: staff, facts: { total: 1, open: [*heading] } }
  unfetched:
    role: staff
    facts:
      news: stuck
      mailbox: "abuse@mail.registry.example:993/INBOX"
      total: 1
      mails:
        - uid: 4127
          sender: security@bank.example
          subject: A copy of our sign-in page
          receivedAt: *received
          reason: Some of the requested messages could not be read
  probe: { role: staff, facts: { asksForReply: true, link: "https://probe.example/docket" } }
