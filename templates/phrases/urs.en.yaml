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
