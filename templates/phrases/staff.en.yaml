# The words of mail to staff. The files in templates/staff arrange them.
label:
  clock-due: "{{t 'clock' id}}{{#if (eq state 'missed')}} — overdue{{/if}}"
  clock-note: >-
    {{#if clause}}Under {{cite clause}}.{{else}}The desk's own target.{{/if}} {{#if advised}}A
    stricter reading gives {{day advised}}.{{/if}} {{#if provisional}}The date is
    provisional.{{/if}} {{#if recounted}}The present settings give {{when recounted}}.{{/if}}
  stage: Stage
  restriction: Restriction
  kind: Kind
  complainant: Complainant
  registrant: Registrant
  registrar: Registrar
  expert: Expert
  stranger: Sender
  staff: Staff
  complaints: Complaints
  assignee: Assigned to
  link: Reported link
  from: From
  received: Received
  subject: Subject
  source: Found in
  cause: Cause
  words: Deciding words
  alternatives: Also possible
  evidence: Why this domain
  set: Set
  remove: Remove
  host: Web host
  arbitrator: Arbitrator
  panelist: Panelist
  representative: Representative
  consolidated: In one appeal with
  mailbox: Mailbox
  failing-since: Failing since
  placed: Why it is here
  forwarded-by: Forwarded by
  reply-to: Reply-To
  copied: Also sent to
  via: Through the list

staff:
  next-due: "{{#with case.clocks.[0]}}, due {{soon due}}{{/with}}"
  next-deadline: "{{#with case.clocks.[0]}}. Next deadline {{soon due}}{{/with}}"
  case: "Case {{ref}}"
  cases: "Cases in this mail: {{cases.length}}"
  mail: >-
    The mail{{#if id}}, no. {{id}}{{/if}}
  steps: Next steps
  reading: How the desk read the mail
  commands: Commands
  open-cases: "Open cases: {{total}}"
  pick-case: To act on one, write to the desk with its reference in the subject.
  how: >-
    Reply with a command on the first line. The text below it is the reason that the parties will
    read. A reply with no command is an internal note. #help lists all commands.
  many: A command acts on every case here, unless it ends with "only NAME…" or "except NAME…".
  dates: 'Add "on 2027-01-31" or "on 2027-01-31 14:30" to a step that happened earlier.'
  offer: >-
    Do this{{#if many}} for {{offerCount}} of these cases{{/if}}:
    {{#each offer.commands}}#{{name}} {{argument}} {{/each}}
  kind: >-
    {{#if abuse}}{{t "abuse" abuse}}{{#if (eq certainty "unsure")}} (unsure){{/if}}{{else}}unclear{{/if}}
  party: "{{#if name}}{{name}}, {{/if}}{{#if address}}{{address}}{{else}}no address{{/if}}"
  media: media outlet
  media-alert: >-
    This is a media outlet's domain. It can be interdicted, but never blocked or cancelled{{under clauses.media}}.
  unsure: >-
    The desk is not sure what kind of abuse this is, so it runs the strictest clock that might
    apply. Set the kind with #kind.
  doubtful: >-
    {{#if file}}The attached {{defang file}}{{else}}The mail{{/if}} also mentions {{unicode name}}. If that is complained of, reply
    "#domain add {{unicode name}}", or "#domain {{unicode name}}" to correct this case.
  pictured: >-
    A machine read {{unicode name}} in {{defang file}}, and may have misread it. Compare it with the
    picture. If it is the name complained of, reply "{{command}}".
  take-pictured: Take the name that was read in {{defang file}}
  from-file: "The domain is named in {{defang file}}."
  others: "It also complains of:"
  because: "because {{t 'ground' ground}}"
  refusal-proposed: >-
    The desk proposes to refuse the complaint, because {{t "ground" ground}}.
  refusal-automatic: "The refusal goes out by itself on {{when automaticAt}}, unless you step in."
  refusal-waits: It waits for your decision.
  unanswerable: no return address
  withheld: >-
    This may concern child sexual abuse, so its text, links and attachments are not sent on. It is
    in the mailbox, and "docket mail {{id}}" prints it.
  cut: >-
    This is cut short. "#show {{id}}" sends more, and "docket mail {{id}}" prints all of it.
  held-back: "Attachments that are not sent on, in case they are harmful: {{defang (join heldBack)}}."
  see-mail: '"docket mail {{id}}" prints it.'
  stranger: >-
    Unverified: the sender is not a known party to this case, and has been told nothing of it. If
    it is the registrant, say so with {{#if clocks.review}}#verify{{else if
    clocks.cure}}#answer{{else}}#contact{{/if}}.
  unverified: The address is the one on record, but the mail has no reply code, so it could be forged.
  undelivered: Mail not delivered
  undelivered-notice: >-
    "{{t 'notice' template}}" did not reach {{address}} ({{t 'label' role}}).
  relayed: The registrar has been asked to pass the notice on.
  new-contact: 'If you find a working address, reply "#contact {{role}} ADDRESS".'
  unsent: "A mail to {{address}} was not delivered."
  resend: 'Once the cause is mended, "docket outbox retry {{id}}" sends it again.'
  quarantined: A mail is in quarantine
  quarantined-alert: >-
    The desk could not handle this mail. It is kept, but has no number, answer or clock. Please
    look at it now: it may be an urgent complaint.
  bad-list: The domain list was not loaded
  old-list: The previous list stays in force until the file is mended.
  was-it-you: Did you send this?
  nothing-yet: A mail in your name gave a command, and nothing was done.
  it-was-me: Yes, do it
  answer-the-offer: "It said #confirm. Reply to the mail that made the offer, or give the command again here."
  not-you: If you did not send it, do not confirm. Someone is writing in your name.
  nothing-done: Nothing was done
  done: >-
    {{#if noted}}Noted{{else if done}}Done:{{#each done}} #{{name}}{{/each}}{{else}}Please
    confirm{{/if}}
  in-registry: Apply in the registry, if you have not yet
  delete: Then delete the registration.
  told: Who is told
  nobody-told: Nothing was sent to anyone outside.
  counting: "{{t 'clock' id}}, counted from {{when start}}:"
  letter: >-
    {{#if asksReview}}Request for review{{else}}{{t "letter" role}}{{/if}}
  ledger: Money, for the whole appeal
  entry: >-
    {{money amount currency}} from the {{payer}}: {{#if paidAt}}paid on {{day
    paidAt}}{{else}}owed{{/if}}
  sample: Domains drawn at random
  sample-how: Nobody has been told. If one is in breach, reply "#open DOMAIN KIND".
  record: >-
    It is attached as a PDF, and names the notifier. "#record registrant" sends a copy that does
    not.
  unmatched: Mail from the arbitrator matches no case
  unmatched-alert: >-
    It may start a deadline that the desk is not counting. If it concerns a case, reply "#move
    CASE". If it concerns a suspension that the desk has no record of, reply with "#open DOMAIN
    KIND", "#suspended on DATE" and the #forum step, one to a line.
  reserved: "Registered domains with a reserved name: {{total}}"
  shadow: >-
    Shadow mode: this is a trial. Nothing reaches outsiders or the registry, whatever this mail
    says was sent.
  confirmed: The registry has made the change.
  trusted: a trusted notifier, authenticated
  gone-live: The desk is live
  trial-closed: >-
    From now on its notices are sent. The cases of the trial have been closed, and nobody outside
    is told. Finish those that were open ({{total}}) by your earlier process.
  reason-sent: >-
    Your text, as it went out:
  unplaced: A mail waits for you to place it
  unplaced-alert: >-
    It is on no case, and its sender has had no answer. If it is a complaint, its deadlines count
    from its receipt.
  counts: >-
    It counts as the registrant's {{#if asksReview}}request{{else}}answer{{/if}}, from its
    receipt. If it was not meant as one, reply #noplea.
  offered: >-
    The domain is under a measure, and this may be its holder's answer. It does not count as that
    unless you reply {{#if clocks.review}}#verify{{else}}#answer{{/if}}, and then it counts from
    its receipt.
  aside: >-
    Mail set aside: {{total}}
  aside-how: >-
    The newest are first. "#show MAIL" shows one, and "#take MAIL" handles it as a person's, from
    its receipt.
  gathered-why: >-
    These came faster than anyone could read them one by one. The soonest deadline is first.
    "#show MAIL" sends any of them whole.
  gathered-unproved: >-
    Nothing has been done on these, and anyone can forge a From address. If one is yours, reply
    "#show MAIL" and confirm it there, or give its command again in reply to a brief.
  gathered-mail: >-
    Mail {{mailId}}{{#with mail}} from {{or from "no address"}}{{#if replyTo}} (answers go to
    {{replyTo}}){{/if}}, {{soon receivedAt}}{{#if subject}}: {{defang subject}}{{/if}}{{/with}}
  gathered-more: >-
    It has more text, files, warnings or an offer: "#show {{mailId}}".
  unknown-sender: >-
    Unverified: the sender is not a known party to this case, and has been told nothing of it.
  names-found: >-
    "#domain NAME" takes it as a complaint about one of the served names in it:
  deadline: >-
    {{#with case.clocks.[0]}}Next deadline {{soon due}}{{/with}}
  noted: >-
    Your words are kept as an internal note. The domain is as it was, and nobody outside was told.
  please-confirm: Please confirm
  offer-text: >-
    The text for the command, as it would go:
  files: >-
    With it:
  reply-to: >-
    {{replyTo}} — answers go there, and not to the sender
  stripped: >-
    A mail server refused this with its attachments, so it comes without them: {{defang (join
    files)}}. They are on the case page, and in "docket mail {{id}}".
  grounds: >-
    GROUND is one of: {{join (groundsOf)}}
  refuse-because: >-
    Refuse because {{t "ground" ground}}
  kept-as-note: >-
    If you meant no command, you need do nothing: your words are kept as an internal note.

brief: { complaint: New complaint, graver: Graver complaint, joined: Another complaint }

letter:
  complainant: The complainant has written
  registrant: The registrant has written
  registrar: The registrar has written
  expert: The expert has written
  stranger: Mail from an unverified sender
  host: The web host has written
  arbitrator: Mail from the arbitrator
  panelist: The panelist has written

level:
  reminder: Reminder
  escalation: Deadline about to be missed
  missed: Deadline missed
  overdue: Still overdue

headline:
  assigned: Case assigned
  recounted: A deadline now counts differently
  listed: The domain is now in the list
  still-unlisted: The domain is not in the new list
  cure-expired: The time to cure has ended
  media-cure-expired: The time to cure has ended
  media-authority: Investigators' decision on a media outlet
  unanswered: No answer came in time
  review-lapsed: The review period has ended
  appeal-lapsed: The time to appeal has ended
  appeal-incomplete: The appeal is incomplete
  fee-expired: The appellant's fee is overdue
  late-expired: It is too late to respond
  arbitrator-late: The arbitrator is late
  media-blocked: A media outlet's domain is blocked
  enforcement-failing: The registry has not made the change
  enforcement-overtaken: A command no longer fits the case
  enforcement-astray: The registry and the case disagree
  auto-blocked: Blocked on a trusted notifier's report
  closed-over-mail: The case closed with mail that nobody dealt with
  holder-changed: The holder has changed
  holder-replaced: The holder has changed
  registered-anew: The name has been registered anew
  expires: The name may expire during the case
  told-too-late: The registrant was told too late

news:
  assigned: "{{by}} has assigned the case to {{to}}."
  recounted: >-
    The settings or the calendar have changed. "{{t 'clock' clock}}" was announced for
    {{when announced}}, and that date stands. Counted today it would be {{when due}}.
  listed: The domain list now shows who holds it, so the case can go on.
  still-unlisted: The domain list has been renewed, and the domain is not in it.
  cure-expired: >-
    The registrant's time ended on {{when due}}. {{#if later}}Their notice went late, so the
    registration cannot be cancelled before {{when later}}.{{else}}The registration may now be
    cancelled, once any answer has been decided.{{/if}} The restriction stays until you decide.
  media-cure-expired: >-
    The registrant's time ended on {{when due}}. A media outlet's domain cannot be cancelled, so
    lift the ban or close the case with it in force.
  media-authority: >-
    The decision calls for a block, which the policy forbids for a media outlet. This needs legal
    advice.
  unanswered: >-
    "{{t 'clock' clock}}" ended on {{when due}}.
  review-lapsed: It ended on {{when due}} with no decision, so the registrant may now appeal.
  appeal-lapsed: >-
    It ended on {{when due}}, and no filing is on record. One made in time may still be on its way
    from the arbitrator, and #forum records it even on a closed case.
  appeal-incomplete: >-
    The time ended on {{when due}}. It needs both the filing and the notice to the registry, and
    only one is on record.
  fee-expired: >-
    It was due on {{when due}}, and is not recorded as paid. The arbitrator then dismisses the
    appeal without prejudice.
  late-expired: >-
    The time for a late submission ended on {{when due}}. The appeal goes on without our response,
    and is not won by default.
  arbitrator-late: >-
    "{{t 'clock' clock}}" was due on {{when due}}, and is not recorded. "#reply arbitrator" can
    ask after it.
  media-blocked: >-
    The domain list now marks it as a media outlet's, which may not be blocked. Reply #media to
    reduce the block to a ban on operations, or "#media no".
  enforcement-failing: "{{defang reason}}. The desk keeps trying."
  enforcement-overtaken: >-
    The case changed while the registry was being asked, so the command has been dropped. Check
    that no failed attempt took effect there.
  enforcement-astray: >-
    The registry changed the restriction to "{{t 'restriction' to}}" just as the case moved on,
    and the command could not be recorded. Put the registry right by hand now.
  auto-blocked: >-
    It came from {{notifier}}, and no person has looked at it. If it is wrong, reply #lift.
  closed-over-mail: >-
    The measure stays, and the registrant's time has ended. One of these may be their own, and
    still counts from its receipt if you say so: {{#each mails}}mail {{mailId}}{{#if from}} from
    {{from}}{{/if}} ({{day at}}). {{/each}}"#show MAIL" shows one.
  holder-changed: >-
    It was held by {{t "staff" "party" name=was.registrantName address=was.registrantEmail}}, who
    keeps their rights. Say below whether the new holder is another
    person.
  holder-replaced: >-
    It was held by {{t "staff" "party" name=was.registrantName address=was.registrantEmail}}, and
    is now held by {{t "staff" "party" name=is.registrantName address=is.registrantEmail}}.
    Neither has been told of the case, and notices would go to the new holder. Check that the
    complaint is about them.
  registered-anew: >-
    It was held by {{t "staff" "party" name=was.registrantName address=was.registrantEmail}}, who
    keeps any review, appeal or refund. A further complaint opens a new case. Check that the name
    carries no status that this case set. If it is the same registration after all, reply "#holder
    same".
  expires: >-
    If the name lapses, the registrant loses it whoever is right. Make sure that it can be
    renewed, or that it is not deleted, until the case ends.
  told-too-late: >-
    The desk was not running, or had the request in the wrong place. So the registrant hears only
    now of a time to appeal that ended on {{when due}}. {{#if extendable}}Give them a new date
    with "#extend agreed appeal to DATE".{{else}}If they appeal promptly, do not object to the
    delay.{{/if}}

clock:
  refusal: Refuse or accept the complaint
  block: Block and notify
  cure: Registrant's time to cure or explain
  lift: Decide on the registrant's answer
  cancel-notice: Decide on cancellation and notify
  interdiction: Interdict and notify
  expert-choice: Decide on expert review
  expert-internal: Finish the registry's own review
  expert-external: External expert's opinion
  opinion-notice: Review the opinion and notify
  next-step: Take the next step
  action: Decide on the complaint
  referral: Registrar's time to answer
  warning: Registrant's time to answer the warning
  inspection: Competent Organization's opinion
  withheld-notice: Send the withheld notice
  sign-off: Have the record signed by both sides
  arbitrator-mail: Record the arbitrator's mail
  result: Tell the complainant the result
  registrar-report: Registrar's report of its own measure
  initial-notice: Registrant's time for an Initial Notice
  review-request: Registrant's time to ask for review
  review: Lift or uphold
  appeal: Registrant's time to appeal
  fee: Appellant's time to pay
  forward: Arbitrator's forwarding of the appeal
  response: File the registry's response
  reply: Appellant's time to reply
  strike: Time to strike the panelist
  disqualify: Time to seek disqualification
  decision: Panelist's decision
  material: Supply what the panelist asked for
  late: Time to respond late, for a fee
  implement: Implement the decision
  refund: Repay the appellant's fee
  urs-lock: Lock the domain
  urs-response: Registrant's time to respond
  urs-extended: Registrant's time to respond, if extended
  urs-appeal: Registrant's time to appeal
  placing: Place the mail

day: { working: working day, working-weekend: working weekend, weekend: weekend, holiday: holiday }

stage:
  new: awaiting a decision
  refusal-proposed: refusal proposed
  blocked: blocked, awaiting the registrant
  interdicted: interdicted
  to-block: to be blocked
  answered: the registrant has answered
  expert-review: under expert review
  opinion-received: the expert has written
  cure-expired: the time to cure has ended
  refused: closed, refused
  lifted: closed, restriction lifted
  cancelled: closed, registration cancelled
  closed: closed
  merged: merged into another case
  referred: referred to the registrar
  warned: the registrant has been warned
  inspected: with a Competent Organization
  registrar-measure: restricted by its registrar
  suspended: suspended
  decided: decided
  under-review: under review
  late-request: review requested late
  appeal-open: the registrant may appeal
  appealed: under appeal
  stayed: appeal stayed by a court
  appeal-won: the appellant has won
  urs-locked: locked for a URS dispute
  urs-misdirected: locked for a URS dispute
  urs-served: awaiting the registrant's response
  urs-responded: awaiting the determination
  urs-upheld: decided for the trademark's holder
  urs-appealed: under appeal
  unplaced: waiting to be placed

restriction:
  none: none
  locked: operations banned
  blocked: blocked
  cancelled: cancelled

doubt:
  unread-attachment: The mail has a part that the desk could not read.
  doubtful-name: The mail mentions a name in a served zone.
  stale-directory: The domain list is older than the complaint, so check the registry itself.
  provider: The provider has checked the name, so the list may be wrong.
  judgement: The desk cannot judge whether there is abuse besides the claim.
  held: Someone has stepped in.

unread:
  image: "The desk cannot read the picture {{defang filename}}."
  encrypted: The mail is encrypted, and the desk cannot read it.
  tnef: "The desk cannot open Outlook's {{defang filename}}."
  format: "The desk cannot read {{defang filename}}."
  scan: "{{defang filename}} is a scan, and the desk has not read it."
  password: "{{defang filename}} has a password, so the desk has not read it."
  damaged: "{{defang filename}} is damaged, so the desk has not read it."
  limit: "{{defang filename}} is past a limit on size, time or number, so the desk has not read it."
  long: The mail's text is very long. The desk has read its start, its end and the lines with new names.
  partly: "The desk has read only part of {{defang filename}}."
  pictures: "The desk has read the text of {{defang filename}}, but not its pictures."
  recognized: "Only a machine has read {{defang filename}}, and it may have missed or misread names."

distrust:
  no-token: It was not a reply to the desk's own mail to you, and anyone can forge a From address.
  old-token: It answered a mail that is too old to prove who you are, or that has been exported.
  no-dmarc: >-
    Our mail server found that it failed DMARC, so it may be forged. A confirmation must pass.
  automatic: Its headers or subject call it automatic, so an inbox rule may have sent it.
  no-verdict: >-
    Our mail server gave no DMARC verdict on it, as is usual for mail within one provider or
    through a list.
  alias: >-
    It answered a mail to you, but came from {{or from "a list that hides its author"}}. If that
    address is yours, it can be added to your aliases in the settings.

notice:
  acknowledged: Complaint registered
  numbers: Numbers of complaints
  received: Message received
  refused: Complaint refused
  blocked: Notice of the restriction
  interdicted: Operations banned
  lifted: Restriction lifted
  cancelled: Registration cancelled
  answer-rejected: Answer not accepted
  party-reminder: Reminder
  opinion-abuse: Violation confirmed
  opinion-none: No violation found
  expert-file: Request for an opinion
  expert-explanation: The registrant's explanation
  expert-released: Review stopped
  media-advice: Advice to write to the regulator
  closed: Case closed
  reply: Message from staff
  news: News of the case
  referred: Complaint referred
  warning: Warning of a suspension
  suspended: Notice of the measure
  result: Result of the complaint
  remove-content: Request to remove content
  record: Case record
  record-copy: Case record
  request-received: Request received
  appeal-open: How to appeal
  no-review: No review is open
  appeal-noticed: Notice of appeal received
  appeal-lost: Appeal decided for the registry
  refunded: Fee repaid
  urs: Notice of the URS measure
  forum-response: Response
  forum-late-response: Late response
  forum-proof: Proof that the appeal is barred
  forum-removal: Notice of Removal
  forum-disqualification: Request to disqualify
  forum-extension: Request for an extension
  extension-agreed: Agreed extension
  forum-material: Additional material
  forum-settlement: Notice of Settlement
  forum-correction: Request for a correction
  not-a-plea: Message not taken as an answer
  brief: Brief
  letter: Letter shown to staff
  correction: Correction

money:
  filing: Filing fee
  extension: Extension fee
  late: Late fee
  refund: Refund to the appellant

flag:
  reserved: >-
    "{{unicode label}}" is a reserved name.
  confidential: "Confidential: the registrant is told nothing until #notify."
  ordered: >-
    {{t "ordered" by}} The registry offers no review of it.
  no-record: The desk has no record of this suspension. Give its date with "#suspended on DATE".
  unverified-request: >-
    The request came from {{or from "no address"}}, which is not the registrant's address. It
    counts for now, and #verify makes its sender their representative.
  late-request: The request came after its last day, {{day date}}.
  grace: The request came after {{day date}}, and is taken as in time.
  lacks-request: >-
    The desk knows few words, and found none that ask to lift. The request counts all the same.
  lacks-reasons: The request is short, and reasons may follow.
  appeal-early: The appeal was filed before the review period ended, and may be premature.
  appeal-late: The appeal is late, and so barred.
  appeal-arguable: The appeal is late by our reading, but the appellant can argue otherwise.
  appeal-no-request: No timely request for review came before the appeal.
  appeal-excluded: The rules do not cover this suspension.
  appeal-unknown: The appeal may be late. Give its date with "#forum filed on DATE".
  official: >-
    The notice may be from a court, the police or an authority. Say which with #notifier. If it is
    an order, use "#suspend ordered".
  not-noticed: The appellant has not sent the registry notice of the appeal.
  not-filed: >-
    Notice of an appeal came on {{day date}}, but no filing with the arbitrator is on record.
  no-consent: >-
    No consent to process personal data has come from {{join addresses}}. Use their data only to
    handle the complaint.
  similar: A similar complaint is in {{ref}}. "#refuse similar" is open to you.
  organization: It comes from {{organization}}, a Competent Organization.
  digits-for-letters: The name has digits in place of letters, which may mislead.
  named-by-link: >-
    The complaint gives a link or a subdomain. Check that the case has the right name.
  awaited: >-
    The registry has not yet confirmed the change to "{{t 'restriction' to}}". Until it does, no
    notice goes and the clock runs.
  unanswered-request: >-
    The registrant cannot be answered, or told how to appeal, while the case is confidential.
  merged: >-
    It was merged into {{ref}}.
  successor: >-
    The directory now names another holder: {{t "staff" "party" name=is.registrantName
    address=is.registrantEmail}}. They have been told nothing, and notices still go to the former
    one.
  superseded: >-
    The name has been registered anew, by {{t "staff" "party" name=is.registrantName
    address=is.registrantEmail}}. This case is about the old registration, and changes nothing in
    the new one.
  expires: >-
    The registration ends on {{day date}}, before a period of this case does.
  silence-asked: >-
    The mail seems to be an official's, and asks that the registrant be told nothing.
    #confidential keeps the case from them.
  records-asked: >-
    An investigator seems to ask for the registry's records. Check who they are. "docket export"
    writes a case's record, and #reply sends files.

gathered:
  brief: >-
    {{count}} {{#if urgent}}urgent {{/if}}complaints
  letter: >-
    {{count}} letters{{#if urgent}} on urgent cases{{/if}}
  unplaced: >-
    {{count}} mails wait for you to place them
  confirm: >-
    {{count}} unproved mails in your name

gathered-plea:
  counts: It counts for the registrant.
  offered: >-
    It may be the registrant's, and counts only if you say so.

lead:
  overdue: OVERDUE
  urgent: URGENT
  due: >-
    Due {{shortDay due}}
  none: Not urgent

kind:
  phishing: phishing
  malware: malware
  botnet: botnet
  pharming: pharming
  attack: attack
  csam: CSAM
  illegal-content: illegal content
  copyright: copyright
  obscene-name: obscene name
  spam: spam
  false-data: false data
  undeclared-use: undeclared use
  fraud: fraud
  trademark: trademark
  other: other abuse
  illegal-opioids: opioids
  misleading-name: misleading name

passage:
  quoted: >-
    It quotes this:
  typed-in: >-
    Within its quotation of our notice, these words are not ours:
  forwarded: >-
    It forwards this:
  html: >-
    Only in its HTML version:
  enclosed: >-
    This mail is attached to it:
  headers: >-
    The headers that show where that mail came from:
  attached: >-
    This text is attached to it:
  document: >-
    This document is attached to it:
  picture: >-
    A machine read this in a picture, and may have misread it:

left-out:
  above: The words above the command were not sent.
  below: The words below the quotation were not sent.
