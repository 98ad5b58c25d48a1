list:
  title: Part of the domain list could not be read
  in-force: "The new list is in force, apart from what follows. Domains in it: {{domains}}."
  place: "{{#if sheet}}{{defang sheet}}: {{/if}}{{#if otherLine}}Lines {{otherLine}} and{{else}}Line{{/if}} {{line}}"
  once: The first few of each kind are shown. You will hear again only when an export has a new fault.

list-fault:
  address: Bad addresses
  date: Bad dates
  media: Unclear media status
  damaged: Damaged text
  domain: Rows with no domain name
  short-row: Rows with a cell missing
  disputed-party: Rows that disagree on the registrant or registrar
  disputed-detail: Rows that disagree on a date or on media status
  media-column: Ignored columns that may give media status
  media-gone: Lost media column
  column-twice: Repeated headings
  sheet: Sheets that were not read

list-effect:
  address: "No notice goes to these. Any good address in the same cell is used, and #contact gives a case another."
  date: These count as unknown. If a date can be read in two ways, set directory.dateOrder.
  media: These are neither yes nor no. The desk asks before it blocks such a domain.
  damaged: These cells count as empty.
  domain: These are left out. Until they are mended, no complaint is refused as unregistered without you.
  short-row: Their cells may be in the wrong columns, so only the domain name was taken.
  disputed-party: "Neither row's address is used for that party. On a case, give the right one with #contact."
  disputed-detail: The date counts as unknown. If either row says that it is a media outlet, it counts as one.
  media-column: >-
    Name the right column in directory.columns.media, or set that to false. Meanwhile, if the list has
    no other media column, the desk asks before it blocks a domain that is marked in this one.
  media-gone: The last list said which domains are media outlets, and this one does not. Check that before you block.
  column-twice: Neither column is read. Give the right one's number in directory.columns.
  sheet: These lack a column that the desk needs. Until they have it, no complaint is refused as unregistered without you.
