# How mail servers and automatic responders word their mail.
markers:
  # These open the subject.
  autoReplySubject:
    - automatic|automated|auto reply|response|answer, autoreply, autoresponse, autoresponder
    - out of office, out of the office, ooo re, away from ... office|mail|email|desk, away until
    - on vacation|holiday|leave, vacation reply|response|message|notice|re, absence notification
    - i am away|out, read receipt, return receipt, автоматический ответ, автоответ*, вне офиса
    - нет на месте, нет на рабочем месте, я в отпуске, автоматична відповідь
    - automatische antwort, abwesenheit*, abwesend, réponse automatique, absence du bureau
    - absent|absente du bureau, respuesta automática, fuera de la oficina, resposta automática
    - fora do escritório, risposta automatica, fuori ufficio|sede, automatisch antwoord, afwezig*
    - automatiskt|automatisk svar, autosvar, automaattinen vastaus, odpowiedź automatyczna
    - automatyczna odpowiedź, automatická odpověď, otomatik yanıt, स्वचालित उत्तर, 自動応答
    - 自動返信, 自动回复, 自動回覆, 不在
  # These stand near the top of an answer.
  autoReplyText:
    - this is an automatic|automated|auto reply|response|acknowledg*|confirmation|answer
    - this is an auto|automatically generated reply|response|acknowledg*|confirmation
    - automatically generated in response to, i am|m|be ... out of ... office
    - i am|m|be ... away|travelling|traveling|absent ... until|till|through|returning
    - i am|m|be currently away|unavailable|travelling|traveling
    - i am|m|be ... on ... vacation|holiday|holidays|leave|sabbatical
    - is out of the office, limited|no access to ... email|mail|emails
    - i am no longer with|at|employed|working, mailbox|address is no longer monitored|active
    - ticket|request|case|inquiry|enquiry ... been created|opened|logged|assigned
    - your request|ticket|inquiry|enquiry|message|email ... been received
    - we have|ve received your request|ticket|inquiry|enquiry
    - это автоматический ответ, я в отпуске|командировке, нахожусь в ... отпуске|командировке
    - отсутствую ... офисе|месте, меня нет|не ... офисе
    - заявка|обращение|запрос ... зарегистрирован*, обращению|заявке|запросу присвоен
    - ich bin ... nicht im büro|haus, ich bin ... urlaub|abwesend, automatische antwort
    - je suis ... absent|absente|congé|congés, je serai absent|absente, réponse automatique
    - estoy|estaré|encuentro ... fuera|ausente|vacaciones, estou|estarei ... ausente|férias
    - 不在にして, 休暇中
    - has left the company|organization|organisation|firm, no longer works at|for|here
    - заявка|обращение|запрос ... получен*|принят*|создан*, больше не работает|работаю
    - ich bin ... nicht erreichbar, ich bin bis ... nicht, derzeit|zurzeit nicht erreichbar
  # These make an automatic reply of any mail that a machine is known to have sent.
  ticketText:
    - thank* ... contacting|reaching, received|got your message|email|mail|report|complaint
    - спасибо|благодарим за обращение|письмо
  # These make an automatic reply only of an answer that a machine is known to have sent.
  receiptText:
    - thank* ... contacting|writing|reaching|email|message|report*|mail, have|ve|been received
    - get back to you, will ... respond|reply|answer|review*|touch|return|back, as soon as possible
    - away, vacation, holiday, absent, not monitored, unmonitored, do not reply, business hours
    - спасибо|благодарим за обращение|письмо, получено|принято, ответим, отпуск*, не отвечайте
  # These show that a person answered, though they may also say that they are away.
  personalText:
    - appeal*, object, dispute, disagree, unblock*, unsuspend*, lift, restore, removed, deleted
    - fixed
    - cleaned, suspended, taken down, апелляци*, обжал*, не согласен|согласна|согласны, разблокир*
    - удалил*, удален*, устранил*, устранен*, исправил*, заблокировали
    - clienthold, serverhold, can|could you, extension of time, more days|time, можно ли, прошу
  # A complaint asks these of its reader.
  requestText:
    - please|kindly ... remove|suspend|block|disable|close|shut|delete|investigate|terminate|clean|stop|mitigate|resolve|fix|deactivate|handle
    - please|kindly ... take ... down|offline|action*|measures|steps, please|kindly ... look into
    - we ... ask|request|urge|require ... you|your, you are ... requested|required|directed
    - would|could you ... check|remove|investigate|suspend|take, we ... request ... removal|suspension|takedown
    - прошу|просим|просьба|требуем ... заблокировать|удалить|принять|ограничить|приостановить|прекратить|проверить|устранить|снять
    - bitte|bitten ... sperren|entfernen|löschen|prüfen|maßnahmen, merci de ... suspendre|supprimer|bloquer
    - solicitamos|rogamos|pedimos ... colaboración|retirada|bloqueo|remoção|elimin*|suspen*
  # Only an answer says these near its top.
  answerText:
    - your message|email|e|mail|report|complaint|request|ticket|inquiry|enquiry|notice|notification|submission|abuse
    - thank* ... contacting|reaching|writing|reporting, in response|reply to, out of ... office
    - i am|m|be ... away|vacation|holiday|leave, ваш* обращени*|заявк*|запрос*|письмо|сообщение|жалоб*
    - за обращение, отпуск*, ihre nachricht|anfrage, votre message|demande, su mensaje|solicitud
  machineText:
    - this is an automated|automatic message|email|mail|notification|notice|report|alert|e
    - this message|email|mail|report was|is|has ... automatically generated|sent
    - this message|email|mail|report was|is|has ... generated|sent automatically
    - письмо|сообщение|уведомление ... сформировано|создано|отправлено|сгенерировано автоматически
    - это автоматическое сообщение|уведомление|письмо, automatisch generiert*|erstellt*
    - reply to this automated|automatic message|email|mail
  # These stand in the name or the local part of the sender.
  bounceSender:
    - postmaster, post master, mail delivery|deliver|administrator|system|daemon, mdaemon
    - mailerdaemon
    - sysadmin, listserv, majordomo, mailman, system administrator, microsoftexchange*
    - microsoft outlook, mail gateway, bounce, bounces
    - почтовая система, системный администратор
  bounceSubject:
    - undeliver*, undelivered, non-deliver*, nondeliver*, not delivered, returned mail|email|message
    - delivery status|failure|failed|report|notification|problem*|error|delayed|warning|incomplete
    - delivery has failed, mail|message|email delivery, failure notice|delivery
    - failed delivery|mail
    - mail|email failure|failed|error|returned, mail system error, error sending|delivering
    - message|mail|email ... not ... delivered|sent, message|mail|email rejected|bounced|blocked
    - unable to deliver, could not deliver|send, cannot deliver|send, delayed mail, message delayed
    - warning message|could|delayed, permanent delivery, returning ... sender, user unknown, bounce
    - not member, not a member, loop alert|detected, awaits moderator approval
    - successful mail delivery, there was an error sending, не доставлено, недоставленн*
    - не удается|удалось доставить, сообщение|письмо не ... доставлено|отправлено, ошибка доставки
    - ваше сообщение|письмо не доставлено, уведомление|отчет о ... доставк*|недоставк*
    - unzustellbar*, nicht zustellbar, non remis, non distribu*, échec de ... remise|distribution
    - no se puede|pudo entregar, não é possível entregar, não entregue, non recapitabile
    - mancato recapito, onbestelbaar, niedostarcz*, 配信できません, 配信不能, 送信エラー
    - メールエラー, エラー通知, 退信, 无法投递, 未送达
  bounceText:
    - not|t ... be|been delivered, not|t delivered, unable|able|failed to deliver, undeliver*
    - delivery ... failed|delayed, failed delivery|recipient*|addresses, delivery failure*|error*
    - permanent|fatal error*|failure, following address*|recipient* ... failed|rejected|unknown
    - user|recipient|address|mailbox|host unknown, unknown|invalid user|recipient*|address
    - no such user|mailbox|recipient, mailbox ... full|unavailable, over quota, quota exceeded
    - address|user|recipient not found|listed, did not reach, not reach ... recipient*
    - error ... delivering|sending ... mail|message, trouble|problem* delivering
    - may not have permission to post, message ... was rejected|blocked|returned
    - not a member of ... list, mail loop, duplicated message id, не ... доставлено
    - не удалось|удается доставить
    - nicht zugestellt, pas ... remis|distribué, no se ... entregar, 送信できません, 配信できません
    - 送信に失敗, 配信に失敗, 見つかりません, 届きません
  delayed:
    - delay, delayed, warning only, only a warning|temporary, still being retried|tried
    - not yet been delivered
    - will ... retry|retried|keep|continue ... trying|try|for|until|deliver*, will be retried
    - not need to resend, delivery attempts will continue, delivery incomplete, for past ... hours
    - задерж*, отложен*, пока не доставлено, попытки ... продолж*, verzöger*, retardé*, retrasad*
  gaveUp:
    - given|giving|gave up, permanent|fatal error*|failure, permanently, not going to try again
    - no further ... attempts, will not be retried, retry time* ... exceeded, too long
  delivered:
    - successfully delivered|relayed, delivered successfully, successful ... delivery
    - delivery status notification success|relay, delivery ... is complete, успешно доставлено
