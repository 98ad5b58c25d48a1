# How officers, their mail programs and their gateways write around a command.

# Every command, with the plain words in which somebody may ask for it. Such words never give the
# command: the desk offers it for #confirm.
commands:
  block:
    - block, suspend, take ... down, takedown, shut ... down, disable, kill it
    - блок, блокир*, заблокиру*, заблокировать, приостанови*, приостановка
  lift:
    - lift, unblock, unsuspend, unlock, reinstate, restore
    - разблокиру*, разблокировать, снять|сними|снимите|снимаем блокировку|запрет|ограничени*
  refer:
    - refer, send|pass|forward ... registrar, направ*|переда*|отправ* ... регистратору
  refuse:
    - refuse, decline, dismiss, отказ, отказать, откажи*, отказываем
  reject:
    - reject, отклони*, отклоняем
  close:
    - close, закрыть, закрой*, закрыва*
  cancel:
    - cancel, delete, аннулиру*, аннулировать
  interdict:
    - interdict, запрети*, запрещаем
  lock: [lock]
  undo:
    - undo, revert, roll back, take ... back, отмени*, откатить
  uphold:
    - uphold, keep ... suspended|blocked, оставить ... силе
  reopen: ["reopen, re-open, возобнови*"]
  confirm: ["confirm, подтвержда*, подтверди*"]
  help: ["помощь, справка"]
  status: [статус]
  reply: ["ответить"]
  note: [заметка]
  abandon: []
  protect: []
  unprotect: []
  related: []
  answer: []
  applied: []
  arbitrator: []
  aside: []
  assign: []
  authority: []
  barred: []
  confidential: []
  consent: []
  contact: []
  correct: []
  decide: []
  disqualify: []
  domain: []
  expert: []
  extend: []
  finding: []
  forum: []
  hold: []
  holder: []
  inspect: []
  kind: []
  media: []
  merge: []
  move: []
  noplea: []
  notifier: []
  nameservers: []
  notify: []
  open: []
  opinion: []
  outside: []
  paid: []
  record: []
  refunded: []
  registrar: []
  remove: []
  respond: []
  result: []
  resume: []
  retry: []
  sample: []
  settle: []
  show: []
  sign: []
  sought: []
  stay: []
  strike: []
  supply: []
  suspend: []
  suspended: []
  take: []
  unblock: []
  urs: []
  verify: []

markers:
  # Greetings between colleagues, besides those of a letter.
  casualGreeting:
    - hey, hiya, morning, afternoon, evening, привет, доброе утро
  # Words around a command that change nothing in it.
  courtesy:
    - all, team, there, desk, docket, everyone, folks, colleagues
    - please, pls, plz, kindly, thanks, thank you, thx, now, right away, immediately, asap
    - it, this, this one, them, the|this domain|name|case
    - коллеги, пожалуйста, спасибо, прошу
    - срочно, сейчас, его, домен
  agreement:
    - ok, okay, yes, yep, yeah, sure, agreed, approved, confirmed, go ahead, do it, proceed
    - да, ок, хорошо, согласен, согласна, ладно, давай*
  # What may stand before a command that is asked for in plain words.
  wish:
    - let's, lets, let us, just, so, then, and, can|could|will you, we|you should|must|can
    - we|you need to, i'll, i will, we'll, we will, i'd, i would, надо, нужно, можно, тогда
    - ok|okay|fine|good to, в
  # Second thoughts, typed into the draft that a button made.
  doubt:
    - wrong button, by mistake|accident, ignore|disregard this|that, never mind, hold off|on, not yet
    - do|should|will not block|suspend|lift|cancel|refuse|refer|close|do|send, changed my mind
    - don't block|suspend|lift|cancel|refuse|refer|close|do|send, wait
    - не та кнопка, не ту кнопку, по ошибке, случайно нажал*, пока не, не надо|нужно, подожд*
    - не блокир*|снима*|отказыва*|закрыва*, передумал*
  # A gateway's warning above mail from outside.
  banner:
    - originated|originates|came|comes|sent|is outside|externally ... organi*|company|network
    - originated|originates|came|comes|sent|is from outside, originated outside|externally
    - external|untrusted|unverified sender|email|mail|message|source, external e-mail
    - you don't often get, not previously corresponded
    - do not click|open links|attachments, do not click|open on|any links|attachments
    - unless you recogni*|know|trust the sender, report suspicious
    - внешн* отправител*|письмо|почта|адреса|источника, не переходите по ссылкам
    - письмо|сообщение ... извне, не открывайте вложения|ссылки
    - externe* absender*|mail|nachricht, externe e-mail, expéditeur externe, provient de l'extérieur
    - remitente|correo externo
  # How such a warning begins, where it does not begin with those words.
  bannerOpening:
    - caution, warning, attention, notice, alert, external, security, achtung, vorsicht, precaución
    - this email|message|mail|sender, this e-mail, some people who received, you have not, be careful
    - внимание, осторожно, внешн*, это|данное письмо|сообщение, письмо|сообщение получено|пришло
    - diese mail|nachricht, diese e-mail, ce message|courriel, este correo|mensaje
  # The same, where it is all of a line.
  bannerLine:
    - external, ext, caution, warning, caution|warning external, внимание, внешнее
    - zjqcmqryfpfptbannerstart, zjqcmqryfpfptbannerend
  # What a disclaimer or a server's footer says, and a reason does not.
  disclaimer:
    - intended recipient*|addressee*, intended|meant only|solely|exclusively for, its|the addressee*
    - received|reached ... error|mistake, notify|tell|inform the sender
    - is|are|be strictly|legally confidential|privileged, is|are|be confidential|privileged
    - confidential and|or privileged, confidentiality notice|note, disclaimer
    - may contain confidential|privileged, contain* privileged, unauthori* disclosure|dissemination
    - registered in england|scotland|ireland, registered office, company registration|number
    - consider the environment, before printing, scanned|checked for viruses|malware
    - email|message|mail has been scanned|checked, virus-free, believed to be clean
    - проверено ... gateway|антивирус*|вирусы
    - views|opinions expressed, subscribed to the ... group*, to unsubscribe
    - является|являются|содержать конфиденциальн*, получили ... ошибке|ошибочно, коммерческую тайну
    - предназначен* только|исключительно для, уведомление о конфиденциальности, проверено на вирусы
    - richtige adressat, irrtümlich erhalten, geschäftsführer, reçu ... erreur, recibido ... error
  # Words in the name of a post or a team, which name nobody.
  post:
    - abuse, duty, officer, desk, team, head, of, the, and, day, night, registry, registrar, domain*
    - security, support, compliance, legal, admin*, manager, analyst, lead, staff, trust, safety
    - info, contact, office, mail, service, response, incident, report*, cert, soc, noc, fraud
    - mr, mrs, ms, dr, via, дежурн*, служб*, отдел*, начальник, руководитель, реестр*, поддержк*
  telephone:
    - tel, telephone, phone, mobile, mob, cell, call, direct, fax, whatsapp, ph, тел, телефон*, моб
    - звоните, позвоните
