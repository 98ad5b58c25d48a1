# Mail that says nothing of its own. Every word of such a mail must be on these lists, since it may
# then go unseen: leave out any word that could tell of a site, a decision or a wish.
markers:
  # These may follow a greeting or a thanks.
  addressee:
    - sir, sirs, madam, sir or madam, all, there, team, colleagues, support, customer, sender, user
    - the, abuse, desk, registry, коллеги, команда, клиент, damen und herren, zusammen, monsieur
    - messieurs, équipe, señores, equipo, senhores, ji, जी, महोदय, सर
  # These may stand in lower case in a signature.
  cardWords:
    - of, and, for, the, at, tel, phone, mobile, mob, fax, email, e mail, web, www, ext, de, da, del
    - la, van, von, der, und, et, тел, моб, факс, доб, г, ул, д, и, по, отдел*, служба, поддержки
    - технической, директор, менеджер, специалист, ваш|ваша, your, ihr, votre
  thanks:
    - thanks, thank you|u, thankyou, thx, tnx, much appreciated, received, noted, acknowledged, ok
    - okay, got it, understood, спасибо, спс, благодарю, благодарим, получено, получил|получила
    - получили, принято, понятно, ясно, хорошо, ок, дякую, धन्यवाद, शुक्रिया, ठीक है, मिल गया
    - प्राप्त हुआ, dhanyavad, dhanyavaad, dhanyawad, shukriya, theek|thik hai, danke, dankeschön
    - vielen|besten|herzlichen dank, erhalten, verstanden, zur kenntnis genommen, merci, reçu, noté
    - d'accord, gracias, recibido, entendido, obrigado|obrigada, recebido, grazie, ricevuto, bedankt
    - dank u|je, dankjewel, ontvangen, dziękuję, dziękujemy, dzięki, děkuji, tack, takk, kiitos
  # These may stand beside a thanks.
  thanksWords:
    - many, very much, so much, a lot, well, duly, with, and, kindly, great
    - for your|the email|mail|message|notice|information|info|update|reply|answer|response|help
    - for your|the quick|prompt reply|answer|response|help, for letting me|us know
    - большое, огромное, вам, вас, к сведению, за информацию|ответ|письмо|уведомление|помощь
    - बहुत, आपका, जानकारी के लिए, bahut, schön, sehr, für die|ihre nachricht|information|info|antwort
    - beaucoup, bien, pour votre message|réponse|retour, muchas, por su mensaje|respuesta, muito
    - mille, tante, molte, hartelijk, wel, bardzo
  # The whole sentence that a mail program writes, but for the sender's name.
  reactionText:
    - reacted to your message, reacted via gmail, hat auf ihre nachricht reagiert
    - отреагировал* на ваше сообщение, отреагировал* а на ваше сообщение, a réagi à votre message
    - reaccionó a su|tu mensaje, ha reaccionado a su|tu mensaje, reagiu à sua mensagem
    - ha reagito al tuo messaggio, heeft gereageerd op uw|je bericht
  recallText:
    - would like to recall the message, хотел* бы отозвать сообщение, хочет отозвать сообщение
    - отправитель хочет отозвать сообщение, möchte die nachricht zurückrufen
    - souhaite|souhaiterait rappeler le message, desea|quiere recuperar|retirar el mensaje
    - gostaria de cancelar|resgatar|recuperar a mensagem, deseja cancelar|resgatar a mensagem
    - desidera richiamare il messaggio, wil het bericht intrekken
  # An owner writes these, and the desk's own notices do not.
  ownerText:
    - my|our site|website|domain|shop|page|blog is|was|has|got, my site|website|domain|shop|page|blog
    - i|we fixed|cleaned|deleted|disagree|object, i removed|appeal|did|didn|need|want
    - i|we have|ve fixed|cleaned|deleted, i have|ve removed, мой|моего сайт*|домен*
    - я|мы удалил*|исправил*|почистил*|устранил*, meine seite|webseite|domain, mon site, mi sitio
    - मेरी साइट|वेबसाइट
  # These say something new even in a subject, a greeting or a signature.
  newsText:
    - please, pls, plz, urgent, help me, fixed, done, solved, resolved, cleaned, clean, gone, offline
    - hacked, wrong, mistake, why, not, unblock*, unsuspend*, ps, p s, срочно, пожалуйста, готово
    - исправлен*, исправил*, почистил*, верните, разблокируйте, почему, bitte, erledigt, behoben

  # A receipt or an absence note has at least one of these.
  stockText:
    - automatic|automated|auto reply|response|acknowledg*|confirmation|message|email|answer
    - automatically generated, out of ... office, away from ... office|desk|email
    - am|m|be ... away|absent|travelling|traveling|unavailable, on ... vacation|holiday|holidays|leave
    - thank* ... contacting|reaching|writing, have|ve|been|was received, received your
    - been|was created|opened|logged|registered|assigned, get back to you
    - автоматический ответ, автоматическое сообщение|уведомление, в ... отпуске|командировке
    - отсутствую, вне офиса, спасибо|благодарим ... обращение, получили ваше|вашу|ваш
    - заявк*|обращени*|запрос*|письмо|сообщение ... зарегистрирован*|получен*|принят*|присвоен*
    - automatische antwort, nicht im büro|haus, im urlaub, abwesend, nicht erreichbar
    - ihre anfrage|nachricht ... erhalten|eingegangen, réponse automatique, absent|absente, en congé*
    - bien reçu votre, respuesta automática, fuera de la oficina, de vacaciones, hemos recibido
    - resposta automática, fora do escritório, de férias, ausente, recebemos
  # Each of its other sentences has one of these, or a thanks.
  stockAside:
    - will|ll|shall ... respond|reply|answer|review|reviewed|return|back|touch|contact|look|read
    - ticket|reference|case|request number|id|no, ticket, do not reply, no need to reply
    - limited|no access, business|working|office hours|days, returning, back on|in, being reviewed
    - reply to this, response time*, will not be forwarded, i return
    - ответим, отвечу, свяжемся, свяжется, рассмотрим, рассмотрен*, вернусь, не отвечайте, номер
    - доступ*, melden, beantworten, bearbeit*, zurück, wieder, weitergeleitet, retour, répondr*
    - responder*, regreso, volveré, retorno
  # A name may follow these.
  stockContact:
    - contact, contacting, call, write|writing to, reach out to, reaching out to, urgent
    - обращайтесь, обратитесь, обращаться, срочным, обращение в, wenden, dringenden, contacter
    - contactez, contacte, contactar, contate
  stockWords:
    - a, an, the, this, that, is, are, am, m, be, been, being, was, has, have, ve, will, ll, shall
    - i, we, you, your, our, my, me, us, it, to, of, for, from, in, on, at, by, with, and, or, as, if
    - until, till, through, upon, after, when, within, during, between, while, out, away, please
    - currently, automatic, automated, automatically, auto, generated, acknowledg*, confirm
    - confirmation, reply, replies, response, responses, respond, answer, message, messages, email
    - emails, e mail, mail, request, ticket, case, inquiry, enquiry, report, reference, number, id
    - received, created, opened, logged, registered, assigned, review, reviewed, look into, read
    - get back, be back, am back, back on|in, return, returning, in touch, contact, contacting, call
    - reach, reaching, write, writing, soon, possible, shortly, can, office, desk, absent, absence
    - travelling, traveling, unavailable, vacation, holiday, holidays, annual|parental|sick leave
    - on leave, business, working, hour, hours, day, days, week, next, time, times, urgent, matter
    - matters, anything, assistance, immediate, queries, questions, need, require, colleague, team
    - support, staff, member, agent, agents, one, someone, limited access, no access, do not reply
    - not read|check|checking|reading mail|email|emails, not be able to, unable to
    - no need to reply, will not be forwarded, add, additional, comments, quote, keep, subject, line
    - future, further, correspondence, any, usually, aim, patience, ticket|case|reference no, th, st
    - monday, tuesday, wednesday, thursday, friday, saturday, sunday, tomorrow, today, january
    - february, march, april, may, june, july, august, september, october, november, december, jan
    - feb, mar, apr, jun, jul, aug, sep, sept, oct, nov, dec, pm
    - я, мы, вы, вам, вас, вами, ваш*, наш*, мне, это, ему, ей, в, во, на, с, со, по, до, за, к, и
    - под, при, из, или, после, автоматическ*, ответ, ответим, отвечу, сообщени*, уведомлени*, письм*
    - заявк*, обращени*, запрос*, зарегистрирован*, получен*, принят*, присвоен*, номер*, будет, буду
    - рассмотрим, рассмотрен*, свяжемся, свяжется, специалист*, ближайшее, время, течение, рабоч*
    - дня, дней, часов, нахожусь, отпуск*, командировке, отсутствую, вне, офис*, вернусь, возвращени*
    - срочным, вопрос*, обращайтесь, обратитесь, обращаться, коллег*, пожалуйста, не отвечайте, него
    - служб*, поддержк*, ограничен*, доступ* к почте, адресу, телефону, включительно, года, января
    - февраля, марта, апреля, мая, июня, июля, августа, сентября, октября, ноября, декабря
    - ich, wir, sie, ihre, ihnen, uns, mich, sich, bin, ist, haben, werde, werden, wird, bis, ab, vom
    - zum, dem, im, für, bei, nach, und, so, wie, eine, dies, meiner, meine, nicht im büro|haus
    - nicht erreichbar, nicht weitergeleitet, wieder erreichbar|da, urlaub, abwesend, automatische
    - antwort, anfrage, nachricht, eingegangen, melden, beantworten, bearbeiten, zurück, rückkehr
    - schnell, möglich, derzeit, dringenden, fällen, wenden, bitte, einschließlich, januar, februar
    - märz, mai, juni, juli, oktober, dezember
    - je, nous, vous, votre, mon, suis, serai, avons, du, de, au, le, en, dès, pour, jusqu, bien
    - bureau, absente, congé*, retour, répondr*, réponse, automatique, demande, cas, d urgence
    - actuellement, contacter, contactez, veuillez, janvier, février, mars, avril, juin, juillet
    - août, septembre, octobre, novembre, décembre
    - estoy, estaré, fuera de la oficina, hasta, el, su, mi, mensaje, solicitud, hemos, vacaciones
    - ausente, responder*, regreso, volveré, respuesta, automática, contacte, con, para, urgentes
    - asuntos, enero, febrero, marzo, abril, mayo, junio, julio, agosto, septiembre, octubre
    - noviembre, diciembre, estou, estarei, fora do escritório, férias, até, sua, mensagem, recebemos
    - resposta, retorno, contate
