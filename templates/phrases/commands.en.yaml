# What each staff command does, and what can be wrong with one.
command:
  "#block": Block the domain, and tell the registrant and registrar
  "#interdict": Ban operations on the domain, and tell the registrant and registrar
  "#lift": Lift the restriction, tell everyone and close the case
  "#reject": The registrant's answer does not satisfy
  "#cancel": Cancel the registration. You will be asked to confirm
  "#refuse": Refuse on the proposed ground, and tell the complainant
  "#refuse GROUND": Refuse the complaint, and tell the complainant
  "#kind KIND": Correct the kind of abuse
  "#domain NAME": Correct the domain
  "#domain add NAME": Open a case on another domain of the same complaint
  "#expert internal": Start the registry's own review
  "#expert external ADDRESS": Send the file to an outside expert
  "#expert external ADDRESS by DATE": The same, with the expert's own shorter term
  "#opinion none": The review found no violation. Lift, tell everyone and close
  "#opinion abuse": The review confirmed it. Tell everyone, and start the clock to block
  "#opinion pending": The expert's mail was not the opinion
  "#answer": >-
    Count the mail as the registrant's answer, from its receipt
  "#answer on DATE": Record a registrant's answer that came by post
  "#authority": Record an investigative body's reasoned decision
  "#media": This is a media outlet's domain
  "#media no": This is not a media outlet's domain
  "#open DOMAIN KIND": >-
    Open a case on the registry's own finding, for one name or several
  "#reply": Send your text to whoever wrote the mail shown, or else to the complainants
  "#reply PARTY": Send your text and attachments to that party
  "#reply registrant": Send your text to the registrant
  "#note": Keep your text as an internal note
  "#contact registrar ADDRESS": Give the registrar's address
  "#assign WHO": Give the case to a colleague, to "me" or to "nobody"
  "#merge REF": Move this case's complaints into another case
  "#close": Close the case, and tell the complainant
  "#close silently": Close the case and tell nobody, as for junk mail
  "#reopen": Open the case again
  "#status": Show the case and how its deadlines were counted, or list the open cases
  "#help": List the commands
  "#retry": Try again now
  "#confirm": Do what the mail that you answer has offered
  "#contact PARTY ADDRESS": >-
    Give the address of the complainant, registrant, registrar, representative, host or panelist
  "#reply registrar": Send your text to the registrar
  "#sample COUNT": Draw domains at random for inspection
  "#suspend": Suspend the domain, and send the notices
  "#suspend ordered BODY": The same, on the order of a court, authority or police, with no review
  "#lock": Ban operations on the domain, and send the notices
  "#refer": Send the evidence to the registrar, with a time to act
  "#refer by DATE": The same, with your own date
  "#confidential": Keep the case from the registrant for now
  "#notify": "Tell the registrant: of the measure, or beforehand that there may be one"
  "#notify by DATE": Warn the registrant, with your own date
  "#uphold": Refuse to lift, and tell the registrant how to appeal
  "#verify": >-
    The mail was the registrant's request for review. It counts from its receipt
  "#verify in-time": Take a late request as in time
  "#suspended on DATE": Record a suspension that the desk has no record of
  "#outside": The matter is outside the review. Your text tells the sender why
  "#forum filed": The appeal was filed
  "#forum paid": The appellant paid the fee
  "#forum notified NUMBER": The arbitrator sent us the appeal
  "#forum forwarded": The arbitrator sent our response to the appellant
  "#forum replied": The appellant replied
  "#forum appointed": A panelist was named
  "#forum appointed ADDRESS": The same, with an address that the desk must never write to
  "#forum struck": The appellant struck the panelist
  "#forum disqualified": The panelist was disqualified, or cannot serve
  "#forum submitted": The file went to the panelist
  "#forum requested by DATE": The panelist asks us for more material
  "#forum postponed to DATE": The panelist has taken longer to decide
  "#forum decided appellant": The appellant won
  "#forum decided registry": The registry won
  "#forum withdrawn": The appeal was withdrawn
  "#forum dismissed": The appeal was dismissed
  "#forum corrected": The arbitrator corrected a clerical mistake
  "#forum nothing": The arbitrator's mail announces no step
  "#respond": File the attached response and its annexes
  "#barred": Send the arbitrator the proof that the appeal is late
  "#strike": Strike the panelist
  "#disqualify": Ask to disqualify the panelist, for the reasons in your text
  "#supply": Send the material that the panelist asked for
  "#correct": Ask the arbitrator to correct a clerical mistake
  "#extend": Ask the arbitrator for more time, for the cause in your text
  "#extend granted PERIOD to DATE": The arbitrator granted an extension
  "#extend agreed PERIOD to DATE": The parties agreed on one in writing
  "#stay": A court has stayed the appeal
  "#resume": The stay has ended
  "#settle": File the attached notice of settlement
  "#paid": The registry has paid its fees
  "#refunded": The appellant's fee has been repaid
  "#notifier TYPE": >-
    The notice is from a court, police, authority or other. Your text gives the details
  "#notifier TYPE via registrar": The same, for a notice that the registrar received
  "#notifier TYPE via both": The same, for a notice that both received
  "#sought ACTION": Record what the notifier asks for
  "#finding compromised": The registrar found the domain compromised
  "#finding not-compromised": The registrar found it not compromised
  "#remove": Ask the registrant and web host to remove the content
  "#decide remove-content": Decide that the content must go, and the name may stay
  "#decide no-action": Decide to take no action
  "#sign": Sign the record for the registry
  "#sign registrar": Record the registrar's sign-off. Your text names the signatory
  "#record": Get the case record as a PDF
  "#record registrar": Send it to the registrar
  "#record registrant": Send the registrant a copy without the notifier
  "#result": Send your text to the complainants as the result
  "#consent": The complainant has consented to the processing of their data
  "#inspect WHO": Refer the case to a Competent Organization
  "#registrar blocked on DATE": The registrar suspended the domain itself
  "#registrar locked on DATE": The registrar banned operations on it
  "#urs served": The provider sent the complaint to the registrant
  "#urs extended": The provider extended the time to respond
  "#urs responded": The registrant responded
  "#urs determined complainant": The examiner decided for the trademark's holder
  "#urs determined registrant": The examiner decided for the registrant. Lift the restriction
  "#urs appealed": The side that lost appealed
  "#applied": You have made the change in the registry by hand
  "#abandon": Give up this change in the registry, and stop asking or checking for it
  "#hold": Keep the case from being purged
  "#hold off": Release that hold
  "#forum noticed": The registrant gave the registry notice of the appeal
  "#urs nothing": The provider's mail announces no step
  "#noplea": The mail was no answer or request. If it had counted, the registrant is told
  "#noplea silently": The same, and tell nobody
  "#aside": List the mail that was set aside
  "#show MAIL": Show the mail with that number, whole
  "#take": >-
    Handle the mail as a person's, from its receipt
  "#take MAIL": The same, for the mail with that number
  "#move CASE": Put the mail on the case with that reference or domain
  "#move CASE PARTY": >-
    Put the mail on that case as that party's, from its receipt
  "#move MAIL CASE PARTY": The same, for the mail with that number
  "#undo": Take back the last step, and send a correction to all who were told
  "#holder new": >-
    It is another person. Send them the notice in force, and keep the former registrant as a party
  "#holder same": It is the same holder and registration, with new details
  "#open related": Open a case on each related name listed here. Nobody is told yet
  "#related": >-
    List the holder's other domains, and those created in the same burst
  "#protect": >-
    Protect this case's domain. With no case, list the names that staff have protected
  "#protect NAME": >-
    Protect these names, so that restricting them takes #confirm
  "#unprotect": >-
    Take staff's mark off this case's domain
  "#unprotect NAME": >-
    Take staff's mark off these names

