# The words of the pages. Each may use Handlebars, and is escaped where a page shows it.
nav:
  skip: Skip to the content
  menu: Sections
  desk: Abuse desk
  board: Board
  quarantine: Quarantine
  outbox: Outbox
  report: Report
  calendar: Calendar
  sign-out: Sign out
  pages: Pages
  previous: Previous
  next: Next
  page: Page {{page}} of {{last}}
  aside: Set aside

offer:
  complaint: Report abuse
  appeal: How to appeal
  review: Ask for a review
  decisions: Decisions

home:
  title: Domain abuse and appeals
  lead: Choose the registry by the ending of the domain name. You need no account.

refusal:
  "400": That could not be read
  "403": That is not allowed
  "404": There is no such page
  "410": This link no longer works
  "413": That is too large
  "429": Too many tries
  "500": Something went wrong
  "503": This form is not open yet

advice:
  "400": Go back, check what you entered, and send it again.
  "403": Nothing was done. Open the page on this site, and try from there.
  "404": If you came by a link in a mail, check that all of it was copied.
  "410": If we have written to you since, use the link in that letter.
  "413": Nothing was sent. Go back, and attach at most {{megabytes}} MB in all.
  "429": Nothing was sent. Try again in an hour.
  "500": The fault is ours. Please try again in a few minutes.
  "503": Nothing can be sent from this page for now.

form-title:
  complaint: Report an abusive domain
  review: Ask us to review a suspension

form-lead:
  complaint: >-
    We take complaints day and night. Each gets a number, and is examined under the registry's
    policy.
  review: >-
    This is the first step of an appeal, and it is free. Your request counts from the moment you
    send it.

form-domain:
  complaint: Domain name, or the address of the page
  review: The suspended domain

form-text:
  complaint: What is wrong
  review: Why the suspension should be lifted

form-hint:
  complaint: Say what you saw, where and when. Name the clause of the policy, if you know it.
  review: Say who you are to the domain, and what you have mended or why there was no abuse.

form-email:
  complaint: For the complaint's number and its outcome. You may leave it empty.
  review: A form cannot prove who you are, so we also write to the registrant's address on record.

form-send:
  complaint: Send the complaint
  review: Send the request

form:
  more-zones: and others
  all-zones: All its zones
  zones: "In these zones:"
  unsure: I am not sure
  files: Files (optional)
  files-hint: Up to {{limits.files}} files, and {{limits.megabytes}} MB in all.
  never-attach: "Never attach images of child abuse: the page's address is enough."
  name: Your name or organization (optional)
  email: Your email address
  consent: >-
    I consent to the processing of my personal data by the registry, and by those whom it engages
    to handle this complaint{{under clauses.contents}}.
  by-mail: You can also write to
  instead: You can always write to
  not-sent: Nothing has been sent yet.
  attach-again: Please attach your files again.

problem:
  domain: Give one domain name with its ending.
  outside: This registry does not operate that domain. Please turn to the domain's registrar.
  text: Tell us what this is about.
  long: The text is too long. Put the rest in a file.
  files: Attach at most {{limits.files}} files, and {{limits.megabytes}} MB in all.
  name: The name is too long.
  email: Give one email address, like name@example.org.
  consent: Give your consent, or leave out your name and address.
  day: Give a day like 2027-01-31.
  span: Check the two days. A long span needs a longer step.
  personal: "Not published. Take out this personal data first: {{join personal}}"
  confidential: "Not published. The case is confidential until #notify."
  shadow: Not published. Nothing is, in shadow mode.
  decision: Not published. It needs a title and a text of at most 200,000 characters.

receipt:
  complaint: We have your complaint
  review: We have your request
  when: It reached us on {{when at}}.
  awaited: Its number will appear here in a few seconds.

receipt-next:
  complaint: >-
    Keep this page's address: it will show the outcome. If you gave an email address and the
    domain is in our records, we will write to you too.
  review: >-
    Our staff will read it. The dates of the review go to the registrant's address on record. If
    you can, also reply from that address to our notice of the suspension, which proves that the
    request is yours.

status:
  title: Where things stand
  letters: Our letters to you
  nothing: There is nothing to show at this link.
  how: >-
    To write to us, reply to any of our letters. Anyone with this link can see this page, so keep
    it to yourself.

promised:
  review: The registry's review ends by
  lift: We will decide on your answer by

standing:
  examining: The matter is being examined.
  closed: The matter is closed.
  refused: The complaint was refused.
  acted: The registry has taken a measure against the domain.
  locked: Operations on the domain are banned. Its site and mail still work.
  blocked: The domain is suspended.
  cancelled: The registration has been cancelled.
  content: The registry has decided that content must be removed.
  lifted: The restriction has been lifted.

