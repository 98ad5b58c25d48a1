# What staff are told of a domain's background, its protection, and the registry's own data.

label:
  registered: Registered (UTC)
  statuses: Statuses
  nameservers: Name servers
  hint: Hint, not a finding
  earlier-cases: Other cases on the name
  holders-cases: >-
    Holder's other cases
  complainants-record: >-
    Complainant's record
  holders-names: >-
    Holder's other domains
  burst: Created in the same burst at this registrar

staff:
  protected-lead: >-
    {{#if (anyProtected cases)}}Protected name. {{/if}}
  bad-protected-list: A list of protected names has a fault
  protected-kept: >-
    {{#if isKept}}The names that it had before stay protected until the file is mended.{{else}}Its
    other names are protected.{{/if}}

background:
  registered: >-
    {{#if entry.created}}{{utcDay entry.created}}{{#with age}}, {{t "background" "age"}} before
    this case{{/with}}.{{/if}} {{#if entry.expires}}Expires {{utcDay entry.expires}}.{{/if}}
  age: >-
    {{#if count}}{{span this}}{{else if (eq unit "hours")}}under an hour{{else}}under a day{{/if}}
  hidden: (an address that many holders share)
  hint: >-
    {{t "hint" hint.verdict}}{{#each hint.reasons}}{{#if @first}}:{{else}};{{/if}} {{t
    "hint-reason" this}}{{/each}}.
  earlier: >-
    {{#each earlier.newest}}{{ref}} of {{day receivedAt}}: {{t "background" "ending"}}.
    {{else}}None.{{/each}} {{#if earlier.older}}{{earlier.older}} before these.{{/if}}
  ending: >-
    {{#if abuse}}{{t "kind" abuse}}, {{/if}}{{#if (eq gravestMeasure "none")}}{{t "spared" (or
    outcome "open")}}{{else}}{{t "measured" gravestMeasure}}{{#if (eq restriction "none")}} and
    then lifted{{/if}}{{/if}}{{#if former}}, under an earlier registration{{/if}}
  counts: >-
    {{#if more}}Of the last {{total}}{{else}}{{total}} in all{{/if}}: {{measures}} led to a
    restriction{{#if refused}}, {{refused}} refused{{/if}}{{#if closed}}, {{closed}} closed
    without one{{/if}}{{#if open}}, {{open}} still open{{/if}}.
  holder: >-
    {{t "background" "counts"}} The latest: {{#each newest}}{{#unless @first}},
    {{/unless}}{{ref}}{{/each}}.
  complainant: >-
    {{#if total}}{{t "background" "counts"}}{{else}}No other case from this address.{{/if}}
  line: >-
    {{#if protection}}PROTECTED.{{/if}} {{#if (or holder.registrantName registrantEmail)}}Held by
    {{t "staff" "party" name=holder.registrantName address=registrantEmail}}.{{/if}} {{#with
    background}}{{#if entry.created}}Registered {{utcDay entry.created}}.{{/if}} {{#unless (eq
    hint.verdict "unknown")}}{{t "background" "hint"}}{{/unless}} {{#with
    earlier.newest.[0]}}Before: {{ref}}, {{t "background" "ending"}}.{{/with}}{{/with}}
  related: Related names
  names: >-
    {{names shown}}{{#if unshown}}, and {{#if more}}at least {{/if}}{{unshown}} more{{/if}}
  related-how: >-
    Being related is no evidence of abuse. To choose, end the command with "only NAME…" or "except
    NAME…". #related lists up to 200 of each.
  none-related: The domain list shows no related names.
  passed-over: >-
    These have a case already, and were passed over: {{names passedOver}}.
  marked: >-
    {{#if isProtected}}Now protected, so that restricting takes #confirm and is never
    automatic{{else}}The mark is taken off{{/if}}: {{names this.names}}.
  marks: >-
    Names that staff have protected: {{total}}
  difference: >-
    {{#if missing}}Not set: {{join missing}}.{{/if}} {{#if left}}Not removed: {{join
    left}}.{{/if}} {{#if (eq zone "present")}}The name is still in the zone, as if it had no
    serverHold.{{/if}} {{#if (eq zone "absent")}}The name is not back in the zone, as if it still
    had serverHold.{{/if}} {{#if nameservers}}The name servers should be {{join
    nameservers}}.{{/if}} {{#if undeleted}}The registration has not been deleted.{{/if}}
  finding-noted: >-
    Your text is kept as an internal note. To give the parties a reason, write it below #confirm.

spared:
  open: still open
  refused: refused
  closed: closed with no restriction
  lifted: ended with no restriction
  cancelled: cancelled
  merged: merged

measured:
  locked: locked
  blocked: suspended
  cancelled: cancelled

hint:
  for-abuse: Probably registered for abuse
  compromised: Probably compromised
  unknown: Unknown

hint-reason:
  young: the name is new
  look-alike: it looks like a brand
  holders-record: >-
    the holder's other domains were restricted
  burst: it was one of ten or more in a burst
  old: the name is years old
  site-folder: >-
    the link is in a folder of the site's software
  shared: >-
    the host is probably one customer's
  no-date: the date of registration is not known

protected:
  shared: >-
    It hands out hosts under {{unicode suffix}} to other people, and a suspension takes
    them all down.
  well-known: It is a well-known site, which many people depend on.
  listed: >-
    It is on your list {{list}}{{#if rank}}, at rank {{rank}}{{/if}}.
  marked: >-
    {{by}} has marked it{{#if reason}}: "{{defang reason}}"{{/if}}.

flag:
  protected: >-
    Protected name. {{t "protected" why}} Its registrar or holder can remove the one page.
    Restricting it takes #confirm.
  look-alike: >-
    The name looks like {{defang brand}}.
  differs: >-
    This case differs from {{t "seen-in" source}}, as of {{soon asOf}}. {{t "background"
    "difference"}}
  media-doubt: >-
    This may be a media outlet's domain: for that, the directory has "{{listed}}". Say which with
    #media or "#media no".

seen-in:
  csv: the domain list
  http: >-
    the registry's directory
  rdap: RDAP
  dns: >-
    the registry's DNS server

headline:
  registry-differs: The registry does not show the change
  registry-still-differs: The registry still does not show the change
  registry-agrees: The registry now agrees with the case
  unrecorded-hold: The name is on a hold that the case does not record
  restricted-unlisted: A restricted name is no longer in the directory

news:
  registry-differs: >-
    The case records a change that the registry may never have made, and the parties go by the
    case. Put the registry right, and reply #applied.
  registry-still-differs: >-
    This was reported before, and is reported daily until the data agrees, or someone replies
    #applied or #abandon. {{#if stale}}There has been no newer data since: the list has not been
    exported again, or a server does not answer. "docket doctor" tells which.{{/if}}
  registry-agrees: The difference is gone, and there is nothing more to do about it.
  unrecorded-hold: >-
    The registry now shows serverHold. If it was set for this case, record that with a command:
    until then the registrant has had no notice.
  restricted-unlisted: >-
    The registry's data no longer has this name, so its restriction cannot be checked. If it was
    deleted, anyone can register it again. The case is as it was.

compared:
  applied: >-
    The desk will look at the registry's newer data, and write again only if that differs.
  abandoned: This change is no longer compared with the registry. The case is as it was.

warning:
  protected: >-
    This name is protected, so it has not been restricted. #confirm restricts it all the same.
