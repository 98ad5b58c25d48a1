warning:
  swap-name-servers: >-
    Change the name servers in the registry yourself, so that the domain leads to the provider's
    notice. {{#with servers}}Set these: {{join nameservers}}. {{#if ds}}Replace its DS records with:
    {{join ds}}.{{else}}Remove its DS records.{{/if}}{{else}}The desk does not have the provider's,
    so take them and any DS records from its mail.{{/with}} Remove clientHold if it is set.
    {{#with replaced}}For restoring, the desk has kept {{join nameservers}}{{#if ds}} and the DS
    records {{join ds}}.{{else}}. It knows of no DS records, so first save any with #note.{{/if}}{{else}}The
    desk does not know the present ones, so first save them with #note.{{/with}}
  restore-name-servers: >-
    Put the registrant's name servers back in the registry yourself, or the domain will still lead
    to the provider's notice. {{#with servers}}Set these: {{join nameservers}}. {{#if ds}}Replace
    its DS records with: {{join ds}}.{{else}}Remove the provider's DS records. The desk knows of
    none of the registrant's, so see the case's notes.{{/if}}{{else}}The desk does not have them or
    their DS records, so see the case's notes, or ask the registrar.{{/with}}
  held-by-another: >-
    Another case keeps the domain on serverHold, so the provider's notice will not show until that
    is lifted.
  unproven-servers: >-
    Nothing proves that the provider sent these name servers: {{join nameservers}}. Whoever runs
    them gets the domain's visitors and mail. Check them with the provider, and then confirm, or
    give others with #nameservers.
  change-name-servers: >-
    The domain is suspended already, so set these in the registry yourself: {{join
    nameservers}}{{#if ds}}, with the DS records {{join ds}}{{/if}}.
  urs-next: >-
    The case now follows the next dispute over this name, of {{provider}}{{#if number}}
    ({{number}}){{/if}}. That needs the domain locked.
  urs-superseded: >-
    The name has been registered anew, so there is nothing to suspend. Tell the provider with
    "#reply arbitrator", and close the case.

flag:
  urs-unlisted: >-
    It reads as a URS notice, so its 24 hours are running, but the sender is not a listed provider.
    Check with the provider before you lock, or reply "#refuse not-provider".
  urs-unproven: >-
    Nothing proves that the provider sent this notice. Its 24 hours are running all the same, so
    check with the provider before you lock.
  urs-attached: The name stands only in an attachment. Check that it is one of those in dispute.
  urs-servers: >-
    A suspension will delegate the domain to {{join nameservers}}, with {{#if ds}}the DS records
    {{join ds}}{{else}}no DS records{{/if}}.{{#unless proven}} Nothing proves that these are the
    provider's.{{/unless}}
  urs-further: >-
    Another dispute over this name, of {{provider}}{{#if number}} ({{number}}){{/if}}, waits for
    this one to end. Record only the steps of this one.

staff:
  urs-notice: URS notice
  seems-urs: >-
    This seems to be a notice under Uniform Rapid Suspension (URS). A gTLD's registry must lock the
    names within 24 hours of a provider's notice, and that time may be running from its receipt. The
    desk has no URS case for it: that takes the policy "urs" in its settings, and a name in its zones,
    which "#domain NAME" gives if the desk has missed it.
  urs-names: "It seems to be about:"
  urs-others: >-
    These names stand in it too, but outside its signed part or not as disputed, and have no case.
    If one is in dispute, reply "#domain add NAME":

label:
  signed-by: Signed by

signature:
  good: "{{signer}}, on {{when signedAt}}. The signature is good, by the OpenPGP key {{key}}"
  partial: >-
    {{signer}} signed a part of this mail, but that part names no domain. The names are from the
    rest, which anyone could have added.
  other-sender: >-
    A part of this mail has a good signature by {{signer}}, who is not its sender. It proves nothing
    of the sender or of the rest.
  old: >-
    {{signer}} signed this on {{when signedAt}}, over a day before it came. It may be an old mail
    that somebody has sent again.
  repeated: >-
    {{signer}} signed this on {{when signedAt}}, and the desk has had the same signed text before.
    Anyone who has a copy can send it again.
  expired: >-
    Its OpenPGP signature proves nothing: the key of {{signer}} ({{key}}) has expired. The keyring
    may need renewing.
  revoked: >-
    Its OpenPGP signature proves nothing: the key of {{signer}} ({{key}}) has been revoked.
  bad: >-
    Its OpenPGP signature is bad{{#if signer}}, though it claims the key of {{signer}}{{/if}}. The
    text was changed, or the signature is forged, damaged or too weak.
  unknown-key: >-
    Its OpenPGP signature proves nothing: the key {{key}} is unknown, since it is not in the keyring.
  unchecked: >-
    Its OpenPGP signature was not checked, since the desk has no keyring that it can read.
  missing: It has no OpenPGP signature, so nothing shows that a provider sent it.

passage:
  unsigned: "Outside the signature, so anyone could have added it:"

command:
  "#nameservers HOST HOST": Give the provider's name servers, for the suspension
  "#nameservers HOST HOST ds RECORD": The same, with a DS record after each "ds"

mistake:
  bad-servers: >-
    {{#if word}}"{{word}}" is neither a host nor a DS record. {{/if}}Write the hosts, and then any
    record, as in "#nameservers ns1.provider.example ns2.provider.example ds 12345 13 2 DIGEST".

clock:
  urs-complainant-appeal: Complainant's time to appeal

stage:
  urs-dismissed: decided for the registrant

notice:
  urs-receipt: Receipt for the URS provider

urs-step:
  received: notice received
  locked: locked
  suspended: suspended
  restored: restored
  unlocked: unlocked
