# Why the desk took a name for the one complained about, or doubted it.
evidence:
  report-field: named in a field of a structured report
  called-offender: called the offender
  lure-link: linked from the abusive mail
  attached-list: in an attached list
  in-document: named in an attached document
  in-picture: read by machine from a picture
  defanged: written in defanged form
  in-subject: named in the subject
  also-in-subject: named in the subject too
  in-field: given as the URL or domain
  called-a-site: spoken of as a site or domain
  near-abuse-words: in a sentence that alleges abuse
  before-abuse-words: just before a sentence that alleges abuse
  on-its-own-line: on a line of its own
  in-a-list: one of a list of names
  in-a-series: one of several names in a row
  sender-of-abuse: given as the source of the abuse
  sender-of-lure: the sender of the abusive mail
  behind-a-link: hidden behind a link that shows another name
  likeliest-name: the likeliest name, though none is accused outright
  rewritten: taken from a link that a mail filter rewrote
  forwarded: named in a forwarded complaint
  in-passing: mentioned in passing
  also-in-lure: appears in the abusive mail
  arguable: the words that clear it may be about another site
  only-in-subject: only in the subject, while the text accuses another name
  not-defanged: not defanged, while other names are
  all-defanged: defanged, but so are names that are not accused
  like-the-offender: seems to be the name that the offender imitates
  like-the-sender: resembles the sender's own name
  tracking-link: seems to be a click counter
  only-shown: only the text of a link that leads elsewhere
  shared-service: a well-known service that many use
  help-page: looks like a link to a help page or a screenshot
  looks-up-another: looks like a page about another reported name
  beside-plainer: another name is accused more plainly
  cleared-elsewhere: called genuine or the victim elsewhere in the mail
  cited-elsewhere: also given as a reference or in the signature
  maybe-words: may be two words with a space missing
  in-log: in a log
  in-signature: in the signature
  reference: given as a reference
  infrastructure: given as a name server, registrar or host
  called-victim: called the victim
  called-genuine: called the genuine site
  lookalike: seems to be built on another name in the mail
  spoken-of: a sentence about abuse opens with it
  listed-with-accused: in one list with an accused name
  singled-out: said to be the one that acts, or asked to be stopped
  in-copy: the complaint was sent to it too
  only-a-recipient: a recipient of the complaint, and no page of it is reported
  under-attack: seems to be the target of an attack from an IP address
  own-domain: the sender's or the desk's own domain
  well-known: a well-known site that complaints often cite
  alone-defanged: the only link that the sender defanged
