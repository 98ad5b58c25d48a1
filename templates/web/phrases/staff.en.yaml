# The words of the pages. Each may use Handlebars, and is escaped where a page shows it.
sign-in:
  title: Staff sign-in
  email: Your work address
  how: There is no password. We mail you a link.
  send: Mail me a link
  sent: >-
    If that is a staff address, a link is on its way. It works once, for {{minutes}} minutes.
  as: You are signing in as {{email}}.
  spent: It has been used already, or has run out.

board:
  shadow: "Shadow mode: nothing reaches outsiders or the registry, and the forms are closed."
  awaited: waiting for the registry
  hold: legal hold
  deeper: Search mail, notes and closed cases too
  found-title: Cases that mention it
  title: Open cases
  closed-title: Closed cases
  all: All
  deadline: Next deadline
  search: Search
  search-hint: Domain, number, party
  policy: Registry
  any: All
  nobody: Nobody
  state: Cases
  open: Open
  closed: Closed
  show: Show
  empty: No case matches.
  confidential: confidential
  zones: Each time is in its own registry's zone.
  quarantined: "Mail in quarantine: {{quarantined}}. It may hold an urgent complaint."
  unpublished: "Decisions to approve for publication:"
  aside: >-
    Mail set aside: {{aside}}
  urgent: Urgent
  protected: protected
  look-alike: look-alike
  differs: registry differs
  to-filters: Search and filters
  differing: >-
    The registry does not show the change that these cases record:

case:
  was-due: "Deadline: {{day due}}"
  more-complaints: "Further complaints, in the timeline: {{moreComplaints}}."
  clocks: Deadlines
  facts: The case
  timeline: Timeline
  counting: How the days were counted
  counted-from: Counted from {{soon start}}.
  how: >-
    A button opens a mail to the desk. Nothing happens until you send it from your own address.
  merged: This case was merged into
  mail-from: Mail from {{or sender "no address"}}
  by-form: Web form, sender unverified
  to-staff: Mail to staff
  as-of: as of {{soon at}}
  delivery: Delivery
  files: Attachments
  size: "{{kilobytes}} kB"
  harmful: Files are only ever downloaded. One may be the very malware that is complained of.
  withheld: >-
    This may concern child sexual abuse, so links, text and attachments are hidden. You can
    release them to yourself for an hour, and the timeline will say that you did.
  release: Release them to me
  released: Hidden content released to {{email}}
  background: What is known of the name
  complaint: >-
    Complaint {{this.number}}
  complaint-withheld: It may concern child sexual abuse, so its text is not shown here.
  whole-mail: The whole mail

delivery:
  withheld: "withheld in shadow mode"
  waiting: waiting
  sent: sent
  failed: failed
  returned: returned
  held: to go with others
  gathered: sent with others

clock-state:
  met: met
  late: met late
  expired: ran out
  withdrawn: no longer applies
  paused: paused

