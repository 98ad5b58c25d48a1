# Why a mail is where it is: the rows of the placing table, and what staff did.

placed:
  form: It came through the complaint form.
  own-mail: >-
    It is the desk's own mail, come back.
  delivery-report: >-
    It reports on the delivery of the desk's notice.
  command: It is a command or a note from staff.
  staff-away: >-
    It is an officer's automatic answer.
  read-receipt: It is a read receipt.
  stock-answer: >-
    It is a stock receipt or absence note, and not the registrant's.
  arbitrator: >-
    It is the arbitrator's, and gives this case's number, thread or domain.
  provider: >-
    It is a provider's notice of a new dispute.
  provider-letter: It is a URS provider's, or reads as one, and is about a dispute on record.
  seeming-urs: It reads as a URS notice, and the desk can open no URS case for it.
  arbitrator-unmatched: >-
    It is the arbitrator's, and matches no case.
  no-plea: It is only a thanks or a reaction, and so is no answer or request.
  automatic-plea: >-
    It would count for the registrant, but its headers or subject call it automatic.
  plea: The registrant wrote while a measure is in force.
  unverified-plea: >-
    It answers the registrant's notice, or came to an address for appeals, from another address.
  unrecorded-request: It asks for a review of a measure that the desk has no record of.
  automatic-answer: >-
    It is a party's automatic answer, and may say more than a receipt.
  later-case: >-
    Its thread is that of a closed case, and this is the case now in force for the domain.
  recall: It recalls an earlier mail on this case. Nothing has been withdrawn.
  reply: >-
    It answers the desk's notice on this case.
  quoted-number: >-
    It quotes this case's reference or a complaint's number.
  follow-up: It follows an earlier mail on this case.
  party: Its sender is a party to this case.
  under-measure: It names a domain that is under a measure.
  further-complaint: It alleges abuse of a domain that is under a measure already.
  complaint: It complains of a name in a served zone.
  doubtful: >-
    It looks like a machine's mail or spam, but may concern a served name.
  stray-report: It reports on the delivery of a mail that the desk does not know.
  machine: >-
    It is a machine's mail, and concerns no served name.
  spam: Our mail server marked it as spam, and it concerns no served name.
  repetition: It names no domain, and its sender has had all the answers that one topic gets.
  no-served-name: >-
    It is a person's mail, in which the desk found no served name to accuse.
  taken-up: Staff took it up.
  moved: Staff moved it here.
  case-purged: Its case has been purged.
  records-request: >-
    It reads as an investigator's request for records, which is no complaint. Check who they are,
    answer with #reply, and then #close silently.