appeal:
  title: If your domain was suspended
  lead: >-
    You can ask the registry to lift the suspension, and then appeal to {{or
    policy.arbitrator.name "an independent arbitrator"}}. Each step has a last day.
  calculator: Find your last day
  suspended: My domain was suspended on
  count: Count
  last-day: Your request must reach the registry by
  passed: >-
    That day has passed. Write to us all the same, and say when you learned of the suspension.
  procedure: The procedure
  ask: >-
    Within {{within request.period}} of the suspension, write to {{policy.reviewAddress}}. Ask for
    it to be lifted, and give your reasons{{under request.clause}}.
  use-form: Or use the form.
  review: >-
    The registry has {{within clocks.review.period}} to review it. If it refuses or stays silent,
    you may appeal{{under clocks.review.clause}}.
  file: >-
    File your appeal with {{or policy.arbitrator.name "the arbitrator"}}{{#with
    policy.arbitrator.email}} at {{this}}{{/with}} within {{within (or clocks.appeal.strictPeriod
    clocks.appeal.period)}} of the refusal, or of the review period's end if that is
    earlier{{under clocks.appeal.clause}}. We write to you with the exact day.
  notice: In the same time, send notice of it to {{policy.addresses.appeals}}.
  pages: It may have at most {{policy.pages.appeal}} pages besides annexes.
  response: >-
    The registry responds within {{within clocks.response.period}}{{under
    clocks.response.clause}}.
  reply: You may reply within {{within clocks.reply.period}}{{under clocks.reply.clause}}.
  decision: >-
    A panelist decides on the papers, within {{within clocks.decision.period}} of receiving
    them{{under clocks.decision.clause}}.
  provisional: These periods are provisional. Act early if you can.
  costs: What it costs
  free: The request to the registry is free.
  fee: >-
    An appeal costs you {{money policy.fees.appellant policy.fees.currency}}{{#if
    policy.fees.registry}}, and the registry pays a further {{money policy.fees.registry
    policy.fees.currency}}{{/if}}{{under clauses.fees}}.
  fee-due: >-
    If your fee is not paid within {{within clocks.fee.period}} of filing, the appeal is
    dismissed{{under clocks.fee.clause}}.
  fee-extension: >-
    A second extension of time costs {{money policy.fees.extension policy.fees.currency}}{{under
    clauses.extension}}.
  fee-late: >-
    A late submission, where one is allowed, costs {{money policy.fees.late
    policy.fees.currency}}{{under clocks.late.clause}}.
  refund: >-
    If you win, the registry repays your filing fee within {{within clocks.refund.period}}.
    Lawyers' fees are not repaid{{under clocks.refund.clause}}.
  no-fee: The policy sets no fee for the appeal itself. Ask the arbitrator before you file.
  effect: The legal effect
  barred: If you miss a last day, you lose the right to appeal.
  binding: >-
    The panelist decides only whether the registry applied its policy reasonably. The decision
    binds you and the registry{{under clauses.standard}}.
  result: >-
    If you win, the registry carries out the decision{{#if clocks.implement.clause}} within
    {{within clocks.implement.period}}{{under clocks.implement.clause}}{{/if}}. If you lose, the
    domain stays suspended.
  immunity: >-
    By taking part, you agree not to sue the arbitrator or the panelist over the appeal, and to
    pay their costs if you do{{under clauses.immunity}}.
  published: The decision is published, without personal data{{under clauses.publication}}.
  ordered: >-
    A suspension that a court or an authority ordered cannot be appealed in this way{{under (or
    clauses.ordered clauses.scope)}}.
  summary: This is a summary, and not legal advice. The text that governs is the

decision:
  all: Arbitral decisions
  lead: Decisions are published with personal data taken out{{under clauses.publication}}.
  none: No decision has been published yet.
  title: The decision's public text
  how: >-
    The draft is the arbitrator's last mail and its PDFs, with the names, addresses and numbers
    that the desk knows masked. Read all of it: other personal data is yours to take out.
  heading: Title
  text: Text
  publish: Approve and publish
  approve: The decision is not published yet. Approve its text.
  edit: The decision is published. Change its text.
  approved: Approved by {{approvedBy}} on {{when at}}.
  withdraw: Take it down

ending:
  appellant: decided for the appellant
  registry: decided for the registry
  dismissed: dismissed
  withdrawn: withdrawn
  settled: settled
  pending: pending