mistake:
  unknown-command: "This policy has no command #{{command}}. Did you mean #{{nearest}}?"
  unknown-word: >-
    #{{command}} does not take "{{word}}". Did you mean "#{{command}} {{nearest}}"?
    The choices are: {{join choices}}.
  missing-word: "#{{command}} needs one of: {{join choices}}."
  extra-words: '#{{command}} does not take "{{word}}". Put a reason on the lines below the command.'
  misplaced: >-
    #{{command}} stands among other words or commands, so the desk cannot tell that you meant it.
  too-many: "One mail can hold at most {{count}} commands."
  two-messages: "It is not clear whom the text is for. Send each #reply or #note in a mail of its own."
  bad-address: '"{{word}}" is not an email address.'
  bad-name: '#{{command}} needs a domain name{{#if word}}, and "{{word}}" is not one{{/if}}.'
  bad-date: '"{{word}}" is not a date. Write it like 2027-01-31, 31.01.2027 or 2027-01-31 14:30.'
  future-date: "{{word}} is in the future."
  early-date: "{{word}} is before the case began, on {{when date}}."
  before-restriction: "That is before the restriction was imposed, on {{when date}}."
  no-case: This mail is not about a case. Reply to a brief, or put the case's reference in the subject.
  one-case: 'This is for one case at a time. Write "#{{command}} only NAME".'
  none-chosen: That leaves no case to act on.
  not-in-mail: '"{{word}}" is not among the cases of the mail that you answered.'
  no-such-case: 'There is no case "{{word}}".'
  case-exists: "That domain already has the case {{ref}}."
  cannot-merge: "{{ref}} must be another open case under the same policy."
  unknown-person: '"{{word}}" does not name one member of staff. Write me, nobody or one of: {{join choices}}.'
  nothing-to-confirm: The mail that you answered offers nothing to confirm.
  already-confirmed: That has been confirmed already.
  overtaken: The case has changed since that was offered. Look at it below, and give the command again.
  not-quarantined: "#retry works in answer to a mail about one that is still in quarantine."
  closed: "The case is closed. #reopen opens it again."
  open: The case is open.
  final: "A case that is {{t 'stage' stage}} cannot be reopened."
  no-change: That is so already.
  no-message: Write the message on the lines below the command.
  no-reason: Write the reason on the lines below the command.
  no-grounds: "The notice must give a reason. Write it below the command, or name the kind with #kind first."
  no-address: "There is no address for this party: {{t 'label' role}}."
  no-domain: "The case names no domain. Give it with #domain NAME."
  outside-zone: The domain is outside the zones that this desk serves.
  unregistered: >-
    The domain is not in the domain list. If it is registered, put "#contact registrant ADDRESS"
    above your command.
  not-ours: The domain is not one that this registry can act on.
  already: "The domain's restriction is already: {{t 'restriction' restriction}}."
  restricted: "The domain is restricted. Use #lift first."
  not-restricted: The domain is not restricted.
  not-blocked: The domain is not restricted in a way that can lead to cancellation.
  media: 'A media outlet''s domain is never blocked or cancelled. Use #interdict, or "#media no" if it is not one.'
  excluded: "The policy does not cover trademark claims. If there is other abuse, name it with #kind first."
  needs-opinion: >-
    For {{t "abuse" abuse}}, a domain is blocked only on an expert opinion. Use #interdict and
    #expert, or correct the kind with #kind first.
  cure-running: "The registrant has until {{when date}} to cure or explain."
  answer-undecided: "The registrant's answer of {{day date}} is undecided. Use #lift or #reject first."
  clock-live: 'A deadline is still open: "{{t "clock" clock}}", {{when date}}.'
  no-answer: The registrant has no undecided answer.
  no-review: "No expert review is under way. Start one with #expert."
  no-expert-mail: No mail has come from the expert.
  expert-term: "The expert's term must end between the start of the review and {{when date}}."
  not-your-policy: You are not listed for this policy.
  never-notified: The registrant has never been given notice and time to cure.
  needs-date: >-
    This needs its date: "#{{command}} on DATE".
  needs-term: >-
    This needs its date: "#{{command}} DATE".
  early-term: "{{word}} must be after {{when date}}."
  panelist: The desk never writes to a panelist. Use "#reply arbitrator", who passes it on.
  not-a-panelist: That is the arbitrator's own address.
  confidential: "The case is confidential. #notify ends that."
  already-told: The registrant has been told already.
  already-asked: "A request for review is open. Answer it first, with #uphold or #outside."
  order-stands: "An order to remove content is in force. #lift withdraws it."
  already-ruled: "A measure is in force. Use #lift first."
  no-request: "The registrant has not asked for a review. #verify records a request."
  review-over: The review has ended already.
  not-late: There is no late request.
  no-record: No suspension is on record. Give its date with "#suspended on DATE".
  no-appeal: No appeal is on record. Start with "#forum filed".
  appeal-over: The appeal has ended.
  appeal-pending: An appeal is pending. Record how it ended first.
  not-one-appellant: >-
    These domains have different registrants, so they cannot be in one appeal. Add "only NAME…".
  recorded: That is recorded already, for {{day date}}. To correct the date, add "on DATE".
  responded: The response was filed on {{day date}}. "#reply arbitrator" sends anything further.
  no-number: >-
    Record the arbitrator's case number first: "#forum notified NUMBER".
  no-arbitrator: The settings give no arbitrator.email for this policy, so nothing can be filed.
  no-paper: Attach the response as a PDF. If it was filed by hand, write "#respond on DATE".
  unreadable-paper: >-
    The pages of {{filename}} cannot be counted. Attach it as a PDF with no password.
  too-long: >-
    {{filename}} has {{pages}} pages besides annexes, and the limit is {{limit}}. Nothing was
    filed. An annex is a file named so, or starts at a page headed "Annex".
  too-late: The time for that ended on {{when date}}.
  no-filing-date: >-
    Give the date of filing first: "#forum filed on DATE".
  appeal-in-time: The appeal is not late.
  own-time-runs: >-
    The request was never verified, and the registrant can still send their own until {{when
    date}}.
  no-panelist: No panelist is in place. Record one with "#forum appointed".
  no-strikes: "The registry has used its strike. #disqualify is for a conflict of interest."
  decision-fixed: >-
    Neither the parties nor the arbitrator can change the time to decide. If the panelist did,
    write "#forum postponed to DATE".
  no-such-period: "No such period is running{{#if word}}: {{word}}{{/if}}."
  not-our-period: >-
    "{{t 'clock' clock}}" is the appellant's to ask for. Record a grant with "#extend granted".
  no-extensions: A side can be granted only {{count}} extensions. Any more must be agreed.
  extension-too-long: An extension is at most {{days}} days, which is to {{day date}}.
  stayed: "A court has stayed the appeal. Use #resume first."
  not-stayed: The appeal is not stayed.
  no-settlement: Attach the notice of settlement, signed by all parties.
  nothing-owed: The ledger shows nothing of the kind as owed.
  no-ruling: There is no decision to sign yet.
  no-signatory: Write the signatory's name on the line below the command.
  no-consent-awaited: No consent is awaited from the sender of the mail shown.
  which-complaint: >-
    The case has several complaints. Give this in reply to the brief of the one that you mean.
  unknown-organization: >-
    {{#if choices}}Name one Competent Organization: {{join choices}}.{{else}}The settings list no
    Competent Organizations.{{/if}}
  no-determination: That needs "#urs determined complainant" first.
  no-hash: "A command starts with #. Did you mean #{{command}}?"
  other-domain: >-
    Since the mail that you answered, the case has been corrected to {{unicode domain}}. Look at
    it below, and give the command again here.
  stray-names: >-
    It is not clear whether "{{word}}" chooses cases or is part of the reason. Put "only" or
    "except" and the names on the command's line.
  awaited: >-
    The registry has yet to confirm an earlier command. Wait for it, or use #applied or #abandon.
  nothing-awaited: >-
    No change is waiting for the registry, and its data does not differ from the case.
  no-plea: >-
    No mail here counts as the registrant's answer or request, or is offered as one.
  which-mail: >-
    Several mails could be meant. {{#each mails}}No. {{mailId}} is from {{or from "no address"}},
    {{day at}}. {{/each}}Reply "#show MAIL" with the number of one, and give the command in reply
    to that.
  needs-mail: >-
    It is not clear which mail is meant. Put its number straight after #{{command}}.
  no-such-mail: >-
    There is no mail "{{word}}" from outside that the desk has read. A mail's number stands in its
    brief, and in #aside.
  not-aside: >-
    Mail {{word}} is on a case already. "#move {{word}} CASE PARTY" puts it on another.
  not-placed: >-
    This mail is on no case yet. Place it first, with "#move CASE PARTY", #take or "#open DOMAIN
    KIND".
  no-complaint: The case has no complaint.
  needs-case: >-
    #move needs the case's reference or domain, and then can take one of: {{join choices}}.
  in-sentence: >-
    #{{command}} stands within a sentence, so the desk cannot tell that you meant it. A command
    has a line of its own.
  other-word: >-
    That is not the name of a command. Did you mean #{{command}}?
  bare-name: >-
    A command starts with #. Did you mean #{{command}}?
  quoted: >-
    #{{command}} stands within the quotation, where no command counts.
  subject: >-
    #{{command}} stands in the subject alone. A command goes in the text.
  empty: >-
    The desk found no words of yours in that mail. Type above the quotation, and not within it.
  own-address: >-
    That is the desk's own address.
  merged: >-
    That case was merged into {{ref}}. Look at it below, and give the command again there.
  nothing-to-undo: >-
    The case has no step of staff's that can be taken back.
  undo-deleted: >-
    A cancellation cannot be taken back, since the name has been deleted. If the registry can
    still restore it, do that there, and tell the parties with #reply.
  undo-filed: >-
    {{#each commands}}#{{this}} {{/each}}filed a paper with the arbitrator, which cannot be taken
    back. "#reply arbitrator" can withdraw or replace it.
  undo-told: The registrant has been told of the measure, which cannot be taken back.
  undo-placed: >-
    The last step placed a mail. "#move MAIL CASE PARTY" puts it elsewhere.
  undo-overtaken: >-
    The registrant has made a new request since that step, and taking it back would lose that.
  superseded: >-
    The name has been registered anew, and this case is about the old registration. "#open DOMAIN
    KIND" opens a case on the new one.
  which-holder: >-
    The directory names another holder, who has had no notice. Reply "#holder new" or "#holder
    same" first.
  same-holder: The directory names no other holder.
  not-marked: >-
    Staff have not marked {{defang (unicode name)}}. {{#with protection}}{{t "protected" why}} No
    command lifts that protection, but #confirm overrides it.{{/with}}
  no-related: >-
    The mail that you answered lists no related names. #related lists them.
  not-related: >-
    {{defang (unicode name)}} is not among the related names of that mail. "#open DOMAIN KIND"
    opens a case on any name.
  several-policies: These names are under different policies. Send one mail for each policy.
  two-questions: >-
    #{{command}} needs #confirm, and so does a command above it. Send them in separate mails.
  new-reason: >-
    Your text under #confirm differs from the reason that you gave before. Confirm here to send
    the new one. To send the earlier one, reply to the earlier mail with #confirm alone.

warning:
  irreversible: A cancellation cannot be undone. Nothing happens until you confirm.
  never-reached: Our notices never reached the registrant, who may not know of the block.
  unverified-mail: >-
    On {{day date}} {{#if from}}{{from}}{{else}}someone{{/if}} wrote about this domain, and nobody
    has dealt with that. It may be the registrant's answer.{{#if mailId}} "#show {{mailId}}" shows
    it.{{/if}}
  no-address: >-
    There is no address for this party, who has not been told: {{t "label" role}}. Give one with
    "#contact {{role}} ADDRESS".
  no-expert-address: 'The file has not been sent. Give the address with "#expert external ADDRESS".'
  block-still-owed: This is abuse of the first category, so the block is still owed.
  late-answer: "The answer came after the time ended, on {{day date}}. Accepting it is at your discretion."
  dropped: "No case covers {{unicode dropped}} any longer."
  told-before: Someone has been told of the case already.
  late-notice: >-
    The time to ask for a review has been running since the measure, and ends on {{day date}}.
  ordered-lift: >-
    {{t "ordered" by}} Make sure that the order no longer stands.
  appeal-pending: The appeal is still pending, until it is settled or withdrawn.
  restarts-nothing: The review had lapsed, so this starts no new time to appeal.
  nobody-told: Your reasons are recorded, and were not sent.
  no-tribunal: >-
    The settings name no arbitrator. A timely notice preserves the appeal, so tell the registrant
    where to file.
  late-fee: The fee came after its last day. Whether to dismiss is for the arbitrator.
  reply-payable: The reply is late, and needs the late fee.
  reply-barred: The reply is too late to be accepted.
  extra-strike: The appellant had no strikes left.
  strike-by-faq: >-
    The strike is late by the Rules, but within the fifteen days of the published FAQ. Leave it to
    the arbitrator.
  late-strike: The strike came after its last day.
  pay-late-fee: >-
    The arbitrator accepts a late response only with its fee. Pay it now, and then send #paid.
  respond-anyway: The time to respond keeps running until the appeal is dismissed.
  no-number: No case number is on record, so the filing has none.
  number-missing: The case number was not found on the first page of {{filename}}.
  not-english: "{{filename}} does not seem to be in English."
  needs-translation: >-
    {{filename}} does not seem to be in English, and needs a certified translation.
  taken-as-annexes: "{{filename}} was taken as the response, and the other files as annexes."
  their-pages: "{{filename}} has {{pages}} pages besides annexes, and the limit is {{limit}}."
  other-number: "This mail gives another case number: {{number}}."
  not-yet-extended: The deadline stays {{day date}} until the arbitrator grants the request.
  second-extension: >-
    A second extension needs its fee paid. The deadline stays {{day date}} until it is granted.
  carry-out-settlement: "Now carry out the settlement: #lift, or #close if the suspension stays."
  withdrawn-after-response: After the response, an appeal can be withdrawn only by agreement.
  fees-unpaid: "The ledger shows fees that the registry still owes. #paid records them."
  panelist: >-
    The rules forbid direct contact with a panelist. Do not answer, and tell the arbitrator.
  no-host: >-
    No web host is on record, so the registrar is asked to pass it on. "#contact host ADDRESS"
    gives one.
  late-report: The registrar's report was late. It was due by {{when date}}.
  registrars-measure: >-
    The measure was the registrar's own, so it is the registrar who must remove it.
  now-representative: >-
    From now on {{address}} gets each notice that the registrant does.
  address-cut-off: >-
    The registrant's address is at this domain, so the block stops their mail. If you find another,
    reply "#contact registrant ADDRESS".
  media-doubt: >-
    This may be a media outlet's domain, which is never blocked or cancelled. In place of a yes or a
    no, the directory has: {{listed}}. If it is one, reply #media. If it is not, confirm.
  not-reviewed: >-
    Since the review began, the case has become one of {{t "abuse" abuse}}. If the opinion clears
    that too, confirm, and the case will end.
  late-filing: That came after its last day. Whether it counts is for the provider.
  more-complaints: >-
    The case now has {{count}} complaints, more than the mail that you answered showed. This ends
    them all, and each complainant reads your text.
  all-complainants: The case has {{count}} complaints, and each complainant would read your text.
  notices-late: The notices go only now, and were due by {{when date}}.
  quarantined-mail: >-
    Mail from {{join senders}} is in quarantine, or could not be fetched, and nobody has matched
    it to a case. Check that it is not the registrant's answer.
  abandoned: An attempt that timed out may have taken effect. Check the domain in the registry.
  unauthenticated: >-
    Our mail server did not find the sender genuine (no DMARC pass). Check before you act on it.
  no-panelist-address: >-
    If you know the panelist's address, give it with "#contact panelist ADDRESS", and the desk
    will never write to it.
  may-be-panelist: >-
    A panelist is in place, and the desk does not know who this sender is. Do not confirm if it
    may be the panelist.
  more-undealt: >-
    There are {{count}} such mails. The case's timeline has them all.
  undealt-mail: Closing leaves the measure in force. Nothing happens until you confirm.
  waiting-mail: >-
    Mail from {{join senders}} names no domain, and is still open. Check that it is not the
    registrant's answer.
  review-lapsed: >-
    Counted from its receipt, the review ended on {{day date}}. The registrant will now be told
    how to appeal, and has the whole time for that from today.
  holds-name: >-
    Your text has your name or address in it, and people outside would read it. To leave that out,
    give the command again without it.
  holds-telephone: >-
    Your text seems to have a telephone number in it, and people outside would read it. To leave
    that out, give the command again without it.
  holds-disclaimer: >-
    Your text seems to have a disclaimer or footer in it. To leave that out, give the command
    again with a line of "--" below your own words.
  cut-by-quote: You also wrote between the quoted lines, and only the text above them would go.
  cut-short: >-
    Your text seems to be cut short. Pasted mail headers are taken for a quotation, and a postscript
    for part of your signature.
  end-not-sent: >-
    Your text may have been cut short. Pasted mail headers are taken for a quotation, and a
    postscript for part of your signature. #reply sends the rest.
  between-not-sent: What you wrote between the quoted lines was not sent.
  picture-not-sent: >-
    A picture in your mail was not sent. It goes only with #reply, and some mail programs must
    attach it as a file.
  files-not-sent: >-
    Your attachments were not sent: {{defang (join files)}}. #reply sends files.
  unseen-complaints: >-
    Only what staff have been shown of the complaints was passed on. There is more in mail {{join
    mails}}: "#show MAIL" shows it, and it goes if you then give the command again.
  undone: >-
    Taken back: {{#each commands}}#{{this}} {{/each}}of {{when date}}.
  undo-further: >-
    The last step has been taken back already. This would take back the one before it: {{#each
    commands}}#{{this}} {{/each}}
  stays-read: A mail that has gone cannot be taken back, so its readers get a correction.
  period-anew: >-
    "{{t 'clock' clock}}" ran while the registrant knew nothing of it, so it starts afresh and
    ends on {{day date}}.
  silence-asked: >-
    An official has asked that the registrant be told nothing, and this would tell them. To keep
    it from them, put #confidential above your command.
  question-of-appeal: >-
    This does not read as notice of an appeal, so it is not recorded as one, and a registrant is
    told so. If it was meant as one, #confirm records it from its receipt.
  winner-corrected: This corrects how the same appeal ended.
  refund-paid: The fee has been repaid already, and the desk cannot take that back.
  lifted-already: >-
    The measure has been lifted already. To impose it again, reply #reopen and #suspend.
  winner-unread: >-
    It seems to bring the decision, but the desk could not tell who won. Read it, and record the
    winner below.
  wrong-number: >-
    The first page of {{filename}} bears another case number: {{number}}.
  number-unread: >-
    The first page of {{filename}} has no text to read, so its case number was not checked.
  not-filed-yet: >-
    Nothing has been filed. Attach the right papers and give the command again, or confirm to file
    these.