event:
  enforcement-awaited: >-
    {{#if awaited}}Asked of the registry system: {{t "restriction" awaited}}{{else}}The registry
    system is no longer awaited{{/if}}
  legal-hold-set: Legal hold {{#if held}}placed{{else}}released{{/if}}
  exported: Exported{{#if released}}, with what is withheld{{/if}}
  fees-lapsed: The unpaid filing fees lapse
  opened: Case opened
  complaint-registered: Complaint {{join numbers}} registered
  classified: 'Kind: {{t "staff" "kind"}}'
  domain-corrected: Domain corrected to {{unicode domain}}
  holder-listed: Held by {{holder.registrantName}}, through {{holder.registrar}}
  contact-set: 'New address. {{t "label" party}}: {{address}}'
  mail-undelivered: Mail to {{address}} was not delivered
  media-set: Marked as {{#unless media}}not {{/unless}}a media outlet's
  authority-decided: Investigators' decision recorded
  refusal-proposed: Refusal proposed, because {{t "ground" refusal.ground}}
  refusal-dropped: Refusal no longer proposed
  held: Nothing will go out by itself
  ordered: '{{t "ordered" by}}'
  restricted: >-
    {{#if content}}Content to be removed{{else if (eq to "none")}}Restriction
    lifted{{else}}Restriction: {{t "restriction" to}}{{/if}}{{#if byRegistrar}} (by the
    registrar){{/if}}
  content-withheld: Links and attachments are no longer sent on
  confidence-set: "{{#if confidential}}Kept{{else}}No longer kept{{/if}} from the registrant"
  answer-received: Registrant's answer recorded
  answer-decided: Answer {{#if accepted}}accepted{{else}}rejected{{/if}}
  expert-engaged: "Expert review started{{#if address}}: {{address}}{{/if}}"
  expert-replied: The expert replied
  opinion-awaited: The opinion is still awaited
  opinion-recorded: 'Opinion: {{#if (eq opinion "none")}}no {{/if}}violation'
  note-added: Note
  replied: 'Message from staff. {{t "label" party}}:'
  assigned: Assigned to {{or to "nobody"}}
  closed: Case {{t "stage" outcome}}
  reopened: Case reopened
  clock-moved: '{{t "clock" id}}: now due {{soon due}}'
  clock-missed: 'Deadline missed: {{t "clock" id}}'
  clock-recounted: 'Counted again under new settings: {{t "clock" id}}'
  review-requested: >-
    Review requested{{#if request.late}} late{{/if}}{{#unless request.verified}}, by an unverified
    sender{{/unless}}
  review-verified: Request verified
  review-ended: >-
    {{#if (eq ending "upheld")}}Suspension upheld{{else if (eq ending "lapsed")}}The review period
    ran out{{else}}No review is open{{/if}}
  review-resumed: Review opened
  review-dropped: Earlier request set aside
  upheld-after-lapse: Upheld after the review period
  appeal-noticed: Notice of appeal received
  appeal-opened: Appeal begun
  appeal-judged: >-
    {{#if (eq standing "in-time")}}The appeal is in time{{else}}The appeal's standing is in
    question{{/if}}
  appeal-numbered: Appeal numbered {{this.number}}
  appeal-advanced: 'Appeal: {{t "milestone" step}}'
  panelist-named: The panelist is {{address}}
  extension-granted: 'Extended: {{t "clock" extension.clock}}'
  appeal-ended: Appeal {{t "ending" ending}}
  money-owed: '{{t "money" entry.item}}: {{money entry.amount entry.currency}} owed'
  money-paid: '{{t "money" item}}: paid'
  mail-offered: >-
    Mail {{mailId}} may be the registrant's answer
  mail-moved: >-
    Mail {{mailId}} moved to {{to}}
  complainant-set: >-
    The complainant's address is now {{address}}
  answer-withdrawn: >-
    Mail {{mailId}} was no answer
  request-withdrawn: The mail was no request for review
  representative-dropped: The representative is one no longer
  undone: >-
    Taken back: {{#each commands}}#{{this}} {{/each}}
  holder-changed: >-
    {{#if anew}}Registered anew by{{else}}The directory now names{{/if}} {{holder.registrantName}}
  holder-settled: >-
    {{#if former}}The former registrant, {{former}}, stays a party{{else}}The holder is the
    same{{/if}}
  refund-lapsed: No refund is owed
  protection-marked: >-
    {{#if marked}}The name was marked as protected{{else}}The mark of protection was taken
    off{{/if}}
  registry-differs: >-
    The registry's data differs from the case
  difference-ended: >-
    {{#if (eq ending "applied")}}Staff say that the registry has been put right{{else if (eq
    ending "agrees")}}The registry agrees with the case{{else if (eq ending "unlisted")}}The
    directory no longer has the name{{else}}The change is no longer compared with the
    registry{{/if}}

milestone:
  filed: filed
  paid: fee paid
  notified: sent to the registry
  responded: the registry responded
  forwarded: response sent to the appellant
  replied: the appellant replied
  appointed: panelist appointed
  struck: panelist struck by the appellant
  removed: panelist struck by the registry
  challenged: disqualification requested
  disqualified: panelist disqualified
  submitted: the panelist has the file
  requested: more material requested
  corrected: decision corrected
  stayed: stayed by a court
  resumed: resumed
  decided: decided

held:
  quarantine: >-
    Mail that the desk could not handle. It has no number, answer or clock until it is tried
    again.
  outbox: Notices that are waiting, have failed or came back.
  retry: Try again
  send: Send now
  no-mail: The quarantine is empty.
  no-notices: Everything has been sent.
  aside: >-
    Machines' mail and spam that concern no served name. Taking one up handles it as a person's
    mail, from its receipt.
  take: Take up
  none-aside: No mail is set aside.

calendar:
  title: Deadlines in your calendar
  name: Abuse desk deadlines
  lead: >-
    Subscribe to this address in your calendar. It has the deadlines of the cases in your digest,
    and keeps up by itself.
  address: Your private address
  private: >-
    Anyone who has it can read the references, domains and dates. If it has got out, replace it.
  renew: Replace the address

report:
  from: From
  to: To
  by: By
  complaints: Complaints
  cases: Cases
  restricted: Domains restricted
  met-total: Deadlines met
  missed-total: Deadlines missed
  periods: Complaints by period
  kinds: Complaints by kind
  registrars: Complaints by registrar
  more: The CSV has {{moreRegistrars}} more.
  measures: Gravest measure in each case
  outcomes: Outcomes
  time: Time from complaint to block
  median: >-
    Half within {{median.hours}} h {{median.minutes}} min, and nine in ten within {{p90.hours}} h
    {{p90.minutes}} min.
  appeals: Appeals
  reviews: "Reviews by the registry: {{count}}."
  deadlines: The registry's deadlines under its policy
  met: Met
  missed: Missed
  running: Running
  unknown: not known
  none: None in this period.
  how: >-
    A case counts on the day of its first complaint, in UTC, with all that has happened in it
    since. Purged cases still count.

step:
  day: day
  week: week
  month: month
  quarter: quarter
  year: year

outcome:
  open: still open
  refused: refused
  lifted: restriction lifted
  cancelled: registration cancelled
  closed: closed

band:
  1h: up to 1 hour
  3h: 1 to 3 hours
  24h: 3 to 24 hours
  3d: 1 to 3 days
  longer: over 3 days

sample:
  banner: This is the sample registry, and no mail leaves it.
  title: Sent mail
  public: Public pages
  lead: >-
    Here is all that the desk has sent, to staff and outsiders alike. Open a "New complaint" and
    answer it with #block, then answer the registrant's notice as the registrant.
  write: Write a new mail to the desk
  to: To
  text: Text
  domains: "The sample's domains:"
  send: Send
  reply: Reply as its recipient
  follow: Open the link in this mail
  find-link: Find it in the sent mail
  withheld: This mail quotes a case that is now withheld.

hint-tag:
  for-abuse: made for abuse?
  compromised: compromised?
