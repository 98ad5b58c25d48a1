# Wordings that notices to outsiders and to staff share. Each may use Handlebars.
format:
  day: d MMMM yyyy
  short-day: d MMM
  soon: d MMM HH:mm
  time: d MMMM yyyy, HH:mm
  moment: d MMMM yyyy 'at' HH:mm

zone:
  Europe/Samara: Samara time
  Europe/Moscow: Moscow time
  America/New_York: New York time
  Asia/Kolkata: India time
  UTC: universal time

within: { minutes: minutes, hours: hours, days: days, business days: business days }
within-one: { minutes: minute, hours: hour, days: day, business days: business day }

label:
  translation: Русский текст приведён ниже.
  closing: >-
    To write to us, just reply to this message and keep its subject. This notice is given under
    the {{policy.title}}.
  clause: "clause\u00A0{{clause}}"
  clauses: "clauses {{clause}}"
  term: >-
    {{#if clause}}Under {{cite clause}}.{{/if}} {{#if advised}}{{#unless (passed advised)}}Keep to this date to be safe. By the
    registry's count the last day is {{day due}}, but the rules can be read more strictly.{{/unless}}{{/if}} {{#if
    provisional}}The date is provisional.{{/if}}
  token: Reply code
  punycode: In Punycode
  number: Complaint number
  domain: Domain
  no-domain: No domain named
  case: Case
  why: Why
  violation: "The {{#if suspected}}suspected {{/if}}violation is {{t 'abuse' abuse}}{{under abuseClause}}."
  reason: "Our staff add:"
  links: "The addresses reported to us, altered so that they cannot be opened by accident:"
  relay: We have no working address for the registrant. Please pass this notice on today.
  appeal-number: >-
    {{or policy.arbitrator.name "Arbitrator's"}} case number
  masked: >-
    We give only the zone of a name that is not registered, since we cannot check who sent it to
    us.
  passed: >-
    That date has already passed, because this notice is late. If you were to do something by
    then, reply at once, and our staff will look at it.

origin:
  complaint: The registry has examined a complaint about the domain.
  inspection: "The registry has inspected the domain{{under clauses.inspection}}."
  authority: "The registry has received a decision of an investigative body{{under clauses.authority}}."
  appeal: The registry suspended the domain under its policy.

abuse:
  phishing: phishing
  malware: distribution of malware
  botnet: control of a botnet
  pharming: pharming
  attack: interference with other people's devices
  csam: child sexual abuse material
  illegal-content: unlawful or prohibited content
  copyright: infringement of copyright
  obscene-name: an obscene or immoral domain name
  spam: spam
  false-data: false registrant data
  undeclared-use: use for a purpose other than the one declared
  fraud: fraud
  trademark: a trademark claim
  other: other abuse
  illegal-opioids: illegal sale of opioids
  misleading-name: a misleading domain name

ground:
  no-domain: it names no domain
  outside-zone: the domain is outside the zone that this registry operates
  unregistered: the domain is not registered
  unclear: it is not clear what is complained of
  inaccurate: the information in it is inaccurate
  incomplete: the information in it is incomplete
  irrelevant: it does not concern a violation of the policy
  other: of the reason given below
  trademark: the policy does not cover rights holders' claims to a domain name
  incorrect-name: the domain name in it is not correct
  www: it gives the domain name with "www"
  similar: it is similar to an earlier complaint
  not-provider: a URS complaint must be filed with the dispute's provider

ordered:
  court: A court ordered the suspension.
  authority: A government authority ordered the suspension.
  police: A law enforcement agency ordered the suspension.

measure:
  blocked: >-
    We have examined the complaint, and the domain has been {{#if
    clocks.cure}}blocked{{else}}suspended{{/if}}.
  locked: We have examined the complaint, and the domain has been locked against changes.
  remove-content: We have examined the complaint, and decided that the content must be removed.
  no-action: We have examined the complaint, and decided to take no action.
  suspend: We have examined the complaint. The domain was suspended, and has since been restored.
  pending: This is where your complaint stands.

awaited:
  cure: >-
    The domain is still restricted. Reply to tell us that the violation has been remedied, or to
    explain why there was none.
  expert-external: We are waiting for your opinion.
  inspection: We are waiting for your opinion.
  referral: We are waiting to hear what you found and did about the abuse that we reported.
  warning: We are waiting to hear that the abuse has stopped, or that there was none.
  initial-notice: >-
    If you want the suspension lifted, write to {{policy.reviewAddress}} and say why. Without that
    request you cannot appeal.
  review-request: >-
    If you want the decision reviewed, write to {{policy.reviewAddress}} with your reasons and
    evidence. Without that
    request you cannot appeal.
  appeal: >-
    If you mean to appeal and have not yet done so, follow our earlier notice now. A later appeal
    will not be heard.
  fee: >-
    If you have not yet paid the filing fee to the arbitrator, do so now, or the appeal will be
    dismissed.
  reply: You may send the arbitrator a reply to the registry's response. You do not have to.
  urs-response: >-
    If you have not yet responded to the trademark complaint, send your response to the dispute's
    provider now.
  urs-appeal: >-
    If you mean to appeal against the determination, file the appeal with the dispute's provider now.
  own-request: >-
    We have counted an earlier message as your request for review, and that stands. If you want to
    make one in your own words, or to give your reasons, write to {{policy.reviewAddress}}.

notifier:
  court: Court order
  police: Law enforcement agency
  authority: Authority
  other: Other

received-by:
  registry: ".IN Registry"
  registrar: The registrar
  both: Both the registry and the registrar

ruling:
  suspend: Suspension
  remove-content: Removal of content
  no-action: No action

standing:
  none: No restriction is in force on the domain.
  locked: >-
    The {{#if clocks.interdiction}}ban on operations with{{else}}lock on{{/if}} the domain
    is in force.
  blocked: >-
    The domain is {{#if clocks.cure}}blocked{{else}}suspended{{/if}}, and is still
    registered.
  cancelled: >-
    The domain's registration has been cancelled.
  content: The order to remove the content is in force, and the domain itself works.
  superseded: The registration that the case was about has ended.
