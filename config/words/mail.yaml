# How mail programs mark quotes and signatures, in the languages that they come in.
markers:
  replyPrefix:
    - re, aw, sv, antw, odp, res, rif, vs, ответ, отв, на, 回复, 答复, 返信
  forwardPrefix:
    - fw, fwd, wg, tr, rv, enc, doorst, pd, vb, пересл, переслано, 转发, 転送
  recallPrefix:
    - recall, message recall, отзыв, отозвать, отзыв сообщения, rückruf, rappel, rappeler
    - recuperar, recuperación, retirar, cancelar, resgatar, richiama, richiamo, intrekken
    - återkalla, tilbagekald, tilbakekall, odwołaj, odwołanie, 撤回, 取り消し
  wrote:
    - wrote, writes, said, replied, написал*, пишет, писал*, пише, schrieb, écrit, escribió
    - escreveu, scritto, schreef, skrev, kirjoitti, napisał*, pisze, napsal*, írta, yazdı, a scris
    - έγραψε, menulis, đã viết, लिखा, 写道, 寫道, 書きました, 작성, كتب, כתב
  originalMessage:
    - original message|mail|email, reply message
    - исходное сообщение, оригинальное сообщение
    - ursprüngliche nachricht, original-nachricht, originalnachricht, message d'origine
    - message original, mail original, mensaje original, mensagem original, messaggio originale
    - oorspronkelijk bericht, origineel bericht, oprindelig meddelelse, opprinnelig melding
    - ursprungligt meddelande, originalmeddelande, alkuperäinen viesti, wiadomość oryginalna
    - oryginalna wiadomość, původní zpráva, मूल संदेश, 原始邮件, 元のメッセージ
  replyAbove:
    - reply|write|type ... above this line, please reply|write|type ... above this line
    - введите|пишите|напишите ... выше|над этой строки|строкой|линии|линией
  forwardedMessage:
    - forwarded message|mail|email, begin|start forwarded message, forwarded by, offending message
    - пересылаемое|пересланное|перенаправленное сообщение, начало переадресованного сообщения
    - weitergeleitete nachricht, anfang der weitergeleiteten nachricht, message transféré
    - début du message réexpédié|transféré, mensaje reenviado, inicio del mensaje reenviado
    - mensagem encaminhada|reencaminhada, messaggio inoltrato, doorgestuurd bericht, अग्रेषित संदेश
  forwardEnd:
    - end forwarded message, end of forwarded message, ende der weitergeleiteten nachricht
    - конец|завершение пересылаемого|пересланного сообщения, fin du message transféré
    - fin del mensaje reenviado
  replyToHeader:
    - reply-to, ответ, обратный адрес, antwort an, répondre à, responder a, rispondi a, antwoord aan
  fromHeader:
    - from, от, от кого, отправитель, від, von, de, da, van, fra, från, od, lähettäjä, feladó
    - kimden, expéditeur, प्रेषक, 发件人, 寄件者, 差出人, 보낸 사람
  toHeader:
    - to, cc, delivered-to, кому, копия, an, à, pour, para, aan, til, till, komu, 收件人, 宛先
  subjectHeader:
    - subject, тема, betreff, objet, sujet, asunto, assunto, oggetto, onderwerp, emne, ämne, temat
    - předmět, aihe, konu, tárgy, विषय, 主题, 件名, 제목
  dateHeader:
    - sent, date, отправлено, дата, надіслано, gesendet, datum, envoyé, envoyé le, enviado
    - enviado el, enviada, enviada em, fecha, data, inviato, verzonden, sendt, dato, skickat
    - wysłano, odesláno, lähetetty, दिनांक, 发送时间, 送信日時, 日期, 时间
  # The words of a date and a time, as an attribution line has them.
  dateWords:
    - on, at, am, pm, a m, p m, of, from, via, gmt, utc, th, st, nd, rd, г, года, в, от, пользователь
    - um, uhr, le, à, el, a las, em, às, de, il, giorno, alle, ore, op, om, den, kl, van, von
    - mon, monday, tue*, wed*, thu*, fri, friday, sat, saturday, sun, sunday, jan, january, feb*, mar
    - march, apr, april, may, jun, june, jul, july, aug, august, sep*, oct*, nov, november, dec, december
    - пн, вт, ср, чт, пт, сб, вс, понедельник, вторник, среда, четверг, пятница, суббота, воскресенье
    - янв*, фев*, мар, марта, апр*, мая, июн*, июл*, авг*, сен, сент*, окт*, ноя*, дек*
    - mo, di, mi, do, fr, sa, so, januar, märz, mai, juni, juli, okt*, dez*, lun*, mer, jeu, ven, sam, dim
    - janv*, févr*, mars, avr*, juin, juil*, août, déc*, ene*, abr*, mayo, ago*, dic, 年, 月, 日
  greeting:
    - dear, hello, hi, greetings, good morning|afternoon|day|evening, to whom it may concern
    - здравствуйте, добрый день|вечер, уважаем*, sehr geehrte*, guten tag, hallo, bonjour, madame
    - hola, estimad*, olá, prezad*, geachte, नमस्ते, महोदय
  signOff:
    - regards, best|kind|warm|kindest|with regards, with best|kind regards, best, best wishes, br
    - sincerely, sincerely yours, yours sincerely|faithfully|truly, very truly yours, respectfully
    - cheers, thanks, many thanks, thank you, thanks regards, thanks and regards, thanks in advance
    - thank you for your cooperation|help|assistance|attention, с уважением, спасибо
    - заранее спасибо
    - с наилучшими пожеланиями, всего доброго, mit freundlichen grüßen|grüssen|gruessen
    - viele|beste|freundliche grüße, cordialement, bien cordialement, salutations, saludos
    - un saludo, saludos cordiales, atentamente, atenciosamente, cumprimentos, cordiali saluti
    - met vriendelijke groet*, धन्यवाद, सादर, भवदीय
  sentFrom:
    - sent from my|yahoo|mail|outlook|aol|windows|proton|gmail, sent with proton*|sparrow|spark
    - sent via blackberry, sent via the samsung, get outlook for, отправлено с iphone|ipad|моего|устройства
    - отправлено из мобильной|mail|почты|приложения, получить|скачать outlook для
    - von meinem ... gesendet, envoyé de|depuis mon, enviado desde mi, enviado do|de meu
    - gesendet von|mit, envoyé à partir de, obtenir|télécharger outlook pour, inviato da|dal
  footer:
    - confidentiality notice|note, legal disclaimer, disclaimer
    - this email|message|mail|communication ... confidential|privileged
    - this e-mail ... confidential|privileged, this email|message and any attachment*|files
    - the information contained in this email|message|e|communication
    - данное|это|настоящее сообщение|письмо ... конфиденциальн*, уведомление о конфиденциальности
  # Words in the path of a link to somebody's help or legal pages.
  referencePath:
    - faq*, about, contact*, privacy, terms, policy, policies, legal, disclaimer, impressum, abuse
    - unsubscribe, optout, opt-out, incident*, takedown*, ticket*, advisor*, schema*, specification
    - blog, blogs, wiki, kb, docs, documentation, lookup, whois, rfc, pgp, removal, delist*, reports
    - cases
  # What a phishing mail says to its reader.
  lure:
    - verify|confirm|update|validate|unlock|restore|reactivate ... account|password|identity|mailbox
    - verify|confirm|update ... payment|billing|details|card|wallet, sign|log in, login, click here
    - account|mailbox|password|card ... locked|suspended|blocked|expire*|disabled|limited
    - подтверд*|обнови*|введите ... данные|пароль|учетн*|личность, войдите, войти
    - аккаунт|запись|карта|ящик ... заблокирован*, konto ... bestätigen|gesperrt
