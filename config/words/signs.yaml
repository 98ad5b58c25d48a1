# What people tell of an abuse when they have no word for it. Each line is one circumstance, in any of
# its wordings and languages. They count only where a mail names no kind: docs/reading.md has the rule.
kinds:
  phishing:
    signs:
      - password*, passcode*, username*, user id, парол*, логин*, पासवर्ड, passwort*, mot de passe, contraseña*, senha*
      - otp, one time code|password|pin, verification|security|sms code, pin, cvv, cvc, код, коды, кода, ओटीपी, maiden name
      - card number*|details|form|data, bank details, net banking, netbanking, данные|номер|реквизиты карты, aadhaar, pan number, social security
      - entered, enter, typed, type in, filled in, keyed, logged|signed in, ввел*, ввод*, ввести, вбил*, daal*, डाल*, दर्ज
      - got|received|sent ... text|sms|message, sms, смс, пришл* ... ссылк*|сообщени*, एसएमएस, мессенджер*
      - looks|looked|look ... like|same|identical|real, dressed up, same logo, exactly like, jaisa, похож*, один в один, точь-в-точь, जैसी|जैसा
      - verify|confirm|update|unlock|reactivate ... account|identity|kyc|details, kyc, account ... locked|suspended|expire*, подтверди* ... аккаунт*|данные
      - account ... taken|hijacked|stolen|emptied, locked out, угнал*, увели, выкинул* ... аккаунт*, доступ* к аккаунт*|кабинет*, из аккаунта
      - sign-in, login, log-in, kit, webmail, mailbox quota, личн* кабинет*, госуслуг*, вход*
      - connect* ... wallet, sign* ... transaction, drained, подключ* ... кошел*
  fraud:
    signs:
      - paid, payment*, pay, transferred, wired, deposit*, charged, sent ... money|funds, was|were taken, оплат*, заплатил*, перевел*, перевод*, внес*, भुगतान, जमा, bezahlt, überwiesen, payé, pagué, paguei
      - money, savings, funds, rs, rupees, lakh*, деньги, денег, руб*, рублей, पैसे, रुपये, paise, paisa, geld, argent, dinero, dinheiro
      - refund*, money back, chargeback, withdraw*, payout*, возврат*, вернуть, вывод*, вывести, वापस
      - ordered, order, bought, purchase*, booked, booking, tracking number, заказ*, купил*, брониров*, ऑर्डर, bestellt, commandé, pedido
      - nothing ... come|came|arrived|received, never came|arrived|shipped|sent, not ... arrived|delivered|disbursed, no ... delivered|disbursed, не пришел|пришла|пришло|доставили, नहीं मिला|आया
      - no reply|answer|response ... since|from, stopped answering|replying|responding, blocked me, cut off, disappeared, vanished, не отвеча*, пропал*, заблокировал* меня
      - invest*, returns, profit*, forex, trading, crypto*, broker*, инвест*, доходност*, прибыл*, брокер*, निवेश
      - job, jobs, task, tasks, recruit*, offer|appointment letter, work from home, ваканси*, подработк*, заработ*, नौकरी
      - loan*, lottery, prize, winning*, inheritance, donat*, dealership*, franchise, займ*, выигрыш*, пожертвован*, लोन, ऋण
      - fee, fees, charges, tax, customs, commission, комисси*, страховк*, пошлин*, शुल्क
      - gift card*, upi, western union, crypto wallet, bitcoin wallet|address, на карту
      - not|never ... licensed|authorised|authorized|registered with, unlicensed, licence|license number, без лицензии, нелегальн* деятельност*
  malware:
    signs:
      - download*, install*, скача*, установ*, загруз*, डाउनलोड
      - apk, exe, msi, installer, setup, macro*, powershell, dll, script, extension, установщик*
      - antivirus, defender, sandbox, detections, quarantined, sha256, md5, hash, edr, антивирус*, песочниц*
      - encrypted ... files, remote access, took over ... computer|phone, зашифрова*, удаленн* доступ*
      - browser|chrome|flash update, captcha, pop-up*, popup*, обновлени* браузер*
  botnet:
    signs:
      - infected hosts|machines|devices|routers, implants, зараженн* устройств*|компьютер*|хост*
      - check in, checking in, call|calling|calls|phone|phoning home|back|out, callback*, polls, polling, обращаются
      - commands, tasking, config, controller, команд*
  pharming:
    signs:
      - nameserver*, name server*, dns, resolver*, днс
      - changed, altered, hijack*, without our|my knowledge, подмен*, измен*
      - correct|right|real address|url, typing, types, правильн* адрес*
      - another|other|different|wrong server|ip, false answer*, duplicate, чужой|другой сервер
  spam:
    signs:
      - unsubscrib*, opt out|in, opted, subscribed, mailing list, отпис*, подписыва*, abmeld*, désabonn*, darme de baja
      - every day, a|per day, daily, dozens, hundreds, keep|keeps sending|coming|emailing, каждый день, ежедневно, в день
      - trap, traps, snowshoe, blocklist*, blacklist*, dnsbl, harvested address*, ловушк*
      - newsletter*, advert*, marketing, promotional, affiliate, offers, реклам*
      - inbox, emails, mails, msgs, писем, письма, ящик*
  attack:
    signs:
      - requests ... second|minute, thousands of requests|connections, pps, gbps, mbps, packets, запросов, пакет*
      - flood*, amplification, reflection, overload*, crashed, knocked offline, флуд*, перегруз*
      - xmlrpc, wp-login, port, ports, sshd, rdp, порт*
      - firewall, ids, waf, honeypot*, log|logs excerpt*|extract*|below|attached, банит*, межсетев*
      - source ip|address*, these|following ip|ips|addresses, ip-адрес*
  illegal-content:
    signs:
      - bet, bets, betting, bookmaker*, poker, slots, wager*, satta, ставк*, букмекер*, सट्टा, सट्टे*, जुआ, द्यूत
      - prescription*, pills, steroids, pharmacy, vape*, tobacco, ammunition, wildlife, protected species, ivory, рецепт*, алкогол*, вейп*
      - personal data|details, passport data|details, dossier*, персональн* данн*, паспортн* данн*, досье, пробив*
      - offence, offense, section, act, statute, фз, ук рф, коап, धारा, अधिनियम, अपराध, कानून*
      - sells, selling, sold, sale, seller*, продает*, продают*, продаж*, संचालित
  copyright:
    signs:
      - my|our photo*|picture*|image*|book*|novel*|song*|music|film*|video*|course*|article*|software, мои|наши фото*|книг*|стать*|курс*
      - film*, movie*, episode*, series, album*, ebook*, matches, league, фильм*, сериал*, книг*, произведени*
      - stream*, broadcast*, free download*, full text*, трансляци*, полны* текст*
      - exclusive ... rights, licence, license, licensed, royalt*, reproduction, communicat* ... to the public
      - without ... consent|authori*|credit|licen*, watermark*, rogue website*|site*, без согласия
  trademark:
    signs:
      - our|client s name|mark|brand|logo, brand name, наше название|наименование, наш* логотип*
      - registration no|number, class, classes, registered proprietor, свидетельств*, мкту
      - confus*, bad faith, goodwill, legitimate interest*, смешени*
      - transfer ... domain, not ... genuine, not ... authorised|authorized dealer|reseller|distributor, передать домен*
  false-data:
    signs:
      - whois, rdap, registrant, registration record|data|details, администратор* ... указан*
      - does|do not exist, non-existent, dissolved, deceased, disconnected, не существует, ликвидирован*, исключен* из
      - my|our|its ... address|phone|landline|number|name ... appear*|given|listed|used, stolen identity, never ordered|registered, не регистрировал*
      - verif*, correct it, подтверждающ* документ*
  other:
    signs:
      - lies, false ... article|allegations|statements|review*, character, reputation, slander*, ложь, оскорб*, репутаци*
      - my photo|address|phone|number|name, house|home address, mobile number, мой адрес|телефон, мое фото
      - threat*, stalk*, bully*, abusive calls, strangers, ex, угро*, преследова*
